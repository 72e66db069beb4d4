package io.github.partwise;

import io.github.partwise.internal.check.Verification;
import org.assertj.core.api.AbstractAssert;

/** What can be asked of a whole screen as well as of a query. */
abstract class PageAssertions<S extends PageAssertions<S, A>, A> extends AbstractAssert<S, A> {
    final Query query;
    final Runner runner;

    PageAssertions(A actual, Class<S> self, Query query, Runner runner) {
        super(actual, self);
        this.query = query;
        this.runner = runner;
    }

    S verify(Verification verification) {
        runner.run(query.target(), verification, info);
        return myself;
    }
}
