package io.github.partwise.internal.diff;

import static io.github.partwise.internal.diff.Aligner.NONE;
import static io.github.partwise.internal.tree.Tree.ROOT;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/**
 * Pairs what is gone in one place with what is new in another. A policy can make a move minor, so a marker that only
 * turns up inside something new and far away is not taken to have moved there.
 */
final class Moves {
    private static final int NEAR_LEVELS = 3;
    private static final int ANYWHERE = -2;
    private static final int IN_A_LIST = -3;

    /** What a new node is, and where: below a paired node, {@link #ANYWHERE} or {@link #IN_A_LIST}. */
    private record Spot(long key, int where) {}

    private final Pairing pairing;
    private final Side before;
    private final Side after;
    private final Map<Long, Integer> oldCounts = new HashMap<>();
    private final Map<Spot, Deque<Integer>> arrivals = new HashMap<>();
    private final BitSet moved = new BitSet();

    private Moves(Pairing pairing) {
        this.pairing = pairing;
        before = pairing.before;
        after = pairing.after;
        Arrays.stream(before.names).forEach(name -> oldCounts.merge(name, 1, Integer::sum));
    }

    /** Returns the old nodes that moved. */
    static BitSet follow(Pairing pairing) {
        Moves moves = new Moves(pairing);
        moves.follow(pairing.before.wholes, pairing.after.wholes, true);
        moves.follow(pairing.before.names, pairing.after.names, false);
        return moves.moved;
    }

    /** An item that goes from list to list is content, so only one end of a move may be a list, and only unchanged. */
    private void follow(long[] oldKeys, long[] newKeys, boolean unchanged) {
        BitSet oldItems = Instances.of(before, after);
        BitSet newItems = Instances.of(after, before);
        arrivals.clear();
        for (int b = 0; b < newKeys.length; b = newItems.get(b) ? after.tree.end(b) : b + 1) {
            if (after.isPaired(b) || (newItems.get(b) && !unchanged)) {
                continue;
            }
            int holder = pairedAbove(after, b);
            boolean direct = holder == after.tree.parent(b);
            if (!newItems.get(b)) {
                note(newKeys[b], holder, b);
            }
            if (direct || oldCounts.getOrDefault(after.names[b], 0) == 1) {
                note(newKeys[b], newItems.get(b) ? IN_A_LIST : ANYWHERE, b);
            }
        }
        for (int a = 0; a < oldKeys.length; a = oldItems.get(a) ? before.tree.end(a) : a + 1) {
            if (!before.isPaired(a) && (unchanged || !oldItems.get(a))) {
                move(a, oldItems.get(a) ? take(oldKeys[a], ANYWHERE) : destination(a, oldKeys[a]));
            }
        }
    }

    private int destination(int a, long key) {
        int b = NONE;
        int above = pairedAbove(before, a);
        for (int level = 0; b == NONE && above != ROOT && level < NEAR_LEVELS; level++) {
            b = take(key, before.partners[above]);
            above = pairedAbove(before, above);
        }
        b = b == NONE ? take(key, ANYWHERE) : b;
        return b == NONE ? take(key, IN_A_LIST) : b;
    }

    private void note(long key, int where, int b) {
        arrivals.computeIfAbsent(new Spot(key, where), spot -> new ArrayDeque<>(1))
                .add(b);
    }

    private int take(long key, int where) {
        Deque<Integer> candidates = arrivals.get(new Spot(key, where));
        while (candidates != null && !candidates.isEmpty()) {
            int b = candidates.remove();
            if (!after.isPaired(b)) {
                return b;
            }
        }
        return NONE;
    }

    private void move(int a, int b) {
        if (b == NONE) {
            return;
        }
        boolean whole = before.isWhollyUnpaired(a) && after.isWhollyUnpaired(b);
        pairing.pair(a, b);
        moved.set(a);
        if (whole) {
            new Siblings(pairing).pairBelow(a, b);
        }
    }

    private static int pairedAbove(Side side, int node) {
        int above = side.tree.parent(node);
        while (above != ROOT && !side.isPaired(above)) {
            above = side.tree.parent(above);
        }
        return above;
    }
}
