package io.github.partwise.examples;

import static io.github.partwise.PartwiseAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.partwise.Convention;
import io.github.partwise.Query;
import io.github.partwise.Screen;
import io.github.partwise.examples.support.Driver;
import io.github.partwise.examples.support.OnBothDrivers;
import java.time.Duration;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Tag;

@Tag("demo")
@DisplayName("A React app on Primer")
class PrimerTest {
    private static Screen open(Driver driver) {
        return driver.open("primer").with(Convention.primer());
    }

    private static Query fileNames(Screen screen) {
        return screen.select("#files").component("ActionList.Item").part("Label");
    }

    @OnBothDrivers
    void pickingFromTheMenuSortsTheFiles(Driver driver) {
        Screen screen = open(driver);
        Query sort = screen.component("ActionMenu.Button");
        Query choices = sort.controlled().component("ActionList.Item");
        assertThat(fileNames(screen)).hasTexts("tides.md", "birds.md", "lichens.md");

        driver.click(sort);
        assertThat(choices).hasTexts("Newest", "Name", "Largest");
        driver.click(choices.withText("Name"));

        assertThat(sort).hasText("Sort: Name").hasAttribute("aria-expanded", "false");
        assertThat(screen.component("ActionMenu.Overlay")).doesNotExist();
        assertThat(fileNames(screen)).hasTexts("birds.md", "lichens.md", "tides.md");
    }

    @OnBothDrivers
    void theDangerItemIsRed(Driver driver) {
        Query item = open(driver).component("ActionList.Item").withText("Delete file");

        assertThat(item).hasState("variant", "danger").hasParts("Label", "LeadingVisual");
        assertThat(item.part("Label")).hasCss("color", "var(--fgColor-danger)");
    }

    @OnBothDrivers
    void onlyTheBusyButtonIsLoading(Driver driver) {
        Query buttons = open(driver).component("Button");

        assertThat(buttons.withState("loading").part("Label")).hasText("Syncing");
        assertThat(buttons.withText("Publish"))
                .hasAttribute("data-loading", "false")
                .doesNotHaveState("loading");
    }

    @OnBothDrivers
    void aCheckWaitsUntilPublishingEnds(Driver driver) {
        Query header = open(driver).component("PageHeader");
        assertThat(header.component("Label")).hasText("Private");

        driver.click(header.component("Button").withState("variant", "primary"));

        assertThat(header.component("Label"))
                .allAtOnce(label -> label.hasText("Published")
                        .hasState("variant", "success")
                        .isVisible());
    }

    @OnBothDrivers
    void typingFiltersTheFiles(Driver driver) {
        Screen screen = open(driver);
        Query filter = screen.component("TextInput").part("Input");

        driver.type(filter, "li");

        assertThat(filter).hasValue("li").isFocused();
        assertThat(fileNames(screen)).hasTexts("lichens.md");
    }

    @OnBothDrivers
    void theSelectionFollowsAClick(Driver driver) {
        Screen screen = open(driver);
        Query segments = screen.component("SegmentedControl").part("Button");

        driver.click(segments.withText("Drafts"));

        assertThat(segments.withState("selected")).hasText("Drafts");
        assertThat(fileNames(screen)).hasTexts("birds.md");
    }

    @OnBothDrivers
    void aButtonHasALabelUnderItsOldName(Driver driver) {
        Query label = open(driver).component("Button").withText("Edit").part("Label");

        assertThat(label).hasText("Edit").hasAttribute("data-component", "text");
    }

    @OnBothDrivers
    void aLinkItemOwnsTheLabelInsideItsLink(Driver driver) {
        Query item = open(driver).component("ActionList.Item").withText("Read the guide");

        assertThat(item.component("Link").select("[data-component='ActionList.Item.Label']"))
                .exists();
        assertThat(item.part("Label")).hasText("Read the guide");
    }

    @OnBothDrivers
    void theLabelOfANestedButtonBelongsToTheButton(Driver driver) {
        Screen screen = open(driver);
        Query item = screen.component("ActionList.Item").withPart("Label", "Last backup");
        Query header = screen.component("PageHeader");

        assertThat(item.part("Label")).hasTexts("Last backup");
        assertThat(item.component("Button").part("Label")).hasText("Restore");
        // A descendant selector leaks into the header's buttons. A part does not.
        assertThat(header.select("[data-component=text]")).hasTexts("Edit", "Publish");
        assertThat(header).doesNotHavePart("Label");
    }

    @OnBothDrivers
    void aMisspeltPartFailsWithAHint(Driver driver) {
        Screen screen = open(driver);
        assertThat(screen.component("PageHeader")).isVisible();
        Query item =
                screen.withTimeout(Duration.ZERO).component("ActionList.Item").withText("Delete file");

        assertThatThrownBy(() -> assertThat(item.part("Lable")).exists())
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("Expected ActionList.Item[\"Delete file\"] > ::Lable to exist")
                .hasMessageFindingMatch("did you mean: +Label\\n");
    }
}
