package io.github.partwise.contract;

import static io.github.partwise.PartwiseAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.partwise.Screen;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SelectorContract extends ContractTestBase {
    @Test
    void selectorsMeanWhatTheyMeanInABrowser() {
        Screen screen = render("""
                <main><p id=a class="Big w-1/2" data-x="Foo bar" lang=en-GB>1</p><p id=A class=big data-x="foo" title="a, [b]">2</p>
                <p data-x="" title="it's (so)">3</p><i> </i><i></i></main>""");
        Map<String, List<String>> expected = Map.ofEntries(
                Map.entry(".big", List.of("2")),
                Map.entry("#a", List.of("1")),
                Map.entry(".w-1\\/2", List.of("1")),
                Map.entry("[data-x=FOO]", List.of()),
                Map.entry("[data-x='FOO' i]", List.of("2")),
                Map.entry("[data-x~=bar]", List.of("1")),
                Map.entry("[data-x~=o]", List.of()),
                Map.entry("[data-x^=F], [data-x='']", List.of("1", "3")),
                Map.entry("[data-x^='']", List.of()),
                Map.entry("[data-x$=oo]", List.of("2")),
                Map.entry("[data-x*='o b']", List.of("1")),
                Map.entry("[lang|=en]", List.of("1")),
                Map.entry("[title=\"a, [b]\"]", List.of("2")),
                Map.entry("[title=\"it's (so)\"]", List.of("3")),
                Map.entry("P:not(.big, #a)", List.of("3")),
                Map.entry("main > :where(p):nth-child(2n+1)", List.of("1", "3")),
                Map.entry("p:nth-child( 2n + 1 )", List.of("1", "3")),
                Map.entry("main:has(main p), main:has(b, main > i)", List.of()),
                Map.entry("body:has(main [data-x~=bar]) > :has(b, i) > #a", List.of("1")),
                Map.entry("p:has(+ i)", List.of("3")),
                Map.entry("#a ~ [title]", List.of("2", "3")),
                Map.entry("i:empty", List.of("")));

        expected.forEach(
                (css, texts) -> assertThat(screen.select(css).texts()).as(css).isEqualTo(texts));
        assertThat(screen.select("main").select("body p")).hasCount(3);
        assertThat(screen.select("main").select("main")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"p[=]", "> p", "p >", "p,,a", "p:contains(x)", "p:eq(0)", "[a!=b]", "#1", "p:nope", "p*", "1p"})
    void aBadSelectorIsRefusedEvenWhereNothingReachesIt(String css) {
        Screen screen = render("<p>x</p>").withTimeout(PATIENT);

        refused(() -> assertThat(screen.select(css)).doesNotExist())
                .isEqualTo('"' + css + "\" is not a valid CSS selector.");
        refused(() -> assertThat(screen.component("None").select(css)).exists()).contains(css);
    }

    @Test
    void aPseudoElementIsRefusedSinceItNeverMatches() {
        Screen screen = render("<p title='a::b' class='hover:before'>x</p>");

        for (String css : List.of("p::before", "p:AFTER", "b, x-button::part(base)")) {
            refused(() -> assertThat(screen.select(css)).doesNotExist())
                    .isEqualTo('"' + css + "\" selects a pseudo-element, which no query can match."
                            + " Use hasCss(pseudoElement, property, value), or part(name) for a shadow part.");
        }
        assertThat(screen.select("[title='a::b'].hover\\:before")).exists();
    }

    @Test
    void xpathAndTheSelectorsOfDriversAreNamedAsSuch() {
        Screen screen = render("<p>Text</p>");

        for (String selector : new String[] {"//p", "(//p)[1]", "./p", "xpath=//p", "text=Text"}) {
            refused(() -> screen.select(selector)).contains("takes no XPath and no selector of a driver");
        }
    }
}
