package io.github.partwise.examples;

import static io.github.partwise.PartwiseAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.partwise.Query;
import io.github.partwise.Screen;
import java.nio.file.Path;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("demo")
@DisplayName("Static HTML, with no browser")
class StaticHtmlTest {
    private final Screen screen = Screen.ofHtml(Path.of("src/pages/shop/index.html"));

    @Test
    void everyCardHasATitleAndAPrice() {
        assertThat(screen.component("Card")).hasCount(2).each(card -> card.hasOnlyParts("Title", "Price"));
        assertThat(screen.component("Card").part("Price")).hasTexts("€3.20", "€2.40");
    }

    @Test
    void aSoldOutCardCannotBeBought() {
        Query card = screen.component("Card").withPart("Title", "Cornflower");

        assertThat(card).hasState("sold-out").doesNotHaveState("featured");
        assertThat(card.component("Button")).isDisabled().part("Label").hasText("Sold out");
    }

    @Test
    void aButtonIsAlsoAPartOfItsBanner() {
        assertThat(screen.component("Banner").part("Dismiss"))
                .isComponent("Button")
                .hasState("size", "small");
        assertThat(screen.component("Banner")).doesNotHavePart("Label");
    }

    @Test
    void stylesAreRefusedRatherThanGuessed() {
        assertThatThrownBy(() -> assertThat(screen.component("Banner")).hasCss("display", "flex"))
                .isInstanceOf(UnsupportedOperationException.class)
                .hasMessageContainingAll("Selenium", "Playwright");
    }
}
