package io.github.partwise.contract;

import static io.github.partwise.PartwiseAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.partwise.QueryAssert;
import io.github.partwise.Screen;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("browser")
class FramesContract extends ContractTestBase {
    private static final PageServer OTHER_ORIGIN = new PageServer();

    private static String frame(String attributes, String url) {
        return "<iframe " + attributes + " src='" + url + "'></iframe>";
    }

    private static String note(String text) {
        return "<p data-component=Note>" + text + "</p>";
    }

    /** Firefox fails a navigation that aborts a frame's load, so no page is left to go on loading into the next test. */
    @AfterEach
    void stopLoading() {
        browser().run("clearInterval(window.replacing); document.body.replaceChildren()");
    }

    @Test
    void framesNestAndCrossOrigins() {
        String inner =
                SERVER.page(note("Inner") + "<button data-component=Button onclick='this.dataset.done=1'>Go</button>");
        Screen screen = render(note("Top")
                        + frame("id=outer height=300", OTHER_ORIGIN.page(note("Outer") + frame("id=inner", inner))))
                .withTimeout(PATIENT);
        Screen deep = screen.frame("#outer").frame("#inner");

        assertThat(screen.frame("#outer").component("Note")).hasTexts("Outer");
        assertThat(deep.component("Note")).hasText("Inner").isInViewport().hasCss("color", "black");
        browser().click(deep.component("Button"));
        assertThat(deep.component("Button")).hasState("done");
        fails(() -> assertThat(deep.withTimeout(Duration.ZERO).component("Note"))
                        .hasText("Top"))
                .startsWith("Expected frame(#outer) > frame(#inner) > Note to have the text \"Top\", but it differs.");
        assertThat(screen.component("Note")).hasTexts("Top");
    }

    @Test
    void aFrameIsFoundAnewOnEachLook() {
        Screen screen = render(frame("", OTHER_ORIGIN.page(note("First")))).withTimeout(PATIENT);
        QueryAssert note = assertThat(screen.frame("iframe").component("Note")).hasText("First");

        browser().run("document.body.innerHTML = \"" + frame("", OTHER_ORIGIN.page(note("Second"))) + "\"");

        note.hasText("Second");
    }

    @Test
    void aFrameThatKeepsBeingReplacedNeverShowsThePageAroundIt() {
        Screen screen =
                render(note("Top") + "<div id=box></div><script>replacing = setInterval(() => box.innerHTML = \""
                        + frame("", OTHER_ORIGIN.page(note("Inner"))) + "\", 150)</script>");

        for (int i = 0; i < 8; i++) {
            fails(() -> assertThat(screen.frame("iframe").component("Note")).hasText("Top"))
                    .startsWith("Expected frame(iframe) > Note");
            fails(() -> assertThat(screen.frame("iframe").component("Note")).doesNotExist())
                    .contains("not to exist, but");
            assertThat(screen.component("Note")).hasText("Top");
        }
    }

    @Test
    void nothingPassesInAFrameThatIsNotThere() {
        Screen screen = render("<p>Text</p><iframe></iframe><iframe></iframe>");

        fails(() -> assertThat(screen.frame("#none").component("Note")).doesNotExist())
                .isEqualTo(
                        "Expected frame(#none) > Note not to exist, but frame(#none) has 0 matches as a CSS selector, not one.");
        fails(() -> screen.frame("iframe").component("Note").count())
                .contains("frame(iframe) has 2 matches as a CSS selector, not one");
        fails(() -> assertThat(screen.frame("p").component("Note")).doesNotExist())
                .contains("an element that is not a frame");
        fails(() -> assertThat(screen.component("Note")).exists())
                .contains("not searched: 2 frames; enter one with screen.frame(css)");
        refused(() -> screen.frame("a[").component("Note").count()).contains("is not a valid CSS selector");
    }

    @Test
    void whatAFrameHoldsIsAsHiddenAsTheFrame() {
        String page = SERVER.page(note("Inner"));
        Screen screen = render(frame("id=faded style='opacity:0'", page)
                + frame("id=far style='margin-top:5000px;display:block'", page) + "<div><template shadowrootmode=open>"
                + frame("id=shadow", page) + "</template></div>");

        fails(() -> assertThat(screen.frame("#faded").component("Note")).isVisible())
                .contains("because: <iframe#faded> has opacity: 0");
        assertThat(screen.frame("#faded").component("Note").visible()).doesNotExist();
        fails(() -> assertThat(screen.frame("#far").component("Note"))
                        .isVisible()
                        .isInViewport())
                .contains("out of view");
        assertThat(screen.frame("#shadow").component("Note")).hasText("Inner");
    }

    @Test
    void nothingPassesOnTheErrorPageOfAFrameThatWasRefused() {
        String denied = OTHER_ORIGIN.serve("/denied.html", note("Inner"), Map.of("X-Frame-Options", "DENY"));
        Screen screen = render(frame("", denied));

        fails(() -> assertThat(screen.frame("iframe").component("Note")).doesNotExist())
                .containsPattern("could not be loaded|has not loaded");
    }

    @Test
    void aLazyFrameThatIsOutOfViewHasNotLoaded() {
        Screen screen =
                render("<div style='height:30000px'></div>" + frame("loading=lazy", SERVER.page(note("Inner"))));

        fails(() -> assertThat(screen.frame("iframe").component("Note")).doesNotExist())
                .contains("has not loaded");
    }
}
