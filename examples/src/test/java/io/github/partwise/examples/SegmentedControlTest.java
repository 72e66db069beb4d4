package io.github.partwise.examples;

import static io.github.partwise.PartwiseAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.partwise.Query;
import io.github.partwise.examples.support.Driver;
import io.github.partwise.examples.support.OnBothDrivers;
import io.github.partwise.examples.support.Pages;
import io.github.partwise.token.TokenContract;
import io.github.partwise.token.TokenInventory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;

@Tag("demo")
@DisplayName("A SegmentedControl and its 18 tokens")
class SegmentedControlTest {
    private static final Path SOURCE = Path.of("src/pages/segmented-control");
    private static final TokenContract CONTRACT = TokenContract.read(SOURCE.resolve("SegmentedControl.docs.json"));

    @OnBothDrivers
    void oneAssertionVerifiesAllTokens(Driver driver) {
        Query control = driver.open("segmented-control").component("SegmentedControl");

        assertThat(control).satisfiesTokens(CONTRACT);

        assertThat(CONTRACT.tokens()).hasSize(18);
        assertThat(control.select("[aria-pressed=true]"))
                .as("nothing was clicked")
                .hasText("Grid");
    }

    @OnBothDrivers
    void fourPlantedFaultsAreTheFourReported(Driver driver) throws IOException {
        String css = Files.readString(SOURCE.resolve("segmented-control.css"))
                .replace(".track {", ".track { --segmentedControl-borderRadius: 8px;")
                .replace("var(--segmentedControl-iconColor-hover, var(--fgColor-default))", "var(--fgColor-default)")
                .replace("selected-fontWeight, 600", "selected-fontWeight, 500")
                .replace("gap: 0.375rem", "gap: var(--segmentedControl-gap, 0.375rem)");
        String html = Files.readString(SOURCE.resolve("index.html"))
                .replace("<link rel=\"stylesheet\" href=\"segmented-control.css\">", "<style>" + css + "</style>");
        Query control =
                driver.visit(Pages.serve(html)).withTimeout(Duration.ZERO).component("SegmentedControl");

        assertThatThrownBy(() -> assertThat(control).satisfiesTokens(CONTRACT))
                .isInstanceOf(AssertionError.class)
                .message()
                .contains("but it has 4 faults.")
                .containsPattern("-borderRadius +blocked .*\\.track \\{")
                .containsPattern("-iconColor-hover +no effect +no rule reads it")
                .containsPattern("-selected-fontWeight +wrong default +documented 600, but font-weight is 500")
                .containsPattern("-gap +undocumented");
    }

    @OnBothDrivers
    void discoveryFindsWhatTheDocsFileSays(Driver driver, @TempDir Path folder) throws IOException {
        Path file = Files.copy(SOURCE.resolve("SegmentedControl.docs.json"), folder.resolve("copy.docs.json"));
        TokenInventory own = driver.open("segmented-control")
                .component("SegmentedControl")
                .tokens()
                .own();

        own.writeTo(file);

        assertThat(own.names()).hasSize(18);
        assertThat(TokenContract.read(file)).isEqualTo(CONTRACT);
    }
}
