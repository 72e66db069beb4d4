package io.github.partwise;

import io.github.partwise.internal.query.Arguments;
import java.util.function.Consumer;
import org.assertj.core.annotation.CheckReturnValue;

/**
 * Assertions on a {@link Query}. Each looks at the page afresh, and again until it holds or the screen's timeout is up.
 * A check on one element needs exactly one match, and a negative check needs its element too.
 *
 * <pre>{@code
 * assertThat(screen.component("Button")).hasState("variant", "danger").part("Label").hasText("Delete");
 * }</pre>
 *
 * <p>A page that is not as expected gives an {@link AssertionError}. A test that is wrong gives an
 * {@link IllegalArgumentException} at once, and a check that the back end cannot make an
 * {@link UnsupportedOperationException}.
 */
public final class QueryAssert extends TokenAssertions {
    QueryAssert(Query query, Runner runner) {
        super(query, runner);
    }

    /**
     * Moves on to a part of the match. On its own this verifies nothing.
     *
     * <pre>{@code assertThat(button).isEnabled().part("Label").hasText("Save");}</pre>
     */
    @CheckReturnValue
    public QueryAssert part(String name) {
        QueryAssert part = new QueryAssert(query.part(name), runner);
        part.info.description(info.description());
        part.info.overridingErrorMessage(info.overridingErrorMessage());
        return part;
    }

    /**
     * Makes checks on a part of the match, and comes back to the match.
     *
     * <pre>{@code assertThat(button).part("Label", label -> label.hasText("Save")).isEnabled();}</pre>
     */
    public QueryAssert part(String name, Consumer<QueryAssert> checks) {
        Arguments.given("consumer", checks).accept(part(name));
        return this;
    }

    /**
     * Verifies that all the checks hold in one and the same look at the one match and its parts, and reports every one
     * that does not. The consumer runs once, and only collects the checks.
     *
     * <pre>{@code
     * assertThat(button).allAtOnce(it -> it.isVisible().hasState("loading").part("Label").hasText("Saving"));
     * }</pre>
     */
    public QueryAssert allAtOnce(Consumer<QueryAssert> checks) {
        return verify(GroupRecorder.record(query, true, checks));
    }

    /**
     * Verifies that there is a match, and that the checks hold for every match in one and the same look. The consumer
     * runs once, and only collects the checks.
     *
     * <pre>{@code assertThat(items).each(item -> item.isVisible().hasParts("Label"));}</pre>
     */
    public QueryAssert each(Consumer<QueryAssert> checks) {
        return verify(GroupRecorder.record(query, false, checks));
    }
}
