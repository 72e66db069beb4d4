package io.github.partwise.internal.check;

import io.github.partwise.internal.look.Observation;
import io.github.partwise.internal.look.Request;
import io.github.partwise.internal.query.Steps;
import java.util.List;

/** A check, and the markers that it names. */
public record ReachingCheck(List<Reach> reach, Check check) implements Check {
    @Override
    public String expectation() {
        return check.expectation();
    }

    @Override
    public Request request(Steps steps) {
        return check.request(steps);
    }

    @Override
    public List<Failure> judge(Steps steps, Observation seen) {
        return check.judge(steps, seen);
    }
}
