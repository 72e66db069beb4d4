package io.github.partwise.contract;

import static io.github.partwise.PartwiseAssertions.assertThat;
import static io.github.partwise.contract.TokenProbeContract.control;
import static io.github.partwise.contract.TokenProbeContract.html;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.partwise.Query;
import io.github.partwise.Screen;
import io.github.partwise.token.Interaction;
import io.github.partwise.token.Token;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("browser")
class InteractionContract extends ContractTestBase {
    private static final String PAGE = """
            <style>
              button { transition: all 100s; color: black }
              button:enabled:hover { color: var(--hover, red) }
              button:enabled:active { background: var(--active, red) }
              button:focus-visible { border-color: var(--focus, red) }
              .blocks:hover { --hover: blue }
            </style>
            <input><div style="height: 3000px"></div>
            <div data-component=Bar><button disabled>Off</button><span>Some space between</span><button id=on>On</button></div>
            <button data-component=Blocks class=blocks>Blocks</button>
            <script>
              window.heard = [];
              for (const type of ['click', 'mousedown', 'pointerdown']) document.addEventListener(type, () => heard.push(type), true);
            </script>""";
    private static final Token HOVER = Token.named("--hover").when(Interaction.HOVER);
    private static final Token ACTIVE = Token.named("--active").when(Interaction.ACTIVE);
    private static final Token FOCUS = Token.named("--focus").when(Interaction.FOCUS);
    private static final String STATE = """
            return [heard, scrollY, document.activeElement.localName, document.getAnimations().length,
              document.querySelectorAll('button:hover, :active').length, document.querySelector('input:hover') !== null].join()""";

    @Test
    void eachStateIsReachedAndLeftAgain() {
        Screen screen = render(PAGE);
        Query button = screen.select("#on");
        browser().click(screen.select("input"));
        browser().run("heard.length = 0");
        Object before = html();

        assertThat(button)
                .ignoresToken("--hover")
                .honorsToken(HOVER.affects("color"))
                .honorsToken(ACTIVE.affects("background-color"))
                .honorsToken(FOCUS.affects("border-color"))
                .ignoresToken(Token.named("--active").when(Interaction.HOVER));
        fails(() -> assertThat(button).ignoresToken(ACTIVE))
                .contains("to ignore --active while pressed, but it follows");

        assertThat(html()).isEqualTo(before);
        assertThat(browser().run(STATE)).isEqualTo(",0,input,0,0,true");
        browser().click(button);
        assertThat(browser().run("return heard.join()")).isEqualTo("pointerdown,mousedown,click");
    }

    @Test
    void aPressEndsInNoClickAtAll() {
        Screen screen = render(PAGE + "<script>addEventListener('click', () => heard.push('window'), true)</script>");

        assertThat(screen.select("#on")).honorsToken(ACTIVE);

        // WebKit makes a click wherever the release goes. It gets no further than the window.
        assertThat(browser().run("return heard.join()"))
                .isEqualTo("webkit".equals(System.getProperty("rig")) ? "window" : "");
    }

    @Test
    void aTokenThatIsReadUnderAScriptsPressedStateIsNotIgnored() {
        Query control = control(".c[data-pressed] { color: var(--active) }");

        fails(() -> assertThat(control).ignoresToken(ACTIVE))
                .contains("a rule reads it in a state that a script sets", "rule: .c[data-pressed]");
        assertThat(control).ignoresToken(ACTIVE.affects("padding"));
    }

    @Test
    void withoutAPropertyTheControlsInsideAreTried() {
        assertThat(render(PAGE).component("Bar"))
                .honorsToken(HOVER)
                .honorsToken(ACTIVE)
                .honorsToken(FOCUS);
    }

    @Test
    void whatTheStateItselfChangesIsNoEffect() {
        Query blocks = render(PAGE).component("Blocks");

        fails(() -> assertThat(blocks).honorsToken(HOVER.affects("color"))).contains(".blocks:hover { --hover: blue }");
    }

    @Test
    void aStateThatIsNotReachedPassesNothing() {
        Query covered =
                control(".c:hover { color: var(--hover) } main::after { content: ''; position: fixed; inset: 0 }");

        fails(() -> assertThat(covered).ignoresToken(HOVER)).contains("it cannot be hovered", "nothing covers it");
        fails(() -> assertThat(covered).ignoresToken(ACTIVE)).contains("it cannot be pressed");
        fails(() -> assertThat(covered).ignoresToken(FOCUS)).contains("it cannot be focused");
        refused(() -> assertThat(covered).allAtOnce(it -> it.honorsToken(HOVER)))
                .contains("more than one look");

        Query partly =
                control(".l { position: fixed; left: -99px } .l:hover { color: var(--hover) } .c { height: 9px }");
        fails(() -> assertThat(partly).ignoresToken(HOVER)).contains("it cannot be hovered");
    }

    @Test
    void inputReachesIntoNestedFramesOfAnotherOrigin() {
        try (PageServer other = new PageServer()) {
            String middle =
                    other.page("<p>Text</p><iframe src=" + SERVER.page("<!doctype html>" + PAGE) + "></iframe>");
            Screen top = render("<div style='height: 2000px'></div><iframe width=400 height=260 src=" + middle
                    + " style='margin-left: 90px; border: 9px solid; padding: 30px'></iframe>");
            Screen inner = top.frame("iframe").frame("iframe").withTimeout(PATIENT);

            // WebKit's driver gives a frame the focus whenever it enters it.
            assertThat(inner.select("#on")).exists();
            String state = "return scrollY + document.activeElement.localName";
            Object before = browser().run(state);

            assertThat(inner.select("#on"))
                    .honorsToken(HOVER)
                    .honorsToken(ACTIVE)
                    .honorsToken(FOCUS);

            assertThat(browser().run(state)).isEqualTo(before);
            assertThat(inner.select(":focus")).doesNotExist();
        }
    }
}
