package io.github.partwise.examples.docs;

import static io.github.partwise.PartwiseAssertions.assertThat;

import io.github.partwise.PartwiseSoftAssertions;
import io.github.partwise.Query;
import io.github.partwise.Screen;
import io.github.partwise.junit.PartwiseExtension;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The examples of docs/junit.md. */
class JunitDocsTest {
    private final Screen screen = Screen.ofHtml("""
            <div data-component="Banner" data-variant="info">
              <strong data-part="Title">Spring seeds are in</strong>
              <button data-component="Button" data-part="Dismiss">Dismiss</button>
            </div>
            """);

    @Nested
    @ExtendWith(PartwiseExtension.class)
    class BannerTest {
        @Test
        void keepsItsMarkers() {
            assertThat(screen.component("Banner")).matchesSnapshot();
        }

        @Test
        void announcesTheSeason(PartwiseSoftAssertions softly) {
            Query banner = screen.component("Banner");
            softly.assertThat(banner).hasState("variant", "info").part("Title").containsText("Spring");
            softly.assertThat(banner.count()).isEqualTo(1);
        }
    }

    @Test
    void withoutTheExtension() {
        Query banner = screen.component("Banner");
        PartwiseSoftAssertions.assertSoftly(softly -> {
            softly.assertThat(banner).isVisible().hasParts("Title");
            softly.assertThat(banner.part("Dismiss")).isEnabled();
        });
    }
}
