package io.github.partwise;

import io.github.partwise.internal.check.StyleChecks;
import io.github.partwise.internal.query.Arguments;

/** The assertions of {@link QueryAssert} on computed style and tokens. They need a browser. */
abstract class StyleAssertions extends ControlAssertions {
    StyleAssertions(Query query, Runner runner) {
        super(query, runner);
    }

    /**
     * Verifies a computed property by value. The browser resolves the expected value in the element's context, so any
     * notation, unit, {@code var()} or shorthand will do. Colours are equal within 1/255, lengths within 0.05 px. An
     * unknown property, an invalid value or a {@code var()} of nothing throws {@link IllegalArgumentException} at once.
     *
     * <pre>{@code assertThat(label).hasCss("color", "var(--fgColor-danger)").hasCss("font-weight", "bold");}</pre>
     */
    public QueryAssert hasCss(String property, String value) {
        return verify(StyleChecks.hasCss(
                null,
                Arguments.property(property),
                Arguments.name("CSS value", value).strip()));
    }

    /**
     * As {@link #hasCss(String, String)}, on a pseudo-element. A {@code ::before} or {@code ::after} has to be
     * rendered.
     *
     * <pre>{@code assertThat(item).hasCss("::before", "background-color", "#0969da");}</pre>
     */
    public QueryAssert hasCss(String pseudoElement, String property, String value) {
        return verify(StyleChecks.hasCss(
                Arguments.pseudoElement(pseudoElement),
                Arguments.property(property),
                Arguments.name("CSS value", value).strip()));
    }

    /**
     * Verifies the value that a custom property has on the match, compared by value. That does not show that any rule
     * reads it: {@code honorsToken} does.
     *
     * <pre>{@code assertThat(control).hasToken("--control-radius", "0.5rem");}</pre>
     */
    public QueryAssert hasToken(String name, String value) {
        return verify(StyleChecks.hasToken(
                Arguments.token(name), Arguments.name("CSS value", value).strip()));
    }
}
