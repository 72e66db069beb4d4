package io.github.partwise;

import io.github.partwise.internal.report.Report;
import java.util.Optional;
import org.assertj.core.api.AbstractAssert;

/** What the asserts on a value share. A value does not change, so nothing waits. */
abstract class ValueAssertions<S extends ValueAssertions<S, A>, A> extends AbstractAssert<S, A> {
    private final String subject;
    private final Runner runner;

    ValueAssertions(A actual, Class<S> self, String subject, Runner runner) {
        super(actual, self);
        this.subject = subject;
        this.runner = runner;
    }

    S verify(String expectation, Optional<Report> finding) {
        finding.ifPresent(found -> runner.fail(
                found.withHeadline(
                        Report.expected(subject, expectation, found.headline()).headline()),
                info));
        return myself;
    }
}
