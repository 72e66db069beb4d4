package io.github.partwise;

import io.github.partwise.internal.check.PresenceChecks;
import io.github.partwise.internal.query.Arguments;

/** The assertions of {@link QueryAssert} on whether matches exist and can be seen. */
abstract class PresenceAssertions extends PageAssertions<QueryAssert, Query> {
    PresenceAssertions(Query query, Runner runner) {
        super(query, QueryAssert.class, query, runner);
    }

    /**
     * Verifies that there is at least one match, visible or not.
     *
     * <pre>{@code assertThat(screen.component("Banner")).exists();}</pre>
     */
    public QueryAssert exists() {
        return verify(PresenceChecks.exists());
    }

    /**
     * Verifies that there is no match. What the last step searches in has to exist: a part needs its owner.
     *
     * <pre>{@code assertThat(button.part("Counter")).doesNotExist();}</pre>
     */
    public QueryAssert doesNotExist() {
        return verify(PresenceChecks.doesNotExist());
    }

    /**
     * Verifies the number of matches. Zero needs the scope to exist, as {@link #doesNotExist()} does.
     *
     * <pre>{@code assertThat(items).hasCount(3);}</pre>
     */
    public QueryAssert hasCount(int count) {
        return verify(PresenceChecks.hasCount(Arguments.notNegative("count", count), count));
    }

    /**
     * Verifies that there are more matches than this.
     *
     * <pre>{@code assertThat(items).hasCountGreaterThan(2);}</pre>
     */
    public QueryAssert hasCountGreaterThan(int count) {
        return verify(PresenceChecks.hasCount(
                Math.min(Arguments.notNegative("count", count), Integer.MAX_VALUE - 1) + 1, Integer.MAX_VALUE));
    }

    /**
     * Verifies that there are at least this many matches. Zero is refused, as it could not fail.
     *
     * <pre>{@code assertThat(items).hasCountGreaterThanOrEqualTo(3);}</pre>
     */
    public QueryAssert hasCountGreaterThanOrEqualTo(int count) {
        return verify(PresenceChecks.hasCount(Arguments.notNegative("count", count), Integer.MAX_VALUE));
    }

    /**
     * Verifies that there are fewer matches than this, in a scope that exists.
     *
     * <pre>{@code assertThat(items).hasCountLessThan(10);}</pre>
     */
    public QueryAssert hasCountLessThan(int count) {
        return verify(PresenceChecks.hasCount(0, Arguments.notNegative("count", count) - 1));
    }

    /**
     * Verifies that there are at most this many matches, in a scope that exists.
     *
     * <pre>{@code assertThat(items).hasCountLessThanOrEqualTo(10);}</pre>
     */
    public QueryAssert hasCountLessThanOrEqualTo(int count) {
        return verify(PresenceChecks.hasCount(0, Arguments.notNegative("count", count)));
    }

    /**
     * Verifies that the number of matches lies within the bounds, both included.
     *
     * <pre>{@code assertThat(items).hasCountBetween(2, 5);}</pre>
     */
    public QueryAssert hasCountBetween(int least, int most) {
        return verify(PresenceChecks.hasCount(Arguments.notNegative("count", least), most));
    }

    /**
     * Verifies that a reader can see the match: it has a box with some area, and is not hidden by {@code visibility},
     * opacity 0, a closed {@code <details>} or an ancestor that clips it to nothing.
     *
     * <pre>{@code assertThat(screen.component("Dialog")).isVisible();}</pre>
     */
    public QueryAssert isVisible() {
        return verify(PresenceChecks.isVisible());
    }

    /**
     * Verifies that the match exists and is not {@linkplain #isVisible() visible}.
     *
     * <pre>{@code assertThat(screen.component("Tooltip")).isHidden();}</pre>
     */
    public QueryAssert isHidden() {
        return verify(PresenceChecks.isHidden());
    }

    /**
     * Verifies that there is no match, in a scope that exists, or that the one match is hidden.
     *
     * <pre>{@code assertThat(screen.component("Spinner")).isAbsentOrHidden();}</pre>
     */
    public QueryAssert isAbsentOrHidden() {
        return verify(PresenceChecks.isAbsentOrHidden());
    }

    /**
     * Verifies that the match is visible, and that some of it lies in the viewport and in each box that scrolls or
     * clips it. Needs a browser.
     *
     * <pre>{@code assertThat(items.last()).isInViewport();}</pre>
     */
    public QueryAssert isInViewport() {
        return verify(PresenceChecks.isInViewport());
    }
}
