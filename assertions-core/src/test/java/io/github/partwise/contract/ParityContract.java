package io.github.partwise.contract;

import static io.github.partwise.PartwiseAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.partwise.Convention;
import io.github.partwise.Looks;
import io.github.partwise.Query;
import io.github.partwise.Screen;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** On random markup, the page script selects what the jsoup back end selects. */
@Tag("browser")
class ParityContract extends ContractTestBase {
    private static final List<String> COMPONENTS = List.of(
            "A",
            "A.B",
            "A.P",
            "A.BP",
            "A.B.P",
            "Button",
            "text",
            "buttonContent",
            "GroupHeadingWrap",
            "ActionList.Group");
    private static final List<String> PARTS = List.of("P", "B", "Label", "Content", "Heading");
    private static final List<String> ARK_PARTS = List.of("root", "content", "trigger", "item", "positioner");
    private static final List<String> SCOPES = List.of("a", "b", "rootless");
    private static final List<String> TAGS = List.of("div", "span", "x-a", "x-b", "section", "details", "summary");

    private record Dialect(Convention convention, List<String> components, List<String> parts) {}

    private static final List<Dialect> DIALECTS = List.of(
            new Dialect(Convention.standard(), COMPONENTS, PARTS),
            new Dialect(Convention.attributes("data-scope", "data-slot"), SCOPES, PARTS),
            new Dialect(Convention.dotted(), COMPONENTS.subList(0, 3), PARTS.subList(0, 2)),
            new Dialect(Convention.primer(), COMPONENTS, PARTS),
            new Dialect(Convention.ark(), SCOPES, ARK_PARTS),
            new Dialect(Convention.shadowParts(), List.of("x-a", "x-b"), PARTS));

    private Random random;
    private int ids;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void bothSelectTheSameElementsInDocumentOrder(long seed) {
        random = new Random(seed);
        String html =
                "<body>" + IntStream.range(0, 12).mapToObj(i -> element(0)).collect(Collectors.joining());
        Screen live = render(html);
        Screen parsed = Screen.ofHtml("<!doctype html>" + html);

        for (Dialect dialect : DIALECTS) {
            int found = 0;
            for (int i = 0; i < 25; i++) {
                Function<Screen, Query> query = query(dialect);
                List<Integer> expected = ids(query.apply(parsed));
                assertThat(ids(query.apply(live)))
                        .as("%s under %s", query.apply(live), dialect.convention())
                        .isEqualTo(expected)
                        .isSorted()
                        .doesNotHaveDuplicates();
                assertThat(query.apply(live).texts())
                        .as("texts of %s", query.apply(live))
                        .isEqualTo(query.apply(parsed).texts());
                found += expected.isEmpty() ? 0 : 1;
            }
            assertThat(found)
                    .as("queries with a match under %s", dialect.convention())
                    .isGreaterThan(4);
        }
    }

    private static List<Integer> ids(Query query) {
        return Looks.ids(query).stream()
                .map(id -> Integer.valueOf(id.substring(1)))
                .toList();
    }

    private Function<Screen, Query> query(Dialect dialect) {
        String name = pick(dialect.components());
        Function<Screen, Query> query = random.nextInt(5) == 0
                ? screen -> screen.with(dialect.convention()).select("span")
                : screen -> screen.with(dialect.convention()).component(name);
        for (int steps = 1 + random.nextInt(2); steps > 0; steps--) {
            query = query.andThen(step(pick(dialect.components()), pick(dialect.parts())));
        }
        return query;
    }

    private UnaryOperator<Query> step(String component, String part) {
        return switch (random.nextInt(12)) {
            case 0 -> query -> query.component(component);
            case 1 -> query -> query.select("div span, x-a > *:not(template)");
            case 2 -> Query::controlled;
            case 3 -> query -> query.withState("on");
            case 4 -> query -> query.containingText("t1");
            case 5 -> Query::last;
            default -> query -> query.part(part);
        };
    }

    private String element(int depth) {
        String tag = pick(TAGS);
        String scope = pick(SCOPES);
        StringBuilder html = new StringBuilder("<" + tag + " id=e" + ids++);
        html.append(sometimes(60, " data-component=" + pick(COMPONENTS)));
        html.append(
                random.nextBoolean()
                        ? " data-scope=" + scope + " data-part="
                                + pick(ARK_PARTS.subList(scope.equals("rootless") ? 1 : 0, ARK_PARTS.size()))
                        : sometimes(80, " data-part=" + pick(PARTS)));
        html.append(sometimes(50, " data-slot=" + pick(PARTS)));
        html.append(sometimes(70, " part='" + pick(PARTS) + " " + pick(PARTS) + "'"));
        html.append(sometimes(50, " exportparts='" + pick(PARTS) + ", " + pick(PARTS) + ": " + pick(PARTS) + "'"));
        html.append(sometimes(40, " data-on=" + random.nextBoolean()));
        html.append(sometimes(20, " aria-controls=e" + random.nextInt(200)));
        html.append(sometimes(20, " aria-labelledby=e" + random.nextInt(200)));
        html.append(sometimes(5, " hidden")).append(sometimes(70, " open")).append('>');
        if (tag.startsWith("x-") && depth < 5) {
            html.append("<template shadowrootmode=open>").append(children(depth));
            html.append("<slot id=e").append(ids++).append("></slot></template>");
        }
        return html.append(sometimes(60, "t" + random.nextInt(3)))
                .append(children(depth))
                .append("</" + tag + ">")
                .toString();
    }

    private String children(int depth) {
        int count = depth >= 5 ? 0 : random.nextInt(4);
        return IntStream.range(0, count).mapToObj(i -> element(depth + 1)).collect(Collectors.joining());
    }

    private String sometimes(int percent, String text) {
        return random.nextInt(100) < percent ? text : "";
    }

    private String pick(List<String> values) {
        return values.get(random.nextInt(values.size()));
    }
}
