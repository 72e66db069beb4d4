package io.github.partwise.examples;

import static io.github.partwise.PartwiseAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.partwise.Query;
import io.github.partwise.examples.support.Driver;
import io.github.partwise.examples.support.OnBothDrivers;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Tag;

@Tag("demo")
@DisplayName("A hand-written page with data-part")
class ShopTest {
    @OnBothDrivers
    void dismissingHidesTheBanner(Driver driver) {
        Query banner = driver.open("shop").component("Banner");
        assertThat(banner).isVisible().hasOnlyParts("Title", "Message", "Dismiss");

        driver.click(banner.part("Dismiss"));

        assertThat(banner).isHidden();
    }

    @OnBothDrivers
    void anItemOwnsOnlyItsOwnLabel(Driver driver) {
        Query item = driver.open("shop").component("ActionList.Item").first();

        assertThat(item.select("[data-part=Label]")).hasTexts("Saved baskets", "Manage", "Balcony");
        assertThat(item.part("Label")).hasTexts("Saved baskets");
    }

    @OnBothDrivers
    void stylesAreComparedByValue(Driver driver) {
        Query card = driver.open("shop").component("Card").withState("featured");

        assertThat(card).hasCss("padding", "1rem").hasCss("border", "1px solid var(--line)");
        assertThat(card.part("Title")).hasCss("color", "#0969da").hasCss("font-weight", "bold");
    }
}
