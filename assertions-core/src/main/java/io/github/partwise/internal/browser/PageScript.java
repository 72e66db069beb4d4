package io.github.partwise.internal.browser;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import io.github.partwise.internal.look.Fact;
import io.github.partwise.internal.look.Json;
import io.github.partwise.internal.look.Request;
import io.github.partwise.internal.query.Rules;
import io.github.partwise.internal.query.Steps;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** Writes the short function that one look sends, and the long one that installs what a document lacks. */
final class PageScript {
    /** How an answer starts when modules are missing. The names of those that are there follow. */
    static final String MISSING = "?";

    // Two JVMs, perhaps with two versions of Partwise, may share one remote page.
    private static final String HOME =
            "'__partwise_" + UUID.randomUUID().toString().substring(0, 8) + "'";
    private static final List<String> EVERYDAY = List.of("look", "facts", "markers", "forms", "css");
    private static final Map<Rules, ScriptModule> TABLES = new ConcurrentHashMap<>();

    private final Map<String, ScriptModule> needed = new LinkedHashMap<>();
    private final String call;

    PageScript(Rules rules, JsonElement framing, List<Request> requests) {
        need(ScriptModule.named("look"));
        if (!rules.renames().isEmpty()) {
            need(table(rules));
        }
        call = "m.look.look(m,r," + rules(rules) + "," + literal(framing) + "," + literal(encode(requests)) + ")";
    }

    /** A function that returns the only match of the steps, or null. A look must have come before. */
    static String only(Rules rules, Steps steps) {
        return "r=>{const m=window[" + HOME + "];return m&&" + rules(rules) + "?m.look.only(r," + rules(rules) + ","
                + literal(encode(steps)) + "):null}";
    }

    String function() {
        String present = needed.keySet().stream().map(ScriptModule::reference).collect(Collectors.joining("&&"));
        return "r=>{const m=window[" + HOME + "]||{};return " + present + "?" + call + ":'" + MISSING
                + "'+Object.keys(m)}";
    }

    /** The same look, after installing the modules that the page's answer does not list. */
    String installing(String answer) {
        Set<String> seen = new LinkedHashSet<>(List.of(answer.substring(1).split(",", -1)));
        StringBuilder source = new StringBuilder("r=>{if(!window[" + HOME + "]){");
        // After a navigation in between, the modules that were listed are gone too.
        source.append(answer.equals(MISSING) ? "" : "return '" + MISSING + "';");
        source.append("Object.defineProperty(window," + HOME + ",{value:{}})}const m=window[" + HOME + "];\n");
        EVERYDAY.forEach(name -> install(ScriptModule.named(name), seen, source));
        needed.values().forEach(module -> install(module, seen, source));
        return source.append("return ").append(call).append('}').toString();
    }

    private static void install(ScriptModule module, Set<String> seen, StringBuilder source) {
        if (seen.add(module.name())) {
            module.imports().forEach(name -> install(ScriptModule.named(name), seen, source));
            source.append(ScriptModule.reference(module.name())).append("??=");
            source.append(module.expression()).append(";\n");
        }
    }

    private void need(ScriptModule module) {
        needed.put(module.name(), module);
    }

    /** A table of old values is installed like a module, so that it does not travel with each look. */
    private static String rules(Rules rules) {
        return rules.renames().isEmpty()
                ? literal(encode(rules))
                : ScriptModule.reference(table(rules).name());
    }

    private static ScriptModule table(Rules rules) {
        return TABLES.computeIfAbsent(
                rules, key -> new ScriptModule("rules-" + UUID.randomUUID(), List.of(), literal(encode(key))));
    }

    private JsonArray encode(List<Request> requests) {
        JsonArray all = new JsonArray();
        for (Request request : requests) {
            JsonArray facts = new JsonArray();
            for (Fact<?> fact : request.facts()) {
                need(ScriptModule.named(fact.module()));
                JsonArray encoded = Json.array(fact.module(), fact.name());
                fact.arguments().forEach(argument -> encoded.add(Json.of(argument)));
                facts.add(encoded);
            }
            all.add(Json.array(encode(request.steps()), facts, request.single(), encode(request.nested())));
        }
        return all;
    }

    static JsonElement encode(Steps steps) {
        return Json.of(steps.list().stream()
                .map(step -> Json.array(step.kind().name(), step.first(), step.second()))
                .toList());
    }

    private static JsonElement encode(Rules rules) {
        List<JsonArray> renames = rules.renames().stream()
                .map(row -> Json.array(row.attribute(), row.value(), row.within(), row.toPart(), row.name()))
                .toList();
        return Json.array(rules.kind().name(), rules.componentAttribute(), rules.partAttribute(), renames);
    }

    /** JSON is a JavaScript literal, so text stays text. In ASCII it also survives every transport. */
    private static String literal(JsonElement json) {
        StringBuilder ascii = new StringBuilder();
        json.toString().chars().forEach(c -> {
            if (c < 0x7F) {
                ascii.append((char) c);
            } else {
                ascii.append(String.format(Locale.ROOT, "\\u%04x", c));
            }
        });
        return ascii.toString();
    }
}
