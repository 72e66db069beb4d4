package io.github.partwise.examples;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.junit.Options;
import com.microsoft.playwright.junit.OptionsFactory;
import com.microsoft.playwright.junit.UsePlaywright;
import io.github.partwise.PartwiseSoftAssertions;
import io.github.partwise.Query;
import io.github.partwise.contract.Fixture;
import io.github.partwise.examples.support.Chromium;
import io.github.partwise.examples.support.Pages;
import io.github.partwise.playwright.PlaywrightScreen;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

/** Run by {@link BesideOtherToolsTest}. Playwright looks for its annotation on the top-level class. */
@Fixture
@UsePlaywright(WithPlaywright.LocalChromium.class)
class WithPlaywright {
    public static class LocalChromium implements OptionsFactory {
        @Override
        public Options getOptions() {
            return new Options()
                    .setLaunchOptions(Chromium.launchOptions())
                    .setPlaywrightCreateOptions(Chromium.createOptions());
        }
    }

    @Test
    @DisplayName("dismisses")
    void dismisses(Page page, PartwiseSoftAssertions softly) {
        page.navigate(Pages.url("shop"));
        Query banner = PlaywrightScreen.of(page).component("Banner");
        softly.assertThat(banner).matchesSnapshot();

        PlaywrightScreen.locator(banner.part("Dismiss")).click();

        softly.assertThat(banner).isHidden().hasState("variant", "warning");
    }
}
