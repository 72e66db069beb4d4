package io.github.partwise.internal.look;

import static io.github.partwise.internal.look.Json.optional;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.function.Supplier;

/** The facts that follow from markup, which every back end knows. */
public final class Facts {
    public static final Fact<String> TEXT = basic("text", JsonElement::getAsString);
    public static final Fact<Label> LABEL = basic("label", Label::of);
    public static final Fact<SortedMap<String, String>> ATTRIBUTES = basic("attributes", Json::pairs);
    public static final Fact<SortedMap<String, String>> STATES = basic("states", Json::pairs);
    public static final Fact<Optional<Hidden>> HIDDEN = basic("hidden", optional(Hidden::of));
    public static final Fact<List<String>> COMPONENT_NAMES = basic("componentNames", Json::strings);
    public static final Fact<List<String>> COMPONENTS_BELOW = basic("componentsBelow", Json::strings);

    /** For each part that a part step could find from the element, the names that find it. */
    public static final Fact<List<List<String>>> PARTS = basic("parts", json -> Json.list(json, Json::strings));

    /** Whether the element is, or lies in, a component. Only then can it have parts. */
    public static final Fact<Boolean> OWNED = basic("owned", JsonElement::getAsBoolean);

    /** The elements that have this one as a part, nearest first. */
    public static final Fact<List<Owner>> OWNERS = basic("owners", json -> Json.list(json, Owner::of));

    /** Whether the element is, or shows, an input with something typed in it. */
    public static final Fact<Boolean> FILLED =
            new Fact<>("forms", "filled", "filled", List.of(), JsonElement::getAsBoolean);

    // Each of these is empty for an element to which the question does not apply.
    public static final Fact<Optional<String>> VALUE = form("value", JsonElement::getAsString);
    public static final Fact<Optional<List<String>>> SELECTED = form("selected", Json::strings);
    public static final Fact<Optional<String>> CHECKED = form("checked", JsonElement::getAsString);
    public static final Fact<Optional<Boolean>> ENABLED = form("enabled", JsonElement::getAsBoolean);
    public static final Fact<Optional<Boolean>> EDITABLE = form("editable", JsonElement::getAsBoolean);

    private Facts() {}

    /** An owner, and the names that the part has there. */
    public record Owner(Label label, List<String> names) {
        static Owner of(JsonElement json) {
            JsonArray pair = json.getAsJsonArray();
            return new Owner(Label.of(pair.get(0)), Json.strings(pair.get(1)));
        }
    }

    public static Fact<Optional<String>> state(String name) {
        return new Fact<>("facts", "state", "state", List.of(name), optional(JsonElement::getAsString));
    }

    /** The first {@code most} marked elements at and below the match. */
    public static Fact<List<MarkedElement>> marked(boolean withText, int most) {
        return new Fact<>("markers", "marked", "markers", List.of(withText, most), Facts::rows);
    }

    /** All of them. Where there are {@code tooMany}, a browser answers null rather than read them. */
    public static Fact<List<MarkedElement>> allMarked(
            boolean withText, int tooMany, Supplier<RuntimeException> refusal) {
        return new Fact<>(
                "markers",
                "allMarked",
                "markers",
                List.of(withText, tooMany),
                json -> optional(Facts::rows).apply(json).orElseThrow(refusal));
    }

    /** A row is depth and text, and then either the markers and state or the index of an earlier row that has them. */
    private static List<MarkedElement> rows(JsonElement json) {
        List<MarkedElement> rows = new ArrayList<>();
        for (JsonElement each : json.getAsJsonArray()) {
            JsonArray row = each.getAsJsonArray();
            int depth = row.get(0).getAsInt();
            String text = row.get(1).getAsString();
            rows.add(
                    row.size() == 3
                            ? rows.get(row.get(2).getAsInt()).alike(depth, text)
                            : new MarkedElement(
                                    depth,
                                    Json.stringOrNull(row.get(2)),
                                    Json.stringOrNull(row.get(3)),
                                    row.get(4).getAsString(),
                                    Json.stringOrNull(row.get(5)),
                                    Json.pairs(row.get(6)),
                                    text));
        }
        return rows;
    }

    private static <T> Fact<T> basic(String name, Function<JsonElement, T> decoder) {
        return new Fact<>("facts", name, name, List.of(), decoder);
    }

    private static <T> Fact<Optional<T>> form(String name, Function<JsonElement, T> decoder) {
        return new Fact<>("forms", name, name, List.of(), optional(decoder));
    }
}
