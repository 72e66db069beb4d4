package io.github.partwise.contract;

import static io.github.partwise.PartwiseAssertions.assertThat;
import static io.github.partwise.contract.TokenProbeContract.control;
import static io.github.partwise.contract.TokenProbeContract.html;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.partwise.Convention;
import io.github.partwise.Query;
import io.github.partwise.Screen;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("browser")
class OverridesContract extends ContractTestBase {
    private static final String LABEL = "[data-component='Item'] > [data-part='Label']";
    private static final String PAGE = """
            <style id=system>
              @layer system { .label { font-weight: 400; color: gray !important; transition: all 9s } }
              #item .label { padding-inline: 1px } #item:hover .label { opacity: 1 } .label { fill: var(--fill) }
            </style>
            <div id=item data-component=Item><span class=label data-part=Label style="margin:0">File</span>
              <button data-component=Button><span data-part=Label>Undo</span></button></div>""";

    @Test
    void overridesThatWorkAreAcceptedAndLeaveNoTrace() {
        Screen screen = render(PAGE);
        Object before = html();

        assertThat(screen).acceptsOverrides(LABEL + """
                 { font-weight: 600; --fill: red; background: url(data:image/gif;base64,AA==) /* a { b; */;
                  &:hover { font-weight: 800 } &::after { content: "};" } @media print { color: red } }
                [data-component=Item] [data-component=Button] [data-part=Label] { width: 50%; -moz-osx-font-smoothing: auto }
                [data-component=Item] { border: 1px solid red; &#item { border-color: blue } }""");

        assertThat(html()).isEqualTo(before);
        assertThat(screen.component("Item").part("Label")).hasCss("font-weight", "400");
    }

    @Test
    void eachFaultIsReported() {
        Screen screen = render(PAGE);
        String css = """
                [data-component='Itme'] { color: red }
                [data-component='Item'] [data-part='Label'] { font-style: italic }
                LABEL { color: red; padding-left: 9px; margin-top: 1px; top: var(--nope); --flil: red; colr: red }
                [data-component='Item']:hover > [data-part='Label'] { opacity: 0.5 }
                [data-part='Label']:hovre { color: red }""".replace("LABEL", LABEL);

        fails(() -> assertThat(screen).acceptsOverrides(css)).isEqualTo("""
                Expected the page to accept the overrides in the stylesheet, but they have 10 faults.
                  faults:
                    line 3: colr: red
                      is not valid CSS, so the browser drops it
                    line 5: [data-part='Label']:hovre
                      is not valid CSS, so the browser drops it
                    [data-component="Itme"]
                      matches nothing
                    [data-component="Item"] [data-part="Label"]
                      leaks into a nested component: ::Label <span> belongs to Button <button>, not to Item <div>
                    [data-component="Item"] > [data-part="Label"]
                      color loses on ::Label <span> to .label { color: gray !important } in <style#system>, layer system
                      padding-left loses on ::Label <span> to #item .label { padding-inline: 1px } in <style#system>, in no layer
                      margin-top loses on ::Label <span> to style="margin: 0px"
                      top reads --nope, which is not defined on ::Label <span>
                      --flil is read by no rule
                    [data-component="Item"]:hover > [data-part="Label"]
                      opacity loses on ::Label <span> to #item:hover .label { opacity: 1 } in <style#system>, in no layer""");
    }

    @Test
    void aRuleThatThePageHasLoadedIsJudgedWhereItStands() {
        String css = LABEL + " { font-weight: 600 }";
        Screen early = render("<style>@layer app { " + css + " }</style>" + PAGE);
        fails(() -> assertThat(early).acceptsOverrides(css)).contains("font-weight loses", "layer system");

        assertThat(render(PAGE + "<style>@layer app { " + css + " }</style>")).acceptsOverrides(css);
    }

    @Test
    void anOldValueGetsItsNewSelector() {
        Screen screen = render("<button data-component=Button><span data-component=text>Save</span></button>")
                .with(Convention.primer());

        fails(() -> assertThat(screen).acceptsOverrides("[data-component=Button] [data-component=text] { color: red }"))
                .endsWith("uses an old value; the new selector is [data-component=\"Button\"] [data-part=\"Label\"]");
    }

    @Test
    void aStylesheetThatWouldGoUncheckedIsRefused() {
        Query control = control("");

        refused(() -> assertThat(control).acceptsOverrides("/* none */")).startsWith("There is no style rule");
        refused(() -> assertThat(control).acceptsOverrides("\n@import 'a.css'; b { top: 0 }"))
                .startsWith("the stylesheet:2: an @import is not followed");
    }

    @Test
    void aRuleIsNotTakenForALoadedOneThatDiffersByASpace() {
        Screen screen = render(PAGE + "<style>#item .label { font-style: italic }</style>");

        fails(() -> assertThat(screen).acceptsOverrides("#item.label { font-style: italic }"))
                .endsWith("matches nothing");
    }

