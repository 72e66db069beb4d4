package io.github.partwise.internal.diff;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Chooses which items of a list came or went, where the list also traded one name for another. Names cannot tell that,
 * but tags can. Otherwise the only item with the old name would pass for one fewer, and the new name for an addition.
 */
final class RenamedItems {
    private record Fit(long name, long outline) {}

    private final Pairing pairing;
    private final boolean shrinking;

    /** The side whose items may be left over. */
    private final Side longer;

    private final Side shorter;

    private RenamedItems(Pairing pairing, boolean shrinking) {
        this.pairing = pairing;
        this.shrinking = shrinking;
        longer = shrinking ? pairing.before : pairing.after;
        shorter = shrinking ? pairing.after : pairing.before;
    }

    /** Corrects the pairs among the children of an old and a new node. */
    static void follow(Pairing pairing, int a, int b) {
        new RenamedItems(pairing, true).among(a, b);
        new RenamedItems(pairing, false).among(b, a);
    }

    private void among(int list, int otherList) {
        Deque<Integer> spare = new ArrayDeque<>();
        Map<Fit, Deque<Integer>> misfits = new HashMap<>();
        for (int item : longer.tree.children(list)) {
            int partner = longer.partners[item];
            if (!longer.isPaired(item)) {
                spare.add(item);
            } else if (longer.outlines[item] != shorter.outlines[partner]) {
                misfits.computeIfAbsent(
                                new Fit(longer.names[item], shorter.outlines[partner]), fit -> new ArrayDeque<>())
                        .add(item);
            }
        }
        if (spare.isEmpty() || misfits.isEmpty()) {
            return;
        }
        Set<Long> names = namesBelow(longer, list);
        Set<Long> otherNames = namesBelow(shorter, otherList);
        misfits.values().forEach(items -> items.removeIf(item -> !holdsOther(shorter, longer.partners[item], names)));
        while (!spare.isEmpty()) {
            int item = spare.remove();
            Deque<Integer> rivals = misfits.get(new Fit(longer.names[item], longer.outlines[item]));
            if (rivals != null
                    && !rivals.isEmpty()
                    && longer.isWhollyUnpaired(item)
                    && holdsOther(longer, item, otherNames)
                    && replace(rivals.element(), item)) {
                spare.add(rivals.remove());
            }
        }
    }

    /** Hands the rival's partner to the item, unless text, role or state speak for the rival. */
    private boolean replace(int rival, int item) {
        int partner = longer.partners[rival];
        List<Integer> was = shrinking ? List.of(rival, partner) : List.of(partner, rival);
        List<Integer> is = shrinking ? List.of(item, partner) : List.of(partner, item);
        if (pairing.likeness.evidence(is.get(0), is.get(1)) < pairing.likeness.evidence(was.get(0), was.get(1))) {
            return false;
        }
        pairing.clearBelow(was.get(0), was.get(1));
        pairing.unpair(was.get(0), was.get(1));
        pairing.pair(is.get(0), is.get(1));
        pairing.alignBelow(is.get(0), is.get(1));
        return true;
    }

    private static Set<Long> namesBelow(Side side, int top) {
        return Arrays.stream(side.names, top + 1, side.tree.end(top)).boxed().collect(Collectors.toSet());
    }

    private static boolean holdsOther(Side side, int item, Set<Long> names) {
        return Arrays.stream(side.names, item, side.tree.end(item)).anyMatch(name -> !names.contains(name));
    }
}
