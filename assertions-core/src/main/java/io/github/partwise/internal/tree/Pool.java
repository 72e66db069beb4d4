package io.github.partwise.internal.tree;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** Lets the nodes of one tree share equal names and states. A page repeats a few of them many times. */
public final class Pool {
    private static final int MOST_KEPT = 10_000;

    private final Map<String, String> words = new HashMap<>();
    private final Map<SortedMap<String, String>, SortedMap<String, String>> states = new HashMap<>();

    public Node share(Node node) {
        return new Node(
                node.depth(),
                word(node.component()),
                word(node.part()),
                word(node.tag()),
                word(node.role()),
                node.state().isEmpty() ? Collections.emptySortedMap() : shared(states, node.state()),
                node.text());
    }

    String name(String name) {
        return shared(words, name);
    }

    private @Nullable String word(@Nullable String word) {
        return word == null ? null : name(word);
    }

    private static <T> T shared(Map<T, T> kept, T value) {
        T known = kept.size() < MOST_KEPT ? kept.putIfAbsent(value, value) : kept.get(value);
        return known == null ? value : known;
    }
}
