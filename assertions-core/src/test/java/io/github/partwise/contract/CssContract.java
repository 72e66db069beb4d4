package io.github.partwise.contract;

import static io.github.partwise.PartwiseAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.partwise.Query;
import io.github.partwise.QueryAssert;
import io.github.partwise.Screen;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("browser")
class CssContract extends ContractTestBase {
    private static final String PAGE = """
            <style>
              :root { --accent: #0969DA; --gap: 0.5rem; --weight: bold; --mix: color-mix(in srgb, red 50%, blue); --word: compact; --one: 1 }
              main { width: 400px; font-size: 10px; color: red }
              p { color: rgb(9, 105, 218); font-size: 16px; font-weight: 700; padding: 4px 8px; width: 50%; min-width: 100px;
                  background-color: oklch(0.62796 0.25768 29.23); border: 1px solid #0969da; outline: none;
                  box-shadow: 0 1px 2px var(--mix); transform: translateX(10px); transition: color 100s }
              p::before { content: ""; color: green }
              i { display: block; width: 10px; min-width: 100px; color: blue !important }
            </style><main><p>Text</p><i>Wide</i></main>""";

    @Test
    void valuesAreEqualAcrossNotations() {
        Screen screen = render(PAGE);
        Object before = browser().run("return document.documentElement.outerHTML");

        assertThat(screen.select("p"))
                .hasCss("color", "#0969da")
                .hasCss("COLOR", "var(--accent)")
                .hasCss("color", "var(--none, var(--accent))")
                .hasCss("color", "hsl(212.4 92.1% 44.5%)")
                .hasCss("color", "#0969db")
                .hasCss("font-size", "1rem")
                .hasCss("font-size", "1.6em")
                .hasCss("font-size", "16.04px")
                .hasCss("font-weight", "bold")
                .hasCss("background-color", "#ff0000")
                .hasCss("padding", "0.25em calc(var(--gap))")
                .hasCss("border", "1px solid currentColor")
                .hasCss("box-shadow", "0 1px 2px rgb(128 0 128)")
                .hasCss("width", "200px")
                .hasCss("width", "50%")
                .hasCss("transform", "translate(10px, 0)")
                .hasCss("display", "block")
                .hasCss("::before", "color", "#008000")
                .hasCss(":after", "content", "none");
        assertThat(screen.select("main"))
                .hasCss("color", "oklch(0.62796 0.25768 29.23)")
                .hasCss("transform", "none");

        assertThat(browser().run("return document.documentElement.outerHTML")).isEqualTo(before);
        assertThat(browser().run("return String(document.getAnimations().length)"))
                .isEqualTo("0");
    }

    @Test
    void anotherValueFails() {
        Screen screen = render(PAGE);
        QueryAssert text = assertThat(screen.select("p"));

        fails(() -> text.hasCss("color", "#0969dc")).isEqualTo("""
                Expected select(p) to have color: #0969dc, but it differs.
                  wanted: #0969dc = rgb(9, 105, 220)
                  found:  rgb(9, 105, 218)""");
        fails(() -> text.hasCss("padding", "4px"))
                .contains("padding-right: wanted 4px, found 8px")
                .doesNotContain("padding-top");
        fails(() -> text.hasCss("::after", "color", "#0969da")).contains("on ::after, but it has no ::after");
        fails(() -> text.hasCss("::before", "color", "#0969da")).contains("found:  rgb(0, 128, 0)");
        List.of(
                        "color:rgb(9 105 218 / 0.9)",
                        "color:inherit",
                        "font-size:16.1px",
                        "font-size:1em",
                        "width:25%",
                        "width:auto",
                        "background-color:color(display-p3 1 0 0)",
                        "outline-width:7px",
                        "transform:translateX(11px)",
                        "transform:none")
                .forEach(declaration -> fails(() -> text.hasCss(
                                declaration.split(":", 2)[0], declaration.split(":", 2)[1]))
                        .contains("it differs"));
    }

    @Test
    void layoutAndImportanceDoNotBendTheExpectedValue() {
        Screen screen = render(PAGE);

        fails(() -> assertThat(screen.select("i")).hasCss("width", "50px")).contains("found:  100px");
        fails(() -> assertThat(screen.select("i")).hasCss("color", "red")).contains("found:  rgb(0, 0, 255)");
        fails(() -> assertThat(screen.select("i")).hasCss("border-top-width", "2px"))
                .contains("wanted: 2px");
        fails(() -> assertThat(screen.select("i")).hasCss("transform", "rotate(45deg)"))
                .contains("found:  none");
    }

