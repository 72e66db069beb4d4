package io.github.partwise.internal.html;

import com.google.gson.JsonArray;
import io.github.partwise.internal.html.HtmlConvention.Spelling;
import io.github.partwise.internal.html.HtmlQuery.Matches;
import io.github.partwise.internal.look.Backend;
import io.github.partwise.internal.look.Fact;
import io.github.partwise.internal.look.Json;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Reads facts from static HTML, in the form in which the page script gives them. */
record HtmlFacts(HtmlPage page, HtmlConvention convention, HtmlQuery query) {

    interface Reader {
        @Nullable
        Object read(Element element, Matches among);
    }

    /** Refuses a fact that markup does not settle. */
    Reader reader(Fact<?> fact) {
        HtmlForms forms = new HtmlForms(page);
        HtmlRecords records = new HtmlRecords(page, convention, query);
        List<?> arguments = fact.arguments();
        return switch (fact.module() + "." + fact.name()) {
            case "facts.text" -> (e, among) -> HtmlText.of(page, e);
            case "facts.label" -> (e, among) -> label(e);
            case "facts.attributes" -> (e, among) -> attributes(e, name -> true);
            case "facts.state" -> (e, among) -> convention.state(e, (String) arguments.get(0));
            case "facts.states" -> (e, among) -> states(e);
            case "facts.hidden" ->
                (e, among) -> new HtmlVisibility(page)
                        .whyHidden(e)
                        .map(cause -> Json.array(cause.reason(), label(cause.culprit())))
                        .orElse(null);
            case "facts.componentNames" -> (e, among) -> convention.componentNames(e);
            case "facts.componentsBelow" ->
                (e, among) -> page.below(List.of(e)).stream()
                        .flatMap(inner -> convention.componentNames(inner).stream())
                        .distinct()
                        .toList();
            case "facts.owners" ->
                (e, among) -> query.ownersOf(e).entrySet().stream()
                        .map(owner -> Json.array(label(owner.getKey()), owner.getValue()))
                        .toList();
            case "facts.owned" -> (e, among) -> query.isOwned(e);
            case "facts.parts" -> (e, among) -> parts(among.only(List.of(e)));
            case "markers.marked", "markers.allMarked" ->
                (e, among) -> marked(e, (Boolean) arguments.get(0), (Integer) arguments.get(1));
            case "survey.survey" ->
                (e, among) -> new HtmlSurvey(page, convention, this::label)
                        .of(e, (List<?>) arguments.get(0), (Integer) arguments.get(1));
            case "evidence.tree" ->
                (e, among) -> marked(records.componentOf(e, among), true, (Integer) arguments.get(0));
            case "evidence.markup" ->
                (e, among) -> records.markup(records.componentOf(e, among), (Integer) arguments.get(0));
            case "coverage.markers" -> (e, among) -> records.markers(e, (String) arguments.get(0));
            case "forms.value" -> (e, among) -> forms.value(e);
            case "forms.filled" -> (e, among) -> forms.filled(e);
            case "forms.selected" -> (e, among) -> forms.selected(e);
            case "forms.checked" -> (e, among) -> forms.checked(e);
            case "forms.enabled" -> (e, among) -> forms.enabled(e);
            case "forms.editable" -> (e, among) -> forms.editable(e);
            default -> throw Backend.needsBrowser(fact.subject());
        };
    }

    private JsonArray label(Element element) {
        Spelling spelling = convention.spelling(element);
        return Json.array(
                spelling.component(),
                spelling.part(),
                element.tagName(),
                HtmlPage.attribute(element, "id"),
                HtmlPage.words(element.attr("class")).stream().findFirst().orElse(null));
    }

    private List<String> states(Element element) {
        return attributes(element, name -> convention.holdsState(element, name));
    }

    static List<String> attributes(Element element, Predicate<String> wanted) {
        List<String> pairs = new ArrayList<>();
        for (Attribute attribute : element.attributes()) {
            if (wanted.test(attribute.getKey())) {
                pairs.add(attribute.getKey());
                pairs.add(attribute.getValue());
            }
        }
        return pairs;
    }

    private Iterable<Set<String>> parts(Matches owner) {
        Map<Element, Set<String>> found = new LinkedHashMap<>();
        query.ownedParts(owner, (names, part) -> {
            if (!names.isEmpty()) {
                found.computeIfAbsent(part, key -> new LinkedHashSet<>()).addAll(names);
            }
            // Declining lets every owner have its say.
            return false;
        });
        return found.values();
    }

    private List<JsonArray> marked(Element scope, boolean withText, int most) {
        Map<Element, Integer> depths = new HashMap<>();
        List<JsonArray> rows = new ArrayList<>();
        Map<List<?>, Integer> firstOfShape = new HashMap<>();
        Predicate<Element> isMarked = element -> convention.spelling(element).isMarked();
        Stream.concat(Stream.of(scope), page.below(List.of(scope)).stream())
                .filter(isMarked)
                .limit(most)
                .forEachOrdered(element -> {
                    int depth = depths.getOrDefault(page.nearest(page.parent(element), depths::containsKey), -1) + 1;
                    depths.put(element, depth);
                    Spelling spelling = convention.spelling(element);
                    String text = withText ? HtmlText.of(page, element, isMarked) : "";
                    String role = HtmlPage.attribute(element, "role");
                    List<String> states = states(element);
                    Integer first = firstOfShape.putIfAbsent(
                            Arrays.asList(spelling, element.tagName(), role, states), rows.size());
                    rows.add(
                            first != null
                                    ? Json.array(depth, text, first)
                                    : Json.array(
                                            depth,
                                            text,
                                            spelling.component(),
                                            spelling.part(),
                                            element.tagName(),
                                            role,
                                            states));
                });
        return rows;
    }
}
