package io.github.partwise.contract;

import static io.github.partwise.PartwiseAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.partwise.Query;
import io.github.partwise.Screen;
import io.github.partwise.internal.io.TextFiles;
import io.github.partwise.token.TokenContract;
import io.github.partwise.tree.TreeOptions;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The report of one run, checked with Partwise itself. */
class ReportContract extends ContractTestBase {
    private static final String ATTACK = "</pre><img src=x onerror=alert(1)><script>alert(2)</script>";

    private static TokenContract contract;
    private static Screen report;

    @Fixture
    @DisplayName("Shop")
    static class Shop {
        private static Screen screen;

        @BeforeAll
        static void open() {
            String escaped = ATTACK.replace("<", "&lt;");
            String style = "<style>div { color: var(--card-fgColor, #0969da); --card-bgColor: #eee;"
                    + " background: var(--card-bgColor) }</style>";
            screen = render(style + "<div data-component=Card><b data-part=Heading>" + escaped + "</b></div>"
                    + "<p data-component=Note><i data-part='" + escaped + "'>Hello</i></p>");
        }

        @Test
        void passes() {
            assertThat(screen.component("Card")).exists();
        }

        @Test
        void skips() {
            assumeTrue(false);
        }

        @Test
        @DisplayName("text " + ATTACK)
        void text() {
            assertThat(screen.component("Card").part("Heading")).hasText("Rose");
        }

        @Test
        void snapshot() {
            assertThat(screen.component("Card")).matchesSnapshot();
        }

        @Test
        void fresh() {
            assertThat(screen.component("Card"))
                    .matchesSnapshot(TreeOptions.defaults().withText());
        }

        @Test
        void catches() {
            assertThatThrownBy(() -> assertThat(screen.component("Card")).matchesSnapshot())
                    .isInstanceOf(AssertionError.class);
        }

        @Test
        void tokens() {
            // Fails on static HTML too, which cannot know.
            assertThat(screen.component("Card")).satisfiesTokens(contract);
        }

        @Test
        void crashes() {
            throw new IllegalStateException(ATTACK);
        }
    }

    @Fixture
    @DisplayName("Around")
    static class Around {
        @RegisterExtension
        static final AfterEachCallback LATER = context -> {
            throw new IllegalStateException("from another extension");
        };

        @Test
        void test() {}

        @AfterAll
        static void end() {
            Assertions.fail("from the class");
        }
    }

    @BeforeAll
    static void run(@TempDir Path folder) {
        Launch launch = new Launch(folder).with("partwise.coverage", "true");
        TextFiles.write(
                launch.snapshots().resolve(ReportContract.class.getName() + ".Shop/snapshot.tree"),
                "Card <div>\n  ::Title <b>\n");
        TextFiles.write(launch.snapshots().resolve(ReportContract.class.getName() + ".Shop/catches.tree"), "Old <p>\n");
        TextFiles.write(folder.resolve("Card.docs.json"), """
                {"cssTokens": [
                  {"name": "--card-fgColor", "defaultValue": "#0969da"},
                  {"name": "--card-bgColor", "defaultValue": "#eee;background:url(/x)"}
                ]}""");
        contract = TokenContract.read(folder.resolve("Card.docs.json"));
        launch.run(Shop.class, Around.class);
        // Away from its folder, so that it has nothing but itself.
        String html = TextFiles.read(launch.output().resolve("index.html"));
        report = (hasBrowser() ? browser().open(SERVER.page(html)) : Screen.ofHtml(html)).withTimeout(Duration.ZERO);
    }

    private static Query failure(String test) {
        return report.component("Failure").withPart("Test", test);
    }

    @Test
    void startsWithTheVerdict() {
        assertThat(report.component("Summary").part("Verdict")).hasText("7 of 9 tests failed");
        assertThat(report.component("Figure").texts())
                .startsWith("2 passed", "7 failed", "1 skipped", "2 of 2 snapshots changed")
                .endsWith("50% marker coverage");
    }

    @Test
    void showsEachFailureWithItsMessageAndTreeDiff() {
        Query snapshot = failure("Shop › snapshot()");

        assertThat(snapshot.part("Headline")).containsText("Expected Card to match the snapshot");
        assertThat(snapshot.component("Clue").withPart("Label", "bump").part("Value"))
                .hasText("MAJOR");
        assertThat(snapshot.component("Listing").part("Line").withState("tone", "bad"))
                .hasText("- ::Title <b>");
        assertThat(snapshot.component("Listing").part("Line").withState("tone", "good"))
                .hasText("+ ::Heading <b>");
        assertThat(snapshot.part("Picture")).hasCount(hasBrowser() ? 1 : 0);
    }

    @Test
    void showsFailuresFromAroundATest() {
        assertThat(failure("Around › test()").part("Headline")).hasText("from another extension");
        assertThat(failure("Around").part("Headline")).hasText("from the class");
    }

    @Test
    void showsSnapshotChangesWithTheirBump() {
        Query snapshots = report.component("Snapshot");

        assertThat(snapshots.part("Bump")).hasTexts("major", "new");
        assertThat(snapshots.part("Status")).hasTexts("differs from the page", "written for review");
        assertThat(snapshots.first()).containsText("RENAMED ::Title -> ::Heading");
    }

    @Test
    @Tag("browser")
    void showsTokensWithSwatchesOfNothingButColours() {
        Query sound = report.component("Token").withPart("Name", "--card-fgColor");
        Query blocked = report.component("Token").withPart("Name", "--card-bgColor");

        assertThat(report.component("TokenTable").part("Badge")).hasText("1 of 2");
        assertThat(sound.part("Verdict")).hasText("ok");
        assertThat(sound.part("Swatch"))
                .hasCount(2)
                .each(swatch -> swatch.isVisible().hasToken("--color", "#0969da"));
        assertThat(blocked.part("Verdict")).hasText("blocked");
        assertThat(blocked.part("Documented")).hasText("#eee;background:url(/x)");
        assertThat(blocked.part("Swatch")).doesNotExist();
    }

    @Test
    void pageTextStaysText() {
        assertThat(failure("Shop › text " + ATTACK).part("Message")).containsText(ATTACK);
        assertThat(failure("Shop › crashes()").part("Headline")).hasText(ATTACK);
        assertThat(report.component("Marker").withText("::" + ATTACK)).doesNotHaveState("touched");
        assertThat(report.select("script, [onerror], link:not([href^='data:']), img:not([src^='data:'])"))
                .doesNotExist();
    }

    @Test
    @Tag("browser")
    void isStyledAndHasItsPicturesWithNoRequest() {
        assertThat(failure("Shop › snapshot()").part("Picture")).isVisible().hasProperty("complete", true);
        assertThat(report.component("Snapshot").first().part("Bump")).hasCss("color", "var(--bad)");
        assertThat(browser().run("return [...document.images].every((image) => image.naturalWidth > 100)"))
                .isEqualTo(true);
        assertThat(browser().run("return performance.getEntriesByType('resource').map((r) => r.name).join()"))
                .isEqualTo("");
    }
}
