package io.github.partwise;

import io.github.partwise.internal.check.TextChecks;
import io.github.partwise.internal.query.Arguments;
import java.util.List;
import java.util.regex.Pattern;

/** The assertions of {@link QueryAssert} on text. */
abstract class TextAssertions extends MarkerAssertions {
    TextAssertions(Query query, Runner runner) {
        super(query, runner);
    }

    /**
     * Verifies the match's whole text as a reader gets it: hidden descendants left out, slots followed, line breaks and
     * block edges read as a space, white space collapsed on both sides, {@code text-transform} ignored. A match that is
     * itself hidden still has its text.
     *
     * <pre>{@code assertThat(button.part("Label")).hasText("Save changes");}</pre>
     */
    public QueryAssert hasText(String text) {
        return verify(TextChecks.hasText(Arguments.text(text)));
    }

    /**
     * Verifies that the match's whole text matches the pattern.
     *
     * <pre>{@code assertThat(counter).hasText(Pattern.compile("\\d+ files"));}</pre>
     */
    public QueryAssert hasText(Pattern pattern) {
        return verify(TextChecks.hasText(Arguments.given("pattern", pattern)));
    }

    /**
     * Verifies that the match's text contains this, in the same case.
     *
     * <pre>{@code assertThat(banner).containsText("saved");}</pre>
     */
    public QueryAssert containsText(String text) {
        return verify(TextChecks.containsText(Arguments.fragment(text), true));
    }

    /**
     * Verifies that the pattern is found somewhere in the match's text.
     *
     * <pre>{@code assertThat(banner).containsText(Pattern.compile("(?i)saved"));}</pre>
     */
    public QueryAssert containsText(Pattern pattern) {
        return verify(TextChecks.containsText(Arguments.given("pattern", pattern), true));
    }

    /**
     * Verifies that the match exists and that its text does not contain this.
     *
     * <pre>{@code assertThat(banner).doesNotContainText("Error");}</pre>
     */
    public QueryAssert doesNotContainText(String text) {
        return verify(TextChecks.containsText(Arguments.fragment(text), false));
    }

    /**
     * Verifies that the match exists and that the pattern is found nowhere in its text.
     *
     * <pre>{@code assertThat(total).doesNotContainText(Pattern.compile("NaN|undefined"));}</pre>
     */
    public QueryAssert doesNotContainText(Pattern pattern) {
        return verify(TextChecks.containsText(Arguments.given("pattern", pattern), false));
    }

    /**
     * Verifies the whole text of every match, in order, with none left over.
     *
     * <pre>{@code assertThat(items.part("Label")).hasTexts("Copy", "Rename", "Delete");}</pre>
     */
    public QueryAssert hasTexts(String... texts) {
        return verify(TextChecks.hasTexts(texts(texts)));
    }

    /**
     * Verifies that the whole text of every match fits its pattern, in order, with none left over.
     *
     * <pre>{@code assertThat(cells).hasTexts(Pattern.compile("Total"), Pattern.compile("\\d+"));}</pre>
     */
    public QueryAssert hasTexts(Pattern... patterns) {
        return verify(TextChecks.hasTextsMatching(Arguments.atLeastOne("pattern", patterns)));
    }

    /**
     * Verifies the whole text of every match, in any order. A repeated text has to be given as often.
     *
     * <pre>{@code assertThat(tags).hasTextsInAnyOrder("bug", "docs");}</pre>
     */
    public QueryAssert hasTextsInAnyOrder(String... texts) {
        return verify(TextChecks.hasTextsInAnyOrder(texts(texts)));
    }

    /**
     * Verifies that the match has no text or, if it is a form field, no value. A wrapper of a filled input is not empty.
     *
     * <pre>{@code assertThat(screen.select("#errors")).isEmpty();}</pre>
     */
    public QueryAssert isEmpty() {
        return verify(TextChecks.isEmpty());
    }

    private static List<String> texts(String[] texts) {
        return Arguments.atLeastOne("text", texts).stream().map(Arguments::text).toList();
    }
}
