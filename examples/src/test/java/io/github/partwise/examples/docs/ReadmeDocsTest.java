package io.github.partwise.examples.docs;

import static io.github.partwise.PartwiseAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.microsoft.playwright.Page;
import io.github.partwise.Convention;
import io.github.partwise.Query;
import io.github.partwise.Screen;
import io.github.partwise.examples.support.Chromium;
import io.github.partwise.examples.support.Driver;
import io.github.partwise.playwright.PlaywrightScreen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("browser")
class ReadmeDocsTest {
    @Test
    void theOpeningTestPrintsTheFailureThatIsShown() throws IOException {
        Driver.PLAYWRIGHT.open("primer");

        AssertionError failure = catchThrowableOfType(AssertionError.class, () -> openingTest(Chromium.playwright()));

        assertThat(Files.readString(Path.of("..", "README.md"))).contains("```text\n" + failure.getMessage() + "\n```");
    }

    @Test
    void aBrowserTest() {
        Page page = Chromium.playwright();
        page.navigate("about:blank");
        page.setContent("<button data-component=Button onclick='this.dataset.loading = true'>Save</button>");

        Query save = PlaywrightScreen.of(page).component("Button").withText("Save");
        PlaywrightScreen.locator(save).click();
        assertThat(save).hasState("loading");
    }

    private static void openingTest(Page page) {
        Screen screen = PlaywrightScreen.of(page).with(Convention.primer());
        Query item = screen.component("ActionList.Item").withText("Delete file");

        assertThat(item).hasState("variant", "danger").hasParts("Label", "LeadingVisual");
        assertThat(item.part("Label")).hasCss("color", "var(--fgColor-danger)");
        assertThat(screen.component("SegmentedControl")).honorsToken("--controlTrack-bgColor-rest", "background-color");

        assertThat(item.part("Lable")).exists();
    }
}
