package io.github.partwise.spi;

import java.util.List;

/**
 * Two ways to reach the one match of a query, of which an adapter takes the one that suits its driver.
 *
 * @param function a function, as {@link PageDriver} describes them, that returns the element or {@code null}
 * @param path one hop for the document, and one more for each shadow tree on the way
 */
public record Located(String function, List<Hop> path) {

    /**
     * The way through one tree.
     *
     * @param child the index of the child of the shadow root at which to start; -1 for the document's root element
     * @param xpath leads from that element to the match, or to the host of the next hop
     */
    public record Hop(int child, String xpath) {}
}
