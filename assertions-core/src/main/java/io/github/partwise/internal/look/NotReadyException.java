package io.github.partwise.internal.look;

/** There is nothing to judge just now: look again. The message completes "Expected ..., but". */
public final class NotReadyException extends RuntimeException {
    private final boolean interrupted;

    /** Interrupted means that the look was cut short, as by a navigation, and so saw nothing at all. */
    public NotReadyException(String outcome, boolean interrupted) {
        super(outcome, null, false, false);
        this.interrupted = interrupted;
    }

    public boolean interrupted() {
        return interrupted;
    }

    public String outcome() {
        return String.valueOf(getMessage());
    }
}
