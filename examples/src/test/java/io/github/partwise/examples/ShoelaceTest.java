package io.github.partwise.examples;

import static io.github.partwise.PartwiseAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.partwise.Convention;
import io.github.partwise.Query;
import io.github.partwise.Screen;
import io.github.partwise.examples.support.Driver;
import io.github.partwise.examples.support.OnBothDrivers;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Tag;

@Tag("demo")
@DisplayName("Shoelace web components")
class ShoelaceTest {
    private static Screen open(Driver driver) {
        return driver.open("shoelace").with(Convention.shadowParts());
    }

    @OnBothDrivers
    void aPartReadsItsSlottedText(Driver driver) {
        Screen screen = open(driver);

        assertThat(screen.component("sl-card").part("header")).hasText("Photo upload");
        assertThat(screen.component("sl-button"))
                .part("label", label -> label.hasText("Upload"))
                .part("suffix")
                .hasText("3");
    }

    @OnBothDrivers
    void aHostOwnsOnlyThePartsOfItsShadowRoot(Driver driver) {
        Query card = open(driver).component("sl-card");

        assertThat(card.part("base")).hasCount(1).hasClass("card");
        assertThat(card).hasParts("header", "body", "footer").doesNotHavePart("label");
    }

    @OnBothDrivers
    void anExportedPartCanBeClicked(Driver driver) {
        Query tags = open(driver).component("sl-tag");
        Query remove = tags.withText("Sunset").part("remove-button__base");
        assertThat(remove).hasTag("button").isEnabled();

        driver.click(remove);

        assertThat(tags).hasTexts("Harbour");
    }

    @OnBothDrivers
    void detailsOpenOnAClick(Driver driver) {
        Query details = open(driver).component("sl-details");
        assertThat(details.part("content")).isHidden();

        driver.click(details.part("summary"));

        assertThat(details).hasState("open");
        assertThat(details.part("content")).isVisible().hasText("Only you can see these photos.");
    }

    @OnBothDrivers
    void aFieldInAShadowRootTakesInput(Driver driver) {
        Query album = open(driver).component("sl-input").withPart("form-control-label", "Album");

        driver.type(album.part("input"), "Coast");

        assertThat(album.part("input")).hasValue("Coast").isFocused();
    }
}
