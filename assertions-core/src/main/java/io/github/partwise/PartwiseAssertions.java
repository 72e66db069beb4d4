package io.github.partwise;

import io.github.partwise.internal.query.Arguments;
import org.assertj.core.annotation.CheckReturnValue;

/**
 * The entry point. Its {@code assertThat} can be imported beside AssertJ's and Playwright's.
 *
 * <pre>{@code
 * import static io.github.partwise.PartwiseAssertions.assertThat;
 *
 * assertThat(screen.component("Button")).hasText("Save");
 * }</pre>
 */
public final class PartwiseAssertions {
    private PartwiseAssertions() {}

    /** Starts assertions on what a query matches. */
    @CheckReturnValue
    public static QueryAssert assertThat(Query query) {
        return new QueryAssert(Arguments.given("query", query), Runner.HARD);
    }
}
