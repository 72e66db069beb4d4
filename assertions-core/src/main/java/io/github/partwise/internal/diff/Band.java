package io.github.partwise.internal.diff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The cells (i, j) that an alignment may use: those near a guessed path through the two node lists. It keeps the work
 * linear on large trees, and covers every cell on small ones.
 */
final class Band {
    private final int[] lows;
    private final int[] highs;
    private final int[] offsets;

    /** The occurrences of one key: how many there are on the left, and where they are on the right. */
    private static final class Tally {
        int left;
        int right;
        int next = -1;
    }

    Band(Forest left, Forest right, int radius) {
        int n = left.size();
        int m = right.size();
        int[] path = radius >= Math.min(n, m) ? new int[n + 1] : path(left, right);
        lows = new int[n + 1];
        highs = new int[n + 1];
        offsets = new int[n + 2];
        for (int i = 0; i <= n; i++) {
            lows[i] = i <= radius ? 0 : Math.max(0, path[i - radius] - radius);
            highs[i] = i + radius >= n ? m : Math.min(m, path[i + radius] + radius);
            offsets[i + 1] = offsets[i] + highs[i] - lows[i] + 1;
        }
    }

    int cells() {
        return offsets[offsets.length - 1];
    }

    int low(int i) {
        return lows[i];
    }

    int high(int i) {
        return highs[i];
    }

    /** Returns where a cell is stored, or -1 if it lies outside. */
    int cell(int i, int j) {
        return j < lows[i] || j > highs[i] ? -1 : offsets[i] + j - lows[i];
    }

    /** Runs through the longest ordered chain of likely pairs, and straight from each to the next. */
    private static int[] path(Forest left, Forest right) {
        int[] guesses = new int[left.size()];
        Arrays.fill(guesses, -1);
        pairInTurn(left.names(), right.names(), guesses);
        pairInTurn(left.lines(), right.lines(), guesses);
        List<Integer> chain = longestRisingChain(guesses);
        chain.add(left.size());
        int[] path = new int[left.size() + 1];
        int from = 0;
        for (int to : chain) {
            int start = path[from];
            int rise = (to == left.size() ? right.size() : guesses[to]) - start;
            for (int i = from + 1; i <= to; i++) {
                path[i] = start + (int) ((long) rise * (i - from) / (to - from));
            }
            from = to;
        }
        return path;
    }

    /** Where a key is as frequent on both sides, its k-th node on the left is likely its k-th on the right. */
    private static void pairInTurn(long[] left, long[] right, int[] guesses) {
        Map<Long, Tally> tallies = new HashMap<>();
        int[] following = new int[right.length];
        for (int j = right.length - 1; j >= 0; j--) {
            Tally tally = tallies.computeIfAbsent(right[j], key -> new Tally());
            tally.right++;
            following[j] = tally.next;
            tally.next = j;
        }
        for (long key : left) {
            Tally tally = tallies.get(key);
            if (tally != null) {
                tally.left++;
            }
        }
        for (int i = 0; i < left.length; i++) {
            Tally tally = tallies.get(left[i]);
            if (tally != null && tally.left == tally.right) {
                guesses[i] = tally.next;
                tally.next = following[tally.next];
            }
        }
    }

    private static List<Integer> longestRisingChain(int[] values) {
        int[] tailValues = new int[values.length];
        int[] tails = new int[values.length];
        int[] previous = new int[values.length];
        int length = 0;
        for (int i = 0; i < values.length; i++) {
            int place = values[i] < 0 ? -1 : -1 - Arrays.binarySearch(tailValues, 0, length, values[i]);
            if (place >= 0) {
                tailValues[place] = values[i];
                tails[place] = i;
                previous[i] = place == 0 ? -1 : tails[place - 1];
                length = Math.max(length, place + 1);
            }
        }
        Integer[] chain = new Integer[length];
        for (int k = length - 1; k >= 0; k--) {
            chain[k] = k == length - 1 ? tails[k] : previous[chain[k + 1]];
        }
        return new ArrayList<>(Arrays.asList(chain));
    }
}
