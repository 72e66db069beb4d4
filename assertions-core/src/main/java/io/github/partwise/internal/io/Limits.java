package io.github.partwise.internal.io;

/** Sizes far above real use. Input past them is refused at once, before it can exhaust the stack or the heap. */
public final class Limits {
    public static final int FILE_BYTES = 32 * 1024 * 1024;
    public static final int DEPTH = 500;
    public static final int TREE_NODES = 250_000;
    public static final int HTML_ATTRIBUTES = 750_000;

    private Limits() {}
}
