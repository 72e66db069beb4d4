package io.github.partwise.internal.diff;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.IntBinaryOperator;

/**
 * Pairs the nodes of two forests for the highest total score, keeping order and ancestry. A node may stay unpaired
 * while its descendants are paired, which is how a wrapper comes and goes.
 *
 * <p>This is Zhang and Shasha's tree edit algorithm, in document order and confined to a {@link Band}.
 */
final class Aligner {
    static final int NONE = -1;
    private static final double MOST_CELLS = 4e6;
    private static final double MOST_STEPS = 2e8;
    private static final int LEAST_RADIUS = 6;
    private static final int VERY_DEEP = 30 * 30;

    private final Forest left;
    private final Forest right;
    private final IntBinaryOperator score;
    private final Band band;

    /** The best score of two subtrees whose roots are paired; 0 if they cannot be. */
    private final int[] paired;

    /** The best score from (i, j) up to the ends of the current table. */
    private final int[] rest;

    private int leftEnd;
    private int rightEnd;

    private Aligner(Forest left, Forest right, int wholeSize, IntBinaryOperator score) {
        this.left = left;
        this.right = right;
        this.score = score;
        double stepsPerCell = left.overlap() * right.overlap();
        double cells = Math.min(MOST_CELLS, MOST_STEPS / stepsPerCell);
        int leastRadius = stepsPerCell > VERY_DEEP ? 1 : LEAST_RADIUS;
        band = new Band(left, right, Math.max(leastRadius, (int) (cells / 2 / wholeSize)));
        paired = new int[band.cells()];
        rest = new int[band.cells()];
    }

    /**
     * Returns the partner of each left node, or {@link #NONE}.
     *
     * @param wholeSize the nodes of the whole comparison, which share one allowance of time and memory
     * @param score what a pair is worth; 0 forbids it
     */
    static int[] align(Forest left, Forest right, int wholeSize, IntBinaryOperator score) {
        int[] partners = new int[left.size()];
        Arrays.fill(partners, NONE);
        if (left.size() > 0 && right.size() > 0) {
            Aligner aligner = new Aligner(left, right, wholeSize, score);
            aligner.scoreSubtrees();
            aligner.trace(partners);
        }
        return partners;
    }

    private void scoreSubtrees() {
        for (int i = 1; i <= left.size(); i++) {
            for (int j = band.low(i); j <= band.high(i) && left.firstEndingAt(i) < i; j++) {
                fill(left.firstEndingAt(i), i, right.firstEndingAt(j), j, true);
            }
        }
    }

    private void fill(int leftStart, int newLeftEnd, int rightStart, int newRightEnd, boolean scoring) {
        leftEnd = newLeftEnd;
        rightEnd = newRightEnd;
        for (int i = leftEnd - 1; i >= leftStart && band.high(i) >= rightStart && rightStart < rightEnd; i--) {
            int low = Math.max(rightStart, band.low(i));
            int beside = 0;
            for (int j = Math.min(rightEnd - 1, band.high(i)); j >= low; j--) {
                int cell = band.cell(i, j);
                if (scoring && left.end(i) == leftEnd && right.end(j) == rightEnd) {
                    int own = score.applyAsInt(i, j);
                    paired[cell] = own == 0 ? 0 : own + rest(i + 1, j + 1);
                }
                beside = Math.max(beside, Math.max(rest(i + 1, j), pairing(i, j, cell)));
                rest[cell] = beside;
            }
        }
    }

    private int pairing(int i, int j, int cell) {
        return paired[cell] == 0 ? 0 : paired[cell] + rest(left.end(i), right.end(j));
    }

    private int rest(int i, int j) {
        int cell = i >= leftEnd || j >= rightEnd ? -1 : band.cell(i, j);
        return cell < 0 ? 0 : rest[cell];
    }

    /** Among equal scores the earliest pair wins, so that it is the last of like items that comes or goes. */
    private void trace(int[] partners) {
        Deque<int[]> ranges = new ArrayDeque<>();
        ranges.push(new int[] {0, left.size(), 0, right.size()});
        while (!ranges.isEmpty()) {
            int[] range = ranges.pop();
            int i = range[0];
            int j = range[2];
            fill(i, range[1], j, range[3], false);
            for (int best = rest(i, j); best > 0; best = rest(i, j)) {
                if (best == pairing(i, j, band.cell(i, j))) {
                    partners[i] = j;
                    ranges.push(new int[] {i + 1, left.end(i), j + 1, right.end(j)});
                    i = left.end(i);
                    j = right.end(j);
                } else if (best == rest(i + 1, j)) {
                    i++;
                } else {
                    j++;
                }
            }
        }
    }
}
