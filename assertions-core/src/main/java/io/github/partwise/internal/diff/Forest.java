package io.github.partwise.internal.diff;

/** One side of an alignment: nodes in document order, numbered from 0. */
final class Forest {
    private final int[] ends;
    private final long[] names;
    private final long[] lines;
    private final int[] firstEndingAt;

    /**
     * Describes each node.
     *
     * @param ends the number after its last descendant
     * @param names a hash of what seldom changes
     * @param lines a hash of all that it says
     */
    Forest(int[] ends, long[] names, long[] lines) {
        this.ends = ends;
        this.names = names;
        this.lines = lines;
        firstEndingAt = new int[ends.length + 1];
        for (int end = 0; end <= ends.length; end++) {
            firstEndingAt[end] = end;
        }
        for (int i = ends.length - 1; i >= 0; i--) {
            firstEndingAt[ends[i]] = i;
        }
    }

    int size() {
        return ends.length;
    }

    int end(int node) {
        return ends[node];
    }

    long[] names() {
        return names;
    }

    long[] lines() {
        return lines;
    }

    /** Returns the outermost node that ends here, or {@code end} itself if none does. */
    int firstEndingAt(int end) {
        return firstEndingAt[end];
    }

    /** Returns in how many of the aligner's tables a node lies, on average. */
    double overlap() {
        long rows = 0;
        for (int end = 1; end <= size(); end++) {
            rows += end - firstEndingAt[end];
        }
        return Math.max(1, (double) rows / Math.max(1, size()));
    }
}
