package io.github.partwise.playwright;

import com.microsoft.playwright.PlaywrightException;
import com.microsoft.playwright.TimeoutError;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/**
 * Ends a call that a page never answers. Playwright's {@code evaluate} has no timeout, so an open dialog or a frozen
 * page would hang the test for good; it does give up when its thread is interrupted.
 */
final class Watchdog {
    private static final Set<Watchdog> CALLS = ConcurrentHashMap.newKeySet();
    private static final long ROUND = Duration.ofMillis(500).toNanos();

    static {
        // One slow round for all calls, since waking a timer thread for each would cost a look measurable time.
        Thread thread = new Thread(
                () -> {
                    while (!Thread.currentThread().isInterrupted()) {
                        LockSupport.parkNanos(ROUND);
                        CALLS.forEach(Watchdog::interruptIfLate);
                    }
                },
                "partwise-watchdog");
        thread.setDaemon(true);
        thread.start();
    }

    private final Thread caller = Thread.currentThread();
    private final long deadline;
    private boolean ended;
    private boolean fired;

    private Watchdog(Duration patience) {
        deadline = System.nanoTime() + patience.toNanos();
    }

    static <T> T guard(Duration patience, Supplier<T> call) {
        Watchdog watchdog = new Watchdog(patience);
        CALLS.add(watchdog);
        try {
            return call.get();
        } catch (PlaywrightException fault) {
            if (watchdog.end()) {
                throw new TimeoutError(
                        "The page did not answer in " + patience.toSeconds() + " s. It is frozen, or a dialog is open"
                                + " that a listener has neither accepted nor dismissed.",
                        fault);
            }
            throw fault;
        } finally {
            CALLS.remove(watchdog);
            if (watchdog.end()) {
                Thread.interrupted();
            }
        }
    }

    private synchronized void interruptIfLate() {
        if (!ended && !fired && System.nanoTime() - deadline > 0) {
            fired = true;
            caller.interrupt();
        }
    }

    /** Returns whether the caller was interrupted from here. */
    private synchronized boolean end() {
        ended = true;
        return fired;
    }
}
