package io.github.partwise.internal.html;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;

/** What markup, inline styles and HTML's own defaults say about being seen. Style sheets are not read. */
record HtmlVisibility(HtmlPage page) {
    private static final Set<String> UNRENDERED = tags(
            "annotation annotation-xml area base basefont datalist head link meta noembed noframes param rp script style template title");
    private static final Set<String> BLOCKS = tags("address article aside blockquote body caption center col colgroup"
            + " dd details dialog dir div dl dt fieldset figcaption figure footer foreignobject form h1 h2 h3 h4 h5 h6"
            + " header hgroup hr html legend li listing main menu nav ol optgroup option p plaintext pre search section"
            + " summary table tbody td text tfoot th thead tr ul xmp");
    /** What these hold is a fallback, or a template for other shapes. */
    private static final Set<String> UNPAINTED =
            tags("canvas video audio progress meter noscript defs symbol clippath mask marker pattern");

    private static final Map<String, String> INITIAL = Map.of("display", "inline", "visibility", "visible");
    private static final Pattern NOTHING = Pattern.compile("-[\\d.]+%?|\\+?(0+\\.?0*|\\.0+)%?");
    private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?\\*/");

    /** A reason that the page script gives too, and the element at fault. */
    record Cause(String reason, Element culprit) {}

    static Set<String> tags(String names) {
        return Set.of(names.split(" ", -1));
    }

    Optional<Cause> whyHidden(Element element) {
        Element child = null;
        for (Element at = element; at != null; child = at, at = page.renderedParent(at)) {
            String reason = whyWhollyHidden(at);
            if (reason != null) {
                return Optional.of(new Cause(reason, at));
            }
            if (child == null) {
                continue;
            }
            if (page.shadow(at) != null && at.equals(child.parent())) {
                return Optional.of(new Cause("unslotted", child));
            } else if (isFoldedAway(at, child)) {
                return Optional.of(new Cause("details", at));
            } else if (skipsContent(at)) {
                return Optional.of(new Cause("content-visibility", at));
            } else if (!page.assigned(at).isEmpty() && at.equals(child.parent())) {
                return Optional.of(new Cause("size", element));
            }
        }
        if (isUnpainted(element)) {
            return Optional.of(new Cause("size", element));
        }
        boolean boxless = display(element).equals("contents");
        if (boxless && page.renderedChildren(element).stream().anyMatch(inner -> isSeen(inner, element))) {
            return Optional.empty();
        }
        return Optional.ofNullable(sourceOfInvisibility(element))
                .map(source -> new Cause("visibility", source))
                .or(() -> boxless ? Optional.of(new Cause("size", element)) : Optional.empty());
    }

    private boolean isUnpainted(Element element) {
        Predicate<Element> hides = above -> UNPAINTED.contains(above.normalName()) || HtmlForms.isDropDown(above);
        boolean awaitsSearch = element.hasAttr("hidden")
                && skipsContent(element)
                && display(element).equals("block");
        return awaitsSearch || element.nameIs("noscript") || page.nearest(page.parent(element), hides) != null;
    }

    private boolean isSeen(Node child, Element parent) {
        return child instanceof Element element
                ? whyHidden(element).isEmpty()
                : child instanceof TextNode text && !text.isBlank() && sourceOfInvisibility(parent) == null;
    }

    /** The outermost element of the unbroken run from which this one inherits {@code visibility: hidden}. */
    @Nullable
    Element sourceOfInvisibility(Element element) {
        Element source = null;
        for (Element at = element; at != null && !style(at, "visibility").equals("visible"); ) {
            source = isShown(at, true) ? source : at;
            at = page.renderedParent(at);
        }
        return source;
    }

    /** What hides the element together with all that it holds. */
    static @Nullable String whyWhollyHidden(Element element) {
        String display = display(element);
        if (display.equals("none")) {
            return element.hasAttr("hidden") ? "hidden" : "display";
        }
        return NOTHING.matcher(style(element, "opacity")).matches() && !display.equals("contents") ? "opacity" : null;
    }

    /** The element's {@code visibility}, given its parent's. */
    static boolean isShown(Element element, boolean inherited) {
        String visibility = style(element, "visibility");
        return visibility.equals("visible")
                || (inherited && !visibility.equals("hidden") && !visibility.equals("collapse"));
    }

    static boolean skipsContent(Element element) {
        return element.attr("hidden").equalsIgnoreCase("until-found")
                || style(element, "content-visibility").equals("hidden");
    }

    static boolean isFoldedAway(Element parent, Node child) {
        return parent.nameIs("details") && !parent.hasAttr("open") && !child.equals(firstChild(parent, "summary"));
    }

    static @Nullable Element firstChild(Element parent, String tag) {
        Element child = parent.firstElementChild();
        while (child != null && !child.nameIs(tag)) {
            child = child.nextElementSibling();
        }
        return child;
    }

    static String display(Element element) {
        String tag = element.normalName();
        String inline = style(element, "display");
        boolean outOfFlow = style(element, "position").matches("absolute|fixed")
                || style(element, "float").matches("left|right|inline-.*");
        if ((tag.equals("input") && element.attr("type").equalsIgnoreCase("hidden"))
                || (tag.equals("audio") && !element.hasAttr("controls"))) {
            return "none";
        } else if (!inline.isEmpty()) {
            return outOfFlow && inline.startsWith("inline") ? "block" : inline;
        }
        boolean closed = (tag.equals("dialog") || element.hasAttr("popover"))
                && !(tag.equals("dialog") && element.hasAttr("open"));
        if (closed
                || UNRENDERED.contains(tag)
                || (element.hasAttr("hidden") && !isSvg(element) && !skipsContent(element))) {
            return "none";
        }
        Element parent = element.parentElement();
        boolean item = parent != null && style(parent, "display").matches("(inline-)?(flex|grid)");
        return item || outOfFlow || BLOCKS.contains(tag) ? "block" : tag.equals("slot") ? "contents" : "inline";
    }

    private static boolean isSvg(Element element) {
        return element.tag().namespace().equals(Parser.NamespaceSvg);
    }

    /** The value that the {@code style} attribute, or one of SVG's own, gives a property, in lower case; empty if none. */
    private static String style(Element element, String property) {
        String style = HtmlPage.attribute(element, "style");
        String found = isSvg(element) ? element.attr(property).strip().toLowerCase(Locale.ROOT) : "";
        if (style == null) {
            return found;
        }
        boolean important = false;
        for (String declaration :
                COMMENT.matcher(style.toLowerCase(Locale.ROOT)).replaceAll("").split(";", -1)) {
            String[] pair = declaration.split(":", 2);
            if (pair.length == 2 && pair[0].strip().equals(property) && (!important || pair[1].contains("!"))) {
                important = pair[1].contains("!");
                found = pair[1].replaceFirst("!\\s*important", "").strip();
            }
        }
        return found.equals("initial") ? INITIAL.getOrDefault(property, "") : found;
    }
}
