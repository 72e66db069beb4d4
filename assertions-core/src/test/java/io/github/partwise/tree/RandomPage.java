package io.github.partwise.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A mutable tree of few names and tags, so that much in it looks alike. */
final class RandomPage {
    private static final String[] NAMES = {"List", "Item", "Button", "Icon", "Stack", "::Label", "::Visual", "::Body"};
    private static final String[] TAGS = {"div", "div", "span", "span", "li", "div", "span", "li"};

    String name;
    String tag;
    String rest = "";
    RandomPage parent;
    final List<RandomPage> children = new ArrayList<>();

    RandomPage(String name, String tag) {
        this.name = name;
        this.tag = tag;
    }

    static RandomPage of(Random random, int size) {
        RandomPage page = new RandomPage("Page", "main");
        List<RandomPage> open = new ArrayList<>(List.of(page));
        boolean withText = random.nextBoolean();
        for (int i = 0; i < size; i++) {
            int kind = random.nextInt(NAMES.length);
            RandomPage node = new RandomPage(NAMES[kind], TAGS[kind]);
            node.rest = (random.nextInt(3) == 0 ? " data-size=" + random.nextInt(3) : "")
                    + (withText && random.nextBoolean() ? " \"text " + i + "\"" : "");
            int depth = Math.max(0, Math.min(6, open.size() - 1 - random.nextInt(4) / 2 - random.nextInt(3) / 2 * 2));
            open.subList(depth + 1, open.size()).clear();
            open.get(depth).add(open.get(depth).children.size(), node);
            open.add(node);
        }
        return page;
    }

    void add(int index, RandomPage child) {
        children.add(index, child);
        child.parent = this;
    }

    int index() {
        return parent.children.indexOf(this);
    }

    /** Puts a new marked element around this one. */
    void wrap(String wrapperName, String wrapperTag) {
        RandomPage wrapper = new RandomPage(wrapperName, wrapperTag);
        wrapper.parent = parent;
        parent.children.set(index(), wrapper);
        wrapper.add(0, this);
    }

    /** Takes the marker away, which leaves the children to the parent. */
    void unmark() {
        int index = index();
        parent.children.remove(index);
        for (RandomPage child : children) {
            parent.add(index++, child);
        }
    }

    boolean hasLikeSibling() {
        return parent.children.stream().anyMatch(other -> !other.equals(this) && other.name.equals(name));
    }

    List<RandomPage> descendants() {
        List<RandomPage> all = new ArrayList<>();
        for (RandomPage child : children) {
            all.add(child);
            all.addAll(child.descendants());
        }
        return all;
    }

    AttributeTree tree() {
        StringBuilder text = new StringBuilder();
        print("", text);
        return AttributeTree.parse(text.toString());
    }

    private void print(String indent, StringBuilder text) {
        text.append(indent + name + " <" + tag + ">" + rest + "\n");
        children.forEach(child -> child.print(indent + "  ", text));
    }
}
