package io.github.partwise.tree;

/**
 * What a design system promises about the element that carries a marker.
 *
 * <pre>{@code
 * before.diff(after).with(MovePolicy.MINOR).bump();
 * }</pre>
 */
public enum MovePolicy {
    /** A marker stays on its element, so a move is a major change. This is the default. */
    MAJOR,
    /** Only the marker's presence is promised, so a move is a minor change. */
    MINOR
}
