package io.github.partwise.internal.structure;

import io.github.partwise.internal.report.Words;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a run may do to snapshot files.
 *
 * @param update whether to accept what the page shows
 * @param ci whether no file may be written, whatever {@code update} says
 */
public record SnapshotMode(boolean update, boolean ci) {

    public static SnapshotMode ofSystem() {
        return of(System::getProperty, System.getenv("CI"));
    }

    /** The setting {@code partwise.ci} overrides the environment, for a job whose purpose is to update snapshots. */
    public static SnapshotMode of(Function<String, @Nullable String> settings, @Nullable String ciVariable) {
        boolean ci = ciVariable != null && !ciVariable.strip().matches("(?i)|false|0");
        return new SnapshotMode(flag(settings, "partwise.update", false), flag(settings, "partwise.ci", ci));
    }

    private static boolean flag(Function<String, @Nullable String> settings, String name, boolean unset) {
        String value = settings.apply(name);
        if (value == null) {
            return unset;
        }
        return switch (value.strip().toLowerCase(Locale.ROOT)) {
            case "true" -> true;
            case "false" -> false;
            default ->
                throw new IllegalArgumentException(
                        name + " is " + Words.quote(value) + ", but it has to be true or false.");
        };
    }
}
