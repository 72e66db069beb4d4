package io.github.partwise.contract;

import static io.github.partwise.PartwiseAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.partwise.Convention;
import io.github.partwise.Query;
import io.github.partwise.Screen;
import io.github.partwise.internal.io.TextFiles;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EvidenceContract extends ContractTestBase {
    private static final int MATCH = 0xE5174F;
    private static final int CANDIDATE = 0x7A3FF2;
    private static final String CARD = """
            <div data-component=Card data-size=small><b data-part=Title>Sweet &lt;pea&gt;</b>\
            <script>'code'</script></div><p data-component=Other>Other</p>""";

    private final Launch launch;

    EvidenceContract(@TempDir Path folder) {
        launch = new Launch(folder);
    }

    @Fixture
    static class Checks {
        static Runnable body;

        @Test
        void test() {
            body.run();
        }
    }

    private Launch.Outcome run(Runnable body) {
        Checks.body = body;
        return launch.run(Checks.class);
    }

    private Path evidenceOf(Runnable body) {
        return named(run(body).message("test()"));
    }

    private static Path named(String message) {
        Matcher path = Pattern.compile("(?m)^  evidence: +(.+)$").matcher(message);
        assertThat(path.find()).as(message).isTrue();
        return Path.of(path.group(1));
    }

    private static long pixels(Path evidence, int color) throws IOException {
        BufferedImage picture = ImageIO.read(evidence.resolve("screenshot.png").toFile());
        int width = picture.getWidth();
        return IntStream.of(picture.getRGB(0, 0, width, picture.getHeight(), null, 0, width))
                .filter(pixel -> (pixel & 0xFFFFFF) == color)
                .count();
    }

    @Test
    void itIsTheComponentOfTheMatchAndJUnitGetsIt() {
        Query title = render(CARD.replace("<script>", "<input type=password value=secret><script>"))
                .component("Card")
                .part("Title");

        Launch.Outcome outcome = run(() -> assertThat(title).hasText("Cornflower"));

        Path evidence = named(outcome.message("test()"));
        assertThat(evidence.resolve("component.tree")).hasContent("""
                # partwise-tree 1
                Card <div> data-size=small
                  ::Title <b> "Sweet <pea>"
                """);
        assertThat(evidence.resolve("markup.html"))
                .content()
                .contains(
                        "<div data-component=\"Card\" data-size=\"small\">", "Sweet &lt;pea&gt;", "value=\"(hidden)\"")
                .doesNotContain("Other", "secret", "code");
        assertThat(Files.exists(evidence.resolve("screenshot.png")))
                .as(outcome.message("test()"))
                .isEqualTo(hasBrowser());
        assertThat(outcome.entries).containsExactly(Map.of("partwise.evidence", evidence.toString()));
        assertThat(outcome.attachments).map(Launch::files).containsExactly(Launch.files(evidence));
    }

    @Test
    void withNoMatchItIsWhereTheQueryRanDry() {
        Screen screen = render(CARD);

        assertThat(evidenceOf(() -> assertThat(screen.component("Card").part("Titel"))
                                .exists())
                        .resolve("component.tree"))
                .content()
                .contains("::Title")
                .doesNotContain("Other");
        assertThat(evidenceOf(() -> assertThat(screen.component("Absent")).exists())
                        .resolve("component.tree"))
                .content()
                .contains("Card", "Other");
    }

    @Test
    void theMarkupShowsAShadowTree() {
        Query tag = render("<x-tag><template shadowrootmode=open><b part=label><slot></slot></b></template>New</x-tag>")
                .with(Convention.shadowParts())
                .component("x-tag");

        assertThat(evidenceOf(() -> assertThat(tag.part("label")).hasText("Old"))
                        .resolve("markup.html"))
                .content()
                .isEqualToIgnoringWhitespace("<x-tag><b part=\"label\"><slot>New</slot></b></x-tag>");
    }

    @Test
    void aFailureThatTheTestCatchesLeavesNoTrace() {
        Query card = render(CARD).component("Card");

        Path evidence = evidenceOf(() -> {
            assertThatThrownBy(() -> assertThat(card).hasTag("caught")).isInstanceOf(AssertionError.class);
            assertThat(card).hasTag("real");
        });

        assertThat(launch.report().component("Failure").part("Headline")).containsText("<real>");
        assertThat(Launch.files(evidence.getParent()))
                .filteredOn(file -> file.endsWith(".tree"))
                .hasSize(1);

        run(() -> assertThatThrownBy(() -> assertThat(card).hasTag("caught")).isInstanceOf(AssertionError.class));
        assertThat(launch.report().component("Failure")).doesNotExist();
    }

    @Test
    void theTestsOwnWordsStayAsTheyAre() {
        Query card = render(CARD).component("Card");

        Launch.Outcome outcome =
                run(() -> assertThat(card).withFailMessage("No card").isHidden());

        assertThat(outcome.message("test()")).isEqualTo("No card");
        assertThat(outcome.attachments).hasSize(1);
    }

    @Test
    void itCanBeSwitchedOff() {
        Query card = render(CARD).component("Card");
        launch.with("partwise.evidence", "false");

        assertThat(run(() -> assertThat(card).isHidden()).message("test()")).doesNotContain("evidence");
        assertThat(Launch.files(launch.output())).noneMatch(file -> file.endsWith(".tree"));
    }

    @Test
    void aFaultWhileGatheringDoesNotHideTheFailure() {
        Query card = render(CARD).component("Card");

        Launch.Outcome outcome = run(() -> {
            // A file stands where the evidence would go.
            Path results = launch.output().resolve("results");
            Launch.files(results).stream()
                    .filter(file -> file.endsWith(".json"))
                    .forEach(file -> TextFiles.write(results.resolve(file).resolveSibling("1-test"), ""));
            assertThat(card).isHidden();
        });

        assertThat(outcome.failures).containsOnlyKeys("test()");
        assertThat(outcome.message("test()"))
                .startsWith("Expected Card to be hidden")
                .contains("no evidence:");
    }

    @Test
    @Tag("browser")
    void aFaultWhileDrawingLeavesTheTextAndACleanPage() {
        Query card = render(CARD + "<script>HTMLElement.prototype.showPopover = () => { throw Error('no') }</script>")
                .component("Card");

        String message = run(() -> assertThat(card).isHidden()).message("test()");

        assertThat(message).startsWith("Expected Card to be hidden").contains("no picture:");
        assertThat(Launch.files(named(message))).containsExactly("component.tree", "markup.html");
        assertThat(browser().run("return document.documentElement.lastChild.localName"))
                .isEqualTo("body");
    }

    @Test
    @Tag("browser")
    void theOutlineShowsAboveAModalUnderAStrictPolicyAndGoesAgain() throws IOException {
        String policy = "default-src 'none'; require-trusted-types-for 'script'";
        Screen screen = browser()
                .open(SERVER.serve(
                        "/strict-evidence.html",
                        "<!doctype html><dialog>" + CARD + "</dialog>",
                        Map.of("Content-Security-Policy", policy)))
                .withTimeout(Duration.ZERO);
        String state = "return document.documentElement.outerHTML + document.activeElement.localName";
        Object before = browser().run("document.querySelector('dialog').showModal();" + state);

        Path match = evidenceOf(() -> assertThat(screen.component("Card")).isHidden());
        Path candidates = evidenceOf(
                () -> assertThat(screen.component("Card").withText("Rose")).exists());

        assertThat(pixels(match, MATCH)).isGreaterThan(1000);
        assertThat(pixels(candidates, CANDIDATE)).isGreaterThan(1000);
        assertThat(pixels(candidates, MATCH)).isZero();
        assertThat(browser().run(state)).isEqualTo(before);
    }

    @Test
    @Tag("browser")
    void thePictureLeavesNoStyleOnAField() {
        Screen screen = render("<input data-component=Field><textarea style='color:red'></textarea>");
        Query field = screen.component("Field");

        assertThat(evidenceOf(() -> assertThat(field).isHidden()).resolve("screenshot.png"))
                .exists();

        assertThat(field).doesNotHaveAttribute("style");
        assertThat(screen.select("textarea")).hasAttribute("style", "color:red");
    }

    @Test
    @Tag("browser")
    void aMissingFrameStillLeavesAPicture() {
        Query card = render(CARD).frame("iframe").component("Card");

        assertThat(Launch.files(evidenceOf(() -> assertThat(card).exists()))).containsExactly("screenshot.png");
    }

    @Test
    @Tag("browser")
    void aMatchFarDownInAFrameIsScrolledToAndBack() throws IOException {
        String gap = "<div style='height:3000px'></div>";
        Screen frame = render(gap + "<iframe src='" + SERVER.page("<!doctype html>" + gap + CARD) + "'></iframe>")
                .frame("iframe");
        assertThat(frame.withTimeout(PATIENT).component("Card")).exists();
        String state = "return [scrollY, frames[0].scrollY, frames[0].document.documentElement.outerHTML].join()";
        Object before = browser().run("scrollTo(0, 7); frames[0].scrollTo(0, 9);" + state);

        Path evidence = evidenceOf(() -> assertThat(frame.component("Card")).isHidden());

        assertThat(pixels(evidence, MATCH)).isGreaterThan(1000);
        assertThat(browser().run(state)).isEqualTo(before);
    }

    @Test
    @Tag("browser")
    void anElementThatCannotBeActedOnLeavesEvidenceAndTheTimeoutIsASetting() throws IOException {
        Screen screen = browser().open(SERVER.page(CARD + CARD));
        launch.with("partwise.timeout", "20ms");

        String message = run(() -> browser().click(screen.component("Card"))).message("test()");

        assertThat(message).containsPattern("waited: +20 ms");
        assertThat(pixels(named(message), MATCH)).isGreaterThan(1000);
        assertThat(run(() -> assertThat(screen.withTimeout(Duration.ofMillis(30))
                                        .component("A"))
                                .exists())
                        .message("test()"))
                .containsPattern("waited: +30 ms");
    }

    @Fixture
    static class TwoBrowsers {
        private static final CyclicBarrier BOTH = new CyclicBarrier(2);

        private static void fail(Rig rig, String color) throws Exception {
            Screen screen = rig.open(SERVER.page("<body bgcolor=#" + color + "><p data-component=C" + color + ">Hi"));
            BOTH.await(2, TimeUnit.MINUTES);
            assertThat(screen.withTimeout(Duration.ZERO).component("C" + color)).isHidden();
        }

        @Test
        @DisplayName("ff8800")
        void keepsItsBrowser() throws Exception {
            fail(browser(), "ff8800");
        }

        @Test
        @DisplayName("00aa55")
        void closesItsBrowserBeforeJUnitHearsOfTheFailure() throws Exception {
            try (Rig rig = browser().another()) {
                fail(rig, "00aa55");
            }
        }
    }

    @Test
    @Tag("browser")
    void parallelTestsEachGetTheirOwn() throws IOException {
        Launch.Outcome outcome = launch.inParallel().run(TwoBrowsers.class);

        for (String color : List.of("ff8800", "00aa55")) {
            Path evidence = named(outcome.message(color));
            assertThat(evidence.resolve("component.tree")).content().contains("C" + color);
            assertThat(pixels(evidence, Integer.parseInt(color, 16))).isGreaterThan(10_000);
        }
    }
}
