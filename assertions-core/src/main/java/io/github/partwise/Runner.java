package io.github.partwise;

import io.github.partwise.internal.check.Verification;
import io.github.partwise.internal.look.Target;
import io.github.partwise.internal.report.Report;
import io.github.partwise.internal.verify.Waiter;
import org.assertj.core.api.WritableAssertionInfo;

/** What an assert does with its checks: run them and throw, run them and collect, or keep them for a group. */
interface Runner {
    Runner HARD = error -> {
        throw error;
    };

    void failed(AssertionError error);

    default void run(Target target, Verification verification, WritableAssertionInfo info) {
        Waiter.verify(target, verification).ifPresent(report -> fail(report, info));
    }

    /** Applies {@code as(...)} and {@code withFailMessage(...)}. */
    default void fail(Report report, WritableAssertionInfo info) {
        String own = info.overridingErrorMessage();
        Report shown = own == null || own.isEmpty() ? report : Report.of(own);
        failed(shown.describedAs(info.descriptionText()).toError());
    }
}
