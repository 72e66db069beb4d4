package io.github.partwise.internal.tree;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Writes the tree format. */
public final class TreePrinter {
    static final String FORMAT = "partwise-tree";

    private TreePrinter() {}

    public static String print(Tree tree, boolean folded) {
        StringBuilder text = new StringBuilder("# " + FORMAT + " 1\n");
        lines(tree, folded).forEach(line -> text.append(line).append('\n'));
        return text.toString();
    }

    /** Returns the lines below the header. Folding writes a run of equal siblings once, with its length. */
    public static List<String> lines(Tree tree, boolean folded) {
        List<String> lines = new ArrayList<>();
        int[] copiesAt = new int[tree.size()];
        int at = 0;
        while (at < tree.size()) {
            if (copiesAt[at] > 0) {
                at += copiesAt[at];
                continue;
            }
            int size = tree.end(at) - at;
            int run = folded ? run(tree, at) : 1;
            if (run > 1) {
                copiesAt[at + size] = (run - 1) * size;
            }
            lines.add(line(tree.node(at)) + (run > 1 ? " *" + run : ""));
            at++;
        }
        return lines;
    }

    public static String line(Node node) {
        List<String> words = new ArrayList<>();
        node.markers().forEach(marker -> words.add((marker.isPart() ? "::" : "") + word(marker.value())));
        if (node.tag() != null) {
            words.add("<" + word(node.tag()) + ">");
        }
        if (node.role() != null) {
            words.add("role=" + word(node.role()));
        }
        node.state()
                .forEach((name, value) ->
                        words.add((name.equals("role") ? quoted(name) : word(name)) + "=" + word(value)));
        if (node.text() != null) {
            words.add(quoted(node.text()));
        }
        return "  ".repeat(node.depth()) + String.join(" ", words);
    }

    private static int run(Tree tree, int first) {
        int size = tree.end(first) - first;
        List<Node> original = tree.nodes().subList(first, first + size);
        int run = 1;
        for (int next = first + size;
                next < tree.size()
                        && tree.end(next) == next + size
                        && tree.nodes().subList(next, next + size).equals(original);
                next += size) {
            run++;
        }
        return run;
    }

    private static String word(String value) {
        boolean bare = !value.isEmpty() && value.charAt(0) != ':';
        for (int i = 0; bare && i < value.length(); i++) {
            char c = value.charAt(i);
            bare = Character.isLetterOrDigit(c) || "._-/:%+@,".indexOf(c) >= 0;
        }
        return bare ? value : quoted(value);
    }

    private static String quoted(String value) {
        StringBuilder out = new StringBuilder("\"");
        value.codePoints().forEach(c -> {
            int known = "\"\\\n\r\t".indexOf(c);
            if (known >= 0) {
                out.append('\\').append("\"\\nrt".charAt(known));
            } else if (isUnseen(c)) {
                out.append("\\u").append(HexFormat.of().withUpperCase().toHexDigits((char) c));
            } else {
                out.appendCodePoint(c);
            }
        });
        return out.append('"').toString();
    }

    private static boolean isUnseen(int c) {
        int type = Character.getType(c);
        return Character.isBmpCodePoint(c)
                && c != ' '
                && (type == Character.CONTROL
                        || type == Character.FORMAT
                        || type == Character.SURROGATE
                        || Character.isSpaceChar(c));
    }
}
