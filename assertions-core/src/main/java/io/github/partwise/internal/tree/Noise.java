package io.github.partwise.internal.tree;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The attributes that differ from run to run or from build to build while the component stays the same. */
public final class Noise {
    private static final Set<String> NAMES = Set.of(
            // Focus and pointer
            "data-focus",
            "data-focused",
            "data-js-focus-visible",
            "data-has-active-descendant",
            "data-is-active-descendant",
            "data-hover",
            "data-hovered",
            "data-highlighted",
            // Where an overlay found room
            "data-side",
            "data-placement",
            "data-current-placement",
            "data-anchor-position",
            // Ids, and references to them
            "data-uid",
            "data-testid",
            "data-reactid",
            "data-ownedby",
            "data-controls",
            "data-labelledby",
            "data-describedby");

    /** Focus, position, and the hashes by which Vue and Astro scope their styles. */
    private static final List<String> PREFIXES = List.of("data-focus-", "data-popper-", "data-v-", "data-astro-cid-");

    /** React's useId in its three spellings, the counters of common libraries, and UUIDs. */
    private static final Pattern GENERATED_ID = Pattern.compile(":[rR][0-9a-vH]+:|«[rR][0-9a-vH]+»|_[rR]_[0-9a-vH]+_"
            + "|\\b(?:react-aria|radix-|mui-|downshift-|__primer_id_)\\d|\\bheadlessui-|(?:^|:)v-\\d"
            + "|\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    private Noise() {}

    public static boolean is(String name, String value) {
        return NAMES.contains(name)
                || name.endsWith("-id")
                || PREFIXES.stream().anyMatch(name::startsWith)
                || (!isPlainWord(value) && GENERATED_ID.matcher(value).find());
    }

    private static boolean isPlainWord(String value) {
        return value.chars().allMatch(c -> c >= 'a' && c <= 'z');
    }
}
