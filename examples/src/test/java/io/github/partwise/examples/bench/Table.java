package io.github.partwise.examples.bench;

import java.util.Locale;

/** Prints rows as they are measured: two figures, their ratio, and whether it meets its target. */
final class Table {
    private static final String COLUMNS = "%-52s %12s %12s %8s  %s";

    private Table() {}

    static void line(String format, Object... values) {
        System.out.println(format(format, values).stripTrailing());
    }

    static void heading(String title, String left, String right, String ratio) {
        line("%n" + COLUMNS, title, left, right, ratio, "target");
    }

    static void row(String work, String left, String right, String ratio, String verdict) {
        line(COLUMNS, "  " + work, left, right, ratio, verdict);
    }

    /** The ratio is the right figure over the left one. */
    static void compare(String work, double left, double right, String unit, Target target) {
        double ratio = right / left;
        row(work, figure(left, unit), figure(right, unit), format("%.2fx", ratio), target.judge(ratio));
    }

    static String figure(double value, String unit) {
        return format("%,.2f %s", value, unit);
    }

    static String format(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }

    static String verdict(String target, boolean met) {
        return format("%-14s %s", target, met ? "met" : "MISSED");
    }
}
