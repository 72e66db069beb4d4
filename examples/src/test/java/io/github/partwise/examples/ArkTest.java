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
@DisplayName("Ark UI")
class ArkTest {
    private static Screen open(Driver driver) {
        return driver.open("ark").with(Convention.ark());
    }

    @OnBothDrivers
    void nestedAccordionsKeepTheirOwnItems(Driver driver) {
        Query outer = open(driver).component("accordion").first();
        Query inner = outer.component("accordion");
        assertThat(outer.part("item-trigger")).hasTexts("Getting there", "Where to stay");
        assertThat(inner.part("item-content")).hasCount(2).each(content -> content.isHidden());

        driver.click(inner.part("item-trigger").withText("By ferry"));

        Query opened = inner.part("item").withState("state", "open");
        assertThat(opened.part("item-content")).isVisible().hasText("The ferry runs from May.");
        assertThat(outer.part("item-trigger").withState("state", "open")).hasText("Getting there");
    }

    @OnBothDrivers
    void aSelectReachesItsPortalledItems(Driver driver) {
        Query season = open(driver).component("select").withPart("label", "Season");
        Query items = season.part("trigger").controlled().part("item");

        driver.click(season.part("trigger"));
        assertThat(items).hasTexts("Spring", "Summer", "Autumn").each(item -> item.isVisible());
        driver.click(items.withText("Autumn"));

        assertThat(season.part("value-text")).hasText("Autumn");
        assertThat(items.withState("state", "checked")).hasText("Autumn").isHidden();
    }

    @OnBothDrivers
    void aDialogWithNoRootOpensAndCloses(Driver driver) {
        Query dialog = open(driver).component("dialog");
        assertThat(dialog).isHidden().hasParts("trigger", "backdrop", "positioner", "title");

        driver.click(dialog.part("trigger"));
        assertThat(dialog).isVisible().hasState("state", "open");
        assertThat(dialog.part("title")).hasText("Cancel this trip?");
        assertThat(dialog.part("backdrop")).isVisible();
        assertThat(dialog.part("close-trigger")).isFocused();

        driver.click(dialog.part("close-trigger"));
        assertThat(dialog).isHidden();
        assertThat(dialog.part("trigger")).isFocused();
    }

    @OnBothDrivers
    void aTooltipShowsOnHover(Driver driver) {
        Query tooltip = open(driver).component("tooltip");
        assertThat(tooltip).isHidden();

        driver.hover(tooltip.part("trigger"));

        assertThat(tooltip).isVisible().hasText("Meals are included");
    }
}