    @Test
    void aWrongTestIsRefusedAtOnce() {
        Screen screen = render(PAGE).withTimeout(Duration.ofHours(1));
        QueryAssert text = assertThat(screen.select("p"));

        refused(() -> text.hasCss("colour", "red"))
                .isEqualTo("\"colour\" is not a CSS property that this browser knows.");
        refused(() -> text.hasCss("color", "redd")).isEqualTo("\"redd\" is not a valid value of color.");
        refused(() -> text.hasCss("color", "var(--undefined)"))
                .isEqualTo("The expected value reads --undefined, which is not defined on this element.");
        refused(() -> text.hasCss("color", "var(--gap)"))
                .contains("is \"0.5rem\" on this element, which is not a valid value of color");
        refused(() -> text.hasCss("color", "red !important")).contains("not a valid value");
        refused(() -> text.hasCss("backgroundColor", "red")).endsWith("Write background-color.");
        refused(() -> text.hasCss("color", "--accent")).endsWith("Write var(--accent).");
        refused(() -> text.hasCss("width", "16")).endsWith("Add a unit.");
        refused(() -> text.hasCss("--accent", "red")).contains("hasToken");
        refused(() -> text.hasCss("::befor", "color", "red")).contains("\"::befor\" is not a pseudo-element");
        refused(() -> text.hasCss(":hover", "color", "red")).contains("is not a pseudo-element");
        refused(() -> text.hasToken("accent", "red")).contains("is not a token name");
        refused(() -> text.hasToken("--accent", "var(--undefined)")).contains("--undefined");
        refused(() -> assertThat(screen.component("None")).allAtOnce(it -> it.hasCss("colour", "red")))
                .contains("colour");
    }

    @Test
    void tokensAreComparedByValueToo() {
        QueryAssert text = assertThat(render(PAGE).select("p"));

        text.hasToken("--accent", "rgb(9 105 218)")
                .hasToken("--gap", "8px")
                .hasToken("--weight", "700")
                .hasToken("--mix", "#800080")
                .hasToken("--word", "compact")
                .hasToken("--gap", "var(--gap)")
                .hasToken("--one", "1.0");
        fails(() -> text.hasToken("--accent", "red")).isEqualTo("""
                Expected select(p) to have the token --accent: red, but it differs.
                  wanted: red = rgb(255, 0, 0)
                  found:  #0969DA = rgb(9, 105, 218)""");
        fails(() -> text.hasToken("--gap", "9px")).contains("0.5rem = 8px");
        fails(() -> text.hasToken("--one", "2")).contains("it differs");
        fails(() -> text.hasToken("--word", "roomy")).contains("found:  compact");
        fails(() -> text.hasToken("--acent", "red")).contains("it is not defined there", "did you mean: --accent");
    }

    @Test
    void widthsOfLinesThatAreNotDrawnAreNotAllAlike() {
        QueryAssert text = assertThat(render("<p style='--most: 600px; --line: thin; --edge: 1px solid red'>Text</p>")
                .select("p"));

        fails(() -> text.hasToken("--most", "none")).contains("found:  600px");
        fails(() -> text.hasToken("--line", "thick")).contains("found:  thin");
        text.hasToken("--edge", "solid thin #f00").hasCss("border", "0").hasCss("border", "none");
        refused(() -> text.hasCss("border", "1px"))
                .isEqualTo("\"1px\" has no line style, so it means no border at all. Add one, or check border-width.");
    }

    @Test
    void aPseudoElementThatTheElementCannotHaveIsMissing() {
        Screen screen = render("<ul style='color: red'><li>Item</ul><input placeholder=Name style='font-weight: 700'>");

        assertThat(screen.select("li")).hasCss("::marker", "color", "red");
        assertThat(screen.select("input")).hasCss("::placeholder", "font-weight", "bold");
        for (String pseudo : List.of("::marker", "::placeholder", "::backdrop")) {
            fails(() -> assertThat(screen.select("ul")).hasCss(pseudo, "color", "red"))
                    .endsWith("but it has no " + pseudo + ".");
        }
    }

    @Test
    void anElementWithoutABoxKeepsItsTransform() {
        Screen screen = render("<div hidden><p style='transform:rotate(180deg)'></p><b></b></div>");

        assertThat(screen.select("p")).hasCss("transform", "rotate(0.5turn)");
        assertThat(screen.select("b")).hasCss("transform", "none");
        fails(() -> assertThat(screen.select("p")).hasCss("transform", "none")).contains("found:  matrix(-1");
    }

    @Test
    void aTokenIsNotRoundedAsAPropertyWouldBe() {
        Query p = render("<p style='--z:1000001; --line:1px solid red'></p>").select("p");

        assertThat(p).hasToken("--z", "1000001").hasToken("--line", "solid 0.0625rem #f00");
        fails(() -> assertThat(p).hasToken("--z", "1000000")).contains("found:  1000001");
        fails(() -> assertThat(p).hasToken("--line", "1.5px solid red")).contains("it differs");
        refused(() -> assertThat(p).hasCss("::-webkit-slider-thumb", "color", "red"))
                .contains("the browser's own control");
    }
}
