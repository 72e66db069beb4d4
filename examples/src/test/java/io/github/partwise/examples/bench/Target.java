package io.github.partwise.examples.bench;

/** A bound on a ratio. */
interface Target {
    Target NONE = ratio -> "";

    String judge(double ratio);

    static Target atLeast(double bound) {
        return ratio -> Table.verdict(Table.format("at least %.1fx", bound), ratio >= bound);
    }

    static Target atMost(double bound) {
        return ratio -> Table.verdict(Table.format("at most %.1fx", bound), ratio <= bound);
    }
}
