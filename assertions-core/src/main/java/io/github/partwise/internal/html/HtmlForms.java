package io.github.partwise.internal.html;

import static io.github.partwise.internal.html.HtmlPage.attribute;
import static io.github.partwise.internal.html.HtmlVisibility.tags;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** The state in which a browser would first show a form. Null says that the question does not apply. */
record HtmlForms(HtmlPage page) {
    private static final Set<String> CONTROLS = tags("button input select textarea option optgroup fieldset");
    private static final Set<String> TYPELESS =
            tags("button checkbox color file hidden image radio range reset submit");

    @Nullable
    String value(Element element) {
        List<String> selected = selected(element);
        if (selected != null) {
            return selected.isEmpty() ? "" : selected.get(0);
        } else if (element.nameIs("textarea")) {
            return element.wholeText();
        }
        return element.nameIs("input") ? HtmlInputValue.of(element, type(element)) : null;
    }

    @Nullable
    List<String> selected(Element element) {
        if (!element.nameIs("select")) {
            return null;
        }
        return chosen(element).stream()
                .map(option -> option.hasAttr("value")
                        ? option.attr("value")
                        : String.join(" ", HtmlPage.words(option.wholeText())))
                .toList();
    }

    static List<Element> chosen(Element element) {
        List<Element> options = element.getElementsByTag("option");
        List<Element> chosen =
                options.stream().filter(option -> option.hasAttr("selected")).toList();
        if (!element.hasAttr("multiple") && !chosen.isEmpty()) {
            chosen = chosen.subList(chosen.size() - 1, chosen.size());
        } else if (isDropDown(element)) {
            chosen = options.stream()
                    .filter(option -> !hasOwnOrGroupDisabled(option))
                    .limit(1)
                    .toList();
        }
        return chosen;
    }

    static boolean isDropDown(Element element) {
        return element.nameIs("select")
                && !element.hasAttr("multiple")
                && element.attr("size").matches("[01]?");
    }

    @Nullable
    String checked(Element element) {
        if (element.nameIs("input")
                && (type(element).equals("checkbox") || type(element).equals("radio"))) {
            return String.valueOf(element.hasAttr("checked") && !losesToLaterRadio(element));
        }
        String aria = element.attr("aria-checked");
        return aria.matches("true|false|mixed") ? aria : null;
    }

    /** Null for a wrapper of something disabled, which is neither enabled nor disabled. */
    @Nullable
    Boolean enabled(Element element) {
        if (isDisabled(element)) {
            return false;
        }
        for (Element at = element; at != null; at = page.renderedParent(at)) {
            if (at.attr("aria-disabled").equals("true") || (at.nameIs("button") && isDisabled(at))) {
                return false;
            }
        }
        if (CONTROLS.contains(element.normalName()) || element.is("a[href],[aria-disabled]")) {
            return true;
        }
        Element labelled = element.nameIs("label") ? page.byId(element, element.attr("for")) : null;
        boolean wrapsDisabled = page.nearest(element, HtmlForms::isMarkedDisabled) != null
                || Stream.concat(Stream.ofNullable(labelled), page.below(List.of(element)).stream())
                        .anyMatch(inner ->
                                isDisabled(inner) || inner.attr("aria-disabled").equals("true"));
        return wrapsDisabled ? null : true;
    }

    @Nullable
    Boolean editable(Element element) {
        boolean writable = !Objects.equals(enabled(element), false)
                && !element.attr("aria-readonly").equals("true");
        if (element.nameIs("input") && TYPELESS.contains(type(element))) {
            return null;
        } else if (element.nameIs("input") || element.nameIs("textarea")) {
            return writable && !element.hasAttr("readonly");
        } else if (element.nameIs("select") || isContentEditable(element)) {
            return writable;
        }
        return element.hasAttr("contenteditable") ? false : null;
    }

    boolean filled(Element element) {
        return Stream.concat(Stream.of(element), page.below(List.of(element)).stream())
                .filter(each -> each.nameIs("input") && !TYPELESS.contains(type(each)) && !"".equals(value(each)))
                .anyMatch(each -> each.equals(element)
                        || new HtmlVisibility(page).whyHidden(each).isEmpty());
    }

    private static boolean isMarkedDisabled(Element element) {
        return element.hasAttr("disabled")
                || (element.hasAttr("data-disabled")
                        && !element.attr("data-disabled").equals("false"));
    }

    private static boolean isContentEditable(Element element) {
        for (Element at = element; at != null; at = at.parentElement()) {
            String setting = attribute(at, "contenteditable");
            if (setting != null && setting.matches("(?i)|true|false|plaintext-only")) {
                return !setting.equalsIgnoreCase("false");
            }
        }
        return false;
    }

    private static boolean isDisabled(Element element) {
        if (!CONTROLS.contains(element.normalName())) {
            return false;
        }
        for (Element child = element, at = element.parentElement(); at != null; child = at, at = at.parentElement()) {
            boolean disables = at.nameIs("select")
                    || (at.nameIs("fieldset") && !child.equals(HtmlVisibility.firstChild(at, "legend")));
            if (disables && at.hasAttr("disabled")) {
                return true;
            }
        }
        return hasOwnOrGroupDisabled(element);
    }

    private static boolean hasOwnOrGroupDisabled(Element element) {
        Element group = element.parentElement();
        return element.hasAttr("disabled") || (group != null && group.nameIs("optgroup") && group.hasAttr("disabled"));
    }

    private boolean losesToLaterRadio(Element input) {
        if (!type(input).equals("radio") || input.attr("name").isEmpty()) {
            return false;
        }
        List<Element> group = page.tree(input).select("input[type=radio][checked]").stream()
                .filter(other -> other.attr("name").equals(input.attr("name")))
                .filter(other -> Objects.equals(formOf(other), formOf(input)))
                .toList();
        return !group.get(group.size() - 1).equals(input);
    }

    private @Nullable Element formOf(Element input) {
        return input.hasAttr("form") ? page.byId(input, input.attr("form")) : input.closest("form");
    }

    private static String type(Element input) {
        return input.attr("type").toLowerCase(Locale.ROOT);
    }
}
