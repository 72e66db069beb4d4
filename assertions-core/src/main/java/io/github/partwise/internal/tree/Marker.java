package io.github.partwise.internal.tree;

/** One component or part value. */
public record Marker(boolean isPart, String value) {
    /** Tells the kind from the attribute's name, for a table, which knows no convention. */
    public static Marker in(String attribute, String value) {
        return new Marker(attribute.endsWith("part") || attribute.endsWith("slot"), value);
    }

    /** Returns the marker name, as in {@code Button} or {@code ::Label}. */
    @Override
    public String toString() {
        return isPart ? "::" + value : value;
    }
}
