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
@DisplayName("Tokens set on an ancestor")
class TokenOverridesTest {
    @OnBothDrivers
    void anAncestorRestylesPrimersSegmentedControl(Driver driver) {
        assertThat(driver.open("primer").with(Convention.primer()).component("SegmentedControl"))
                .hasToken("--controlTrack-bgColor-rest", "#ddf4ff")
                .hasCss("background-color", "#ddf4ff")
                .honorsToken("--controlTrack-bgColor-rest", "background-color");
    }

    @OnBothDrivers
    void theShopsCardHonorsItsTokenAndItsBadgeDoesNot(Driver driver) {
        Screen screen = driver.open("shop");
        Query badge = screen.withTimeout(Duration.ZERO).component("Badge");

        assertThat(screen.component("Card").first()).honorsToken("--card-bgColor", "background-color");
        assertThatThrownBy(() -> assertThat(badge).honorsToken("--badge-bgColor", "background-color"))
                .isInstanceOf(AssertionError.class)
                .hasMessageContainingAll("blocked by a rule", ".badge { --badge-bgColor: #dafbe1 } in shop.css");
    }

    @OnBothDrivers
    void tokensReachArkPartsAndPortals(Driver driver) {
        Screen screen = driver.open("ark").with(Convention.ark());
        Query trigger = screen.component("accordion").part("item-trigger").withText("Where to stay");
        assertThat(trigger).honorsToken("--accordion-trigger-bgColor", "background-color");

        driver.click(screen.component("dialog").part("trigger"));
        assertThat(screen.component("dialog")).isVisible().honorsToken("--dialog-bgColor", "background-color");
    }

    @OnBothDrivers
    void shoelaceTakesAThemeTokenButItsHostBlocksAnother(Driver driver) {
        Screen screen = driver.open("shoelace").with(Convention.shadowParts());
        Query indicator = screen.component("sl-progress-bar").part("indicator");
        assertThat(indicator).honorsToken("--sl-color-primary-600", "background-color");

        // Shoelace declares this one in :host, so it can be set on the element, but not on an ancestor.
        Query atOnce =
                screen.withTimeout(Duration.ZERO).component("sl-progress-bar").part("indicator");
        assertThatThrownBy(() -> assertThat(atOnce).honorsToken("--indicator-color", "background-color"))
                .isInstanceOf(AssertionError.class)
                .hasMessageContainingAll("blocked by a rule", ":host { --indicator-color:");
    }

    @OnBothDrivers
    void aThemeForPrimerIsCheckedTokenByToken(Driver driver) {
        Screen screen = driver.open("primer").with(Convention.primer());
        assertThat(screen).acceptsOverrides("""
        .page {
          --button-primary-bgColor-rest: purple;
          --button-primary-bgColor-hover: indigo;
          --button-primary-bgColor-disabled: plum;
          --borderColor-default: purple;
        }""");

        assertThatThrownBy(() -> assertThat(screen.withTimeout(Duration.ZERO)).acceptsOverrides("""
        .page { --segmented-control-outer-radius: 0px; --borderWidth-thin: red; --button-primary-bgColor-hover: 12px }
        [data-component=SegmentedControl] { --button-primary-bgColor-rest: purple }"""))
                .hasMessageContainingAll(
                        "--segmented-control-outer-radius is blocked",
                        "--borderWidth-thin has a value that",
                        "--button-primary-bgColor-hover has a value that",
                        "--button-primary-bgColor-rest is read by no rule for SegmentedControl");
    }

    @OnBothDrivers
    void aThemeForShoelaceReachesItsShadowRoots(Driver driver) {
        Screen screen = driver.open("shoelace").with(Convention.shadowParts());
        assertThat(screen)
                .acceptsOverrides(":root { --sl-input-border-color: green; --sl-input-border-color-focus: green }");

        assertThatThrownBy(() -> assertThat(screen.withTimeout(Duration.ZERO))
                        .acceptsOverrides(":root { --sl-input-border-color-hover: bleu }"))
                .hasMessageContaining("--sl-input-border-color-hover has a value that");
    }
}
