package io.github.partwise.internal.html;

import com.google.gson.JsonArray;
import io.github.partwise.internal.html.HtmlConvention.Spelling;
import io.github.partwise.internal.html.HtmlQuery.Matches;
import io.github.partwise.internal.look.Json;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** What the report of a run records of static HTML: the twin of {@code evidence.js} and {@code coverage.js}. */
record HtmlRecords(HtmlPage page, HtmlConvention convention, HtmlQuery query) {

    Element componentOf(Element match, Matches among) {
        if (match instanceof Document document) {
            return document.body();
        }
        Element component = page.nearest(
                among.owners().getOrDefault(match, match),
                element -> !convention.componentNames(element).isEmpty());
        return component == null ? match : component;
    }

    List<JsonArray> markup(Element root, int most) {
        List<JsonArray> rows = new ArrayList<>();
        visit(root, 0, most, rows);
        return rows;
    }

    private void visit(Node node, int depth, int most, List<JsonArray> rows) {
        if (rows.size() < most && node instanceof TextNode text) {
            rows.add(Json.array(depth, text.getWholeText()));
        } else if (rows.size() < most && node instanceof Element element) {
            rows.add(Json.array(depth, element.tagName(), HtmlFacts.attributes(element, name -> true)));
            page.renderedChildren(element).forEach(child -> visit(child, depth + 1, most, rows));
        }
    }

    List<JsonArray> markers(Element element, String componentAttribute) {
        List<String> names = convention.componentNames(element);
        Spelling spelling = convention.spelling(element);
        List<JsonArray> found = new ArrayList<>();
        names.stream().limit(1).forEach(name -> found.add(Json.array(name, null)));
        if (spelling.part() == null && (!names.isEmpty() || spelling.component() == null)) {
            return found;
        }
        query.ownersOf(element).entrySet().stream().limit(1).forEach(owner -> {
            String component = convention.componentNames(owner.getKey()).stream()
                    .findFirst()
                    .orElseGet(() -> owner.getKey().attr(componentAttribute));
            owner.getValue().stream()
                    .limit(componentAttribute.isEmpty() ? Long.MAX_VALUE : 1)
                    .forEach(part -> found.add(Json.array(component, part)));
        });
        return found;
    }
}
