package io.github.partwise.internal.check;

import io.github.partwise.internal.look.Target;
import java.util.List;

/** Something that has to hold of a target. Most are a {@link Check}; the rest take more than one look to try. */
public interface Verification {
    /** Completes "Expected {query}": {@code to be visible}. */
    String expectation();

    /** Tries once. No failures means that it holds. */
    List<Failure> attempt(Target target);
}
