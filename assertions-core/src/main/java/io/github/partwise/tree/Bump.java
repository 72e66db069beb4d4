package io.github.partwise.tree;

/** The least step of a semantic version that a change calls for. The constants are in rising order. */
public enum Bump {
    /** No marker changed. A patch release will do. */
    NONE,
    /** Markers were added, and every old one still works. */
    MINOR,
    /** A selector or a test that relies on an old marker can break. */
    MAJOR
}
