package io.github.partwise.internal.diff;

import static io.github.partwise.internal.tree.Tree.ROOT;

import io.github.partwise.internal.tree.Tree;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the items of a list that only one tree has: unpaired with all they hold, beside a paired one of their name. */
final class Instances {
    private Instances() {}

    static BitSet of(Side side, Side other) {
        BitSet instances = new BitSet();
        Tree tree = side.tree;
        for (int parent = ROOT; parent < tree.size(); parent++) {
            List<Integer> children = tree.children(parent);
            if (children.size() > 1) {
                (staySiblings(children, side, other) ? List.of(children) : runs(children, side))
                        .forEach(group -> mark(group, side, instances));
            }
        }
        return instances;
    }

    /**
     * Where few elements are marked, unrelated ones look like siblings. If the other tree shows them apart, a shared
     * name makes a list only of direct neighbours.
     */
    private static boolean staySiblings(List<Integer> children, Side side, Side other) {
        return children.stream()
                        .filter(side::isPaired)
                        .map(child -> other.tree.parent(side.partners[child]))
                        .distinct()
                        .count()
                <= 1;
    }

    private static List<List<Integer>> runs(List<Integer> children, Side side) {
        List<List<Integer>> runs = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= children.size(); end++) {
            if (end == children.size() || side.names[children.get(end)] != side.names[children.get(start)]) {
                runs.add(children.subList(start, end));
                start = end;
            }
        }
        return runs;
    }

    private static void mark(List<Integer> group, Side side, BitSet instances) {
        Set<Long> kept = new HashSet<>();
        group.stream().filter(side::isPaired).forEach(node -> kept.add(side.names[node]));
        group.stream()
                .filter(node -> kept.contains(side.names[node]) && side.isWhollyUnpaired(node))
                .forEach(instances::set);
    }
}
