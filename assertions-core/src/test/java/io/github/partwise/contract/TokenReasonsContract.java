package io.github.partwise.contract;

import static io.github.partwise.PartwiseAssertions.assertThat;
import static io.github.partwise.contract.TokenProbeContract.control;

import io.github.partwise.Convention;
import io.github.partwise.Query;
import io.github.partwise.Screen;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.assertj.core.api.AbstractStringAssert;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("browser")
class TokenReasonsContract extends ContractTestBase {
    private static AbstractStringAssert<?> why(String css) {
        // An earlier test may have left the pointer where the control is.
        Query control = control(css + " main { pointer-events: none }");
        return fails(() -> assertThat(control).honorsToken("--control-fgColor", "color"));
    }

    @Test
    void blockedOnTheWayDown() {
        Query label = render("""
                        <style>b { color: var(--fg) }</style>
                        <p data-component=Note><i style="--fg: red"><b data-part=Label>A</b></i></p>""").component("Note").part("Label");

        fails(() -> assertThat(label).honorsToken("--fg", "color"))
                .contains("blocked by an inline style on <i>", "style=\"--fg: red\"", "var(--fg, red)");
        why("@layer a.b { main { & .c { --control-fgColor: red } } } .c { color: var(--control-fgColor) }")
                .contains("declared: main .c { --control-fgColor: red } in <style> no. 1, layer a.b");
    }

    @Test
    void registeredAsNotInheriting() {
        why("""
                @property --control-fgColor { syntax: "<color>"; inherits: false; initial-value: red }
                .c { color: var(--control-fgColor) }""").contains("but the token is registered with inherits: false.");

        Query control = control(".c { color: var(--fg, red) }");
        browser().run("CSS.registerProperty({name: '--fg', inherits: false})");
        fails(() -> assertThat(control).honorsToken("--fg")).contains("inherits: false");
    }

    @Test
    void readByNoRule() {
        why(".c { color: var(--control-fgColour, red) }")
                .endsWith("no rule reads it.\n  did you mean: --control-fgColour");
        why(".other { color: var(--control-fgColor) }").contains("no rule that reads it matches", "read by: .other {");
        why("@media (width < 1px) { .c { color: var(--control-fgColor) } }")
                .contains("only under @media (width < 1px)");
    }

    @Test
    void readSomewhereElse() {
        why(".c:hover { color: var(--control-fgColor) }")
                .contains("read only while an element is hovered", "when(Interaction.HOVER)");
        why(".c::after { content: ''; color: var(--control-fgColor) }")
                .contains("read only on a pseudo-element", "affects(\"color\").on(\"::after\") on Control <div>");
        why(".l { background: var(--control-fgColor) }").contains("it drives: background-color of ::Label <b>");
        why(".c { --own: red; color: var(--own, var(--control-fgColor)) }").contains("only the fallback of --own");
    }

    @Test
    void anAliasResolvedHigherUp() {
        for (String holder : List.of(":root", "main")) {
            why(holder + " { --a: var(--control-fgColor, red); --b: var(--a) } .c { color: var(--b) }")
                    .contains("through the alias --b, which is resolved higher up", "setting --b itself");
        }
    }

    @Test
    void beatenByAnotherDeclaration() {
        String reads = " .c { color: var(--control-fgColor) } ";

        why("main > .c { color: red }" + reads).contains("beaten by: main > .c { color: red }");
        why("div { color: red } @layer x {" + reads + "}").contains("beaten by: div { color: red }", "layer x");
        why("@layer x, y; @layer y { * { color: red } } @layer x {" + reads + "}")
                .contains("beaten by: * {");
        why("@layer x { div { color: red !important } } .c { color: blue !important }" + reads)
                .contains("beaten by: div { color: red !important } in <style> no. 1, layer x");
    }

    @Test
    void theWinnerThatIsNamedIsTheOneThatTheBrowserChose() {
        Random random = new Random(11);
        List<String> selectors = List.of(
                "X",
                "b.k X",
                "#i X",
                ":where(#i) X",
                ":is(#i, b) X",
                "X:not(.a, #z)",
                "X[title='a,b#c']",
                "i, X",
                "X:nth-child(1 of .n)",
                "b:has(> X) > p",
                "X:not(p)",
                "b > X.n");
        List<String> wrappers = List.of(
                "%s",
                "@layer a{%s}",
                "@layer b{%s}",
                "@layer a.c{%s}",
                "@layer{%s}",
                "@media (width > 0){%s}",
                "@media print{%s}",
                "b{%s}");
        StringBuilder page = new StringBuilder("<style>@layer reader{p{color:var(--fg)}}</style>");
        int cases = 40;
        for (int i = 0; i < cases; i++) {
            page.append("<style>@layer a{.c").append(i).append("{color:rgb(0, 0, 9)}}");
            for (int rule = 0; rule < 6; rule++) {
                String selector =
                        selectors.get(random.nextInt(selectors.size())).replace("X", ".c" + i);
                String body = "{color:rgb(0, 0, " + rule + ")" + (random.nextInt(5) == 0 ? "!important}" : "}");
                page.append(wrappers.get(random.nextInt(wrappers.size())).replace("%s", selector + body));
            }
            page.append("</style><b id=i class=k><b class=k><p title='a,b#c' class='n c")
                    .append(i)
                    .append("'></p></b></b>");
        }
        Screen screen = render(page.toString());

        for (int i = 0; i < cases; i++) {
            Query match = screen.select(".c" + i);
            Object rendered = browser().run("return getComputedStyle(document.querySelector('.c" + i + "')).color");
            fails(() -> assertThat(match).honorsToken("--fg", "color")).contains("{ color: " + rendered);
        }
    }

    @Test
    void inAPortal() {
        Screen screen = render("""
                <style>[role=menu] { color: var(--fg, red) }</style>
                <div data-component=Menu><button data-part=Trigger aria-controls=a></button></div>
                <div id=a role=menu data-component=Menu.Popup>A</div>
                <div data-scope=select data-part=root><button data-scope=select data-part=trigger aria-controls=b></button></div>
                <div data-scope=select data-part=positioner><ul id=b role=menu data-scope=select data-part=content></ul></div>""");
        Query content = screen.with(Convention.ark())
                .component("select")
                .part("trigger")
                .controlled();

        fails(() -> assertThat(screen.component("Menu.Popup")).honorsToken("--fg", "color"))
                .contains("it is in a portal, outside the ancestors of Menu <div>");
        fails(() -> assertThat(content).honorsToken("--fg")).contains("outside the ancestors of select <div>");
    }

    @Test
    void aClosedSheetChangesNoVerdictAndIsNamed() {
        try (PageServer other = new PageServer()) {
            String sheet = other.serve("/closed.css", "p { color: var(--fg); --own: 0; top: var(--own) }", Map.of());
            Query note = render("<link rel=stylesheet href=" + sheet + "><p data-component=Note>A")
                    .component("Note");

            assertThat(note).honorsToken("--fg").ignoresToken("--own");
            fails(() -> assertThat(note).honorsToken("--own")).contains("blocked by a rule", "not readable: " + sheet);
            fails(() -> assertThat(note).honorsToken("--bg")).contains("no readable rule reads it", sheet);
        }
    }

    @Test
    void aGroupGivesEachReason() {
        Query control = control(".c { --a: 0; top: var(--a) }");

        fails(() -> assertThat(control).allAtOnce(it -> it.honorsToken("--a").honorsToken("--zebra")))
                .contains("blocked by a rule", "no rule reads it");
    }
}
