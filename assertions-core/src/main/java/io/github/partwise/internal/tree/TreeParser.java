package io.github.partwise.internal.tree;

import io.github.partwise.internal.io.Limits;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Reads the tree format. Any indentation will do, as long as siblings agree on it. */
public final class TreeParser {
    private static final int MOST_ATTRIBUTES = 4 * Limits.TREE_NODES;

    /** What was read. It is folded if any line had a count. */
    public record Parsed(Tree tree, boolean folded) {}

    private record Open(String indent, int index, int count, int line) {}

    private final Source source;
    private final Pool pool = new Pool();
    private final List<Node> nodes = new ArrayList<>();
    private final Deque<Open> open = new ArrayDeque<>();
    private boolean folded;
    private int attributes;
    private int number;

    private TreeParser(Source source) {
        this.source = source;
    }

    public static Parsed parse(Source source) {
        TreeParser parser = new TreeParser(source);
        source.text().lines().forEach(parser::read);
        while (!parser.open.isEmpty()) {
            parser.close();
        }
        return new Parsed(new Tree(parser.nodes), parser.folded);
    }

    private void read(String line) {
        number++;
        int start = 0;
        while (start < line.length() && LineParser.isBlank(line.charAt(start))) {
            start++;
        }
        String content = line.substring(start);
        source.screen(number, content, TreePrinter.FORMAT);
        if (content.isBlank() || content.startsWith("#")) {
            return;
        }
        String indent = line.substring(0, start);
        closeDownTo(indent);
        if (open.size() >= Limits.DEPTH) {
            throw source.error(number, "the tree is deeper than the limit of " + Limits.DEPTH + " levels.");
        }
        LineParser parser = new LineParser(source, number, content, pool);
        Node node = parser.node(open.size());
        attributes += node.state().size();
        if (attributes > MOST_ATTRIBUTES) {
            throw source.error(number, "the tree has more than the limit of " + MOST_ATTRIBUTES + " attributes.");
        }
        requireRoom(1, number);
        open.push(new Open(indent, nodes.size(), parser.count(), number));
        nodes.add(node);
    }

    private void closeDownTo(String indent) {
        if (open.isEmpty() || isBelow(indent, open.element().indent())) {
            return;
        }
        while (!open.isEmpty()) {
            if (close().indent().equals(indent)) {
                return;
            }
        }
        throw source.error(number, "the indentation matches no line above. Indent each level by two spaces.");
    }

    private Open close() {
        Open done = open.pop();
        if (done.count() > 1) {
            folded = true;
            List<Node> subtree = List.copyOf(nodes.subList(done.index(), nodes.size()));
            requireRoom((done.count() - 1L) * subtree.size(), done.line());
            for (int copy = 1; copy < done.count(); copy++) {
                nodes.addAll(subtree);
            }
        }
        return done;
    }

    private void requireRoom(long more, int line) {
        if (nodes.size() + more > Limits.TREE_NODES) {
            throw source.error(line, "the tree has more than the limit of " + Limits.TREE_NODES + " elements.");
        }
    }

    private static boolean isBelow(String indent, String above) {
        return indent.length() > above.length() && indent.startsWith(above);
    }
}