    @Test
    void eachSelectorOfAListHasToMatch() {
        Screen screen = render(PAGE);

        assertThat(screen).acceptsOverrides("#item, #item:hover, #item:focus-visible { top: 1px }");
        fails(() -> assertThat(screen).acceptsOverrides("#item, #itme { top: 1px }"))
                .endsWith("#item, #itme\n      its selector #itme matches nothing");
    }

    @Test
    void theNameOfAFileIsNotTakenForCss() {
        refused(() -> assertThat(render(PAGE)).acceptsOverrides("src/app.css")).endsWith("Pass it as Path.of(...).");
    }

    private static Screen card(String css) {
        return render("<style>" + css
                + "</style><main><div id=card data-component=Card><b>Text</b></div></main><p>Other</p>");
    }

    @Test
    void aTokenThatIsSetHasToDoSomething() {
        Screen open = card(
                "#card { background: var(--bg, red); padding: var(--pad, 1px) } #card:hover { color: var(--hover, red) }"
                        + "@media print { #card { color: var(--ink) } } #card::after { content: ''; color: var(--after) }"
                        + "b { color: var(--beaten); } main b { color: red } :root { --alias: var(--base) } b { fill: var(--alias) }");

        assertThat(open)
                .acceptsOverrides(
                        ":root { --bg: blue !important; --pad: 0 0; --hover: blue; --ink: blue; --base: blue } #card::after { --after: red }");
        assertThat(open)
                .acceptsOverrides(
                        ":root { --bg: blue } #card { --bg: green } main:hover { --bg: transparent; --pad: initial }");
        fails(
                        () -> assertThat(open)
                                .acceptsOverrides(
                                        "p { --bg: blue } b { --pad: 2px } main { --base: blue; --bg: #12345; --beaten: blue }"))
                .endsWith("""
            p
                  --bg is read by no rule for <p> or what it holds
                b
                  --pad is read by no rule for <b> or what it holds
                main
                  --base is read by no rule for <main> or what it holds
                  --bg has a value that the properties which read it do not take
                  --beaten changes nothing in <main>. honorsToken says why""");

        Screen blocking =
                card("#card { --bg: red; background: var(--bg); --hover: red } #card:hover { color: var(--hover) }");
        fails(() -> assertThat(blocking).acceptsOverrides(":root { --bg: blue; --hover: blue }"))
                .contains("--bg is blocked: it is declared again below <html>", "--hover is blocked");
    }

    @Test
    void rulesForAStateOrAConditionAreCheckedToo() {
        Screen screen = card("#card:hover { --late: red }");

        assertThat(screen).acceptsOverrides("""
        @charset "utf-8"; @layer a, b; @keyframes spin { from { top: 0 } } @font-face { font-family: x; src: local(x) }
        #card:hover { color: var(--late) } @supports (no: such) { #card { no: such } }""");
        fails(() -> assertThat(screen).acceptsOverrides("""
        #card:hover { color: var(--nope) }
        @media print { #card { top: var(--never); --unread: red } }
        @supports (display: grid) { #card { colr: red } }
        @medai screen { #card { color: red } }"""))
                .contains(
                        "5 faults",
                        "color reads --nope",
                        "top reads --never",
                        "--unread is read by no rule",
                        "line 3: colr: red",
                        "line 4: @medai screen");
    }

    @Test
    void theValueOfATokenHasToFitTheWholeDeclarationInAnyState() {
        Screen screen = card("#card { border: 1px solid var(--line, gray) } #card:hover { color: var(--hover, gray) }");

        assertThat(screen).acceptsOverrides("main { --line: purple; --hover: purple }");
        fails(() -> assertThat(screen).acceptsOverrides("main { --line: 2px; --hover: purpel }"))
                .contains("--line has a value that", "--hover has a value that");
    }

    @Test
    void aTokenMayServeAVariantAConditionOrAShorthandThatIsNotGivenBack() {
        Screen screen =
                card("b.off { color: var(--off) } i.off { color: var(--absent) } #card { color: var(--fg, gray) }"
                        + "p { border: 1px solid var(--edge); border-top: 0 }");

        assertThat(screen)
                .acceptsOverrides(
                        ":root { --off: gray; --brand: pink; --edge: red } @media print { main { --fg: var(--brand) } }");
        fails(() -> assertThat(screen).acceptsOverrides(":root { --absent: gray }"))
                .contains("--absent is read by no rule for <html>");
    }

    @Test
    void anExportedPartIsNoLeak() {
        Screen screen = render("""
        <x-tag><template shadowrootmode=open><x-icon exportparts='base: icon'>
        <template shadowrootmode=open><b part=base>x</b></template></x-icon></template></x-tag>""");

        assertThat(screen.with(Convention.shadowParts())).acceptsOverrides("x-tag::part(icon) { color: red }");
    }
}
