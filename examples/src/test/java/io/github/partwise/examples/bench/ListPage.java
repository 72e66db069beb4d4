package io.github.partwise.examples.bench;

import io.github.partwise.examples.support.Pages;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A banner, and a list whose items have four marked elements each. */
record ListPage(int items) {
    static final String BANNER = "[data-component=Banner]";
    static final String BANNER_TEXT = "All changes saved";
    static final String LABELS = "[data-component='ActionList.Item'] [data-part=Label]";

    private static final String HEAD = """
            <!doctype html><html lang="en"><title>List</title><link rel="icon" href="data:,">
            <style>.banner { color: #0969da }</style>
            <div class="banner" data-component="Banner" data-variant="info" role="status">%s</div>
            <ul data-component="ActionList">
            """.formatted(BANNER_TEXT);
    private static final String ITEM = """
            <li data-component="ActionList.Item" data-variant="default"><span data-part="LeadingVisual">*</span> \
            <span data-part="Label">%s</span> <span data-part="Description">Edited today</span></li>
            """;

    String[] labels() {
        return IntStream.range(0, items).mapToObj(i -> "Item " + i).toArray(String[]::new);
    }

    String html() {
        return Stream.of(labels()).map(ITEM::formatted).collect(Collectors.joining("", HEAD, "</ul>"));
    }

    /** The page as a breaking release would render it: one marker renamed in every item. */
    String htmlAfterRename() {
        return html().replace("\"Description\"", "\"Caption\"");
    }

    String url() {
        return Pages.serve(html());
    }

    @Override
    public String toString() {
        return Table.format("%,d items", items);
    }
}
