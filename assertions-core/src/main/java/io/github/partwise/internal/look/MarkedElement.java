package io.github.partwise.internal.look;

import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * One marked element, with its markers as the page spells them. A look returns these in document order.
 *
 * @param depth how many marked elements of the same look stand above it
 * @param attributes its state attributes by full name, such as {@code data-variant}, less the markers themselves
 * @param text the text that it shows outside any marked descendant; empty when the look did not ask for text
 */
public record MarkedElement(
        int depth,
        @Nullable String component,
        @Nullable String part,
        String tag,
        @Nullable String role,
        SortedMap<String, String> attributes,
        String text) {

    MarkedElement alike(int otherDepth, String otherText) {
        return new MarkedElement(otherDepth, component, part, tag, role, attributes, otherText);
    }
}
