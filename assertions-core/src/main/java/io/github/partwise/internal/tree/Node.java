package io.github.partwise.internal.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** One line of a tree. It has a component, a part or both. What the line does not say is null. */
public record Node(
        int depth,
        @Nullable String component,
        @Nullable String part,
        @Nullable String tag,
        @Nullable String role,
        SortedMap<String, String> state,
        @Nullable String text) {

    public List<Marker> markers() {
        List<Marker> markers = new ArrayList<>(2);
        if (component != null) {
            markers.add(new Marker(false, component));
        }
        if (part != null) {
            markers.add(new Marker(true, part));
        }
        return markers;
    }

    /** Returns the marker names, as in {@code Button ::TrailingAction}. */
    public String name() {
        return name(component, part);
    }

    public static String name(@Nullable String component, @Nullable String part) {
        return part == null ? String.valueOf(component) : (component == null ? "" : component + " ") + "::" + part;
    }

    boolean isCustomElement() {
        return tag != null && tag.equals(component) && tag.contains("-");
    }

    public boolean hasNameOf(Node other) {
        return Objects.equals(component, other.component) && Objects.equals(part, other.part);
    }

    public Node renamed(int newDepth, @Nullable String newComponent, @Nullable String newPart) {
        return new Node(newDepth, newComponent, newPart, tag, role, state, text);
    }
}
