package io.github.partwise.playwright;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.PlaywrightException;
import com.microsoft.playwright.TimeoutError;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;

/**
 * Runs a script in a Chromium page's top document through the DevTools protocol, which takes a quarter less time than
 * Playwright's {@code evaluate}.
 */
final class DevTools {
    // Playwright holds each session, and the session's listener holds the value. An empty one marks a page with none.
    private static final Map<Page, WeakReference<DevTools>> OF_PAGE = Collections.synchronizedMap(new WeakHashMap<>());

    private final CDPSession session;
    private boolean calling;
    private boolean crashed;

    private DevTools(CDPSession session) {
        this.session = session;
    }

    /**
     * Returns the expression's string, or empty if the browser has no such protocol or the page is navigating, closed or
     * crashed. Playwright's own call then gives the answer, or the exception that its users know.
     *
     * @throws PlaywrightException if the script throws, or the page is frozen
     */
    static Optional<String> evaluate(Page page, String expression, Duration patience) {
        Optional<JsonObject> reply;
        try {
            reply = Watchdog.guard(patience, () -> of(page).flatMap(tools -> tools.send(expression)));
        } catch (TimeoutError frozen) {
            throw frozen;
        } catch (PlaywrightException fault) {
            return Optional.empty();
        }
        return reply.map(DevTools::resultOf);
    }

    private static Optional<DevTools> of(Page page) {
        WeakReference<DevTools> known = OF_PAGE.get(page);
        if (known != null) {
            return Optional.ofNullable(known.get());
        }
        // Stays if the browser refuses, so that it is asked once.
        OF_PAGE.put(page, new WeakReference<>(null));
        DevTools tools = new DevTools(page.context().newCDPSession(page));
        tools.session.on("Inspector.targetCrashed", event -> tools.onCrash());
        // Also tells of a crash that came earlier.
        tools.session.send("Inspector.enable");
        OF_PAGE.put(page, new WeakReference<>(tools));
        return Optional.of(tools);
    }

    /** A crashed page never answers. Listeners run inside the call that waits, so throwing here ends that call. */
    private void onCrash() {
        crashed = true;
        if (calling) {
            throw new PlaywrightException("Target crashed");
        }
    }

    private Optional<JsonObject> send(String expression) {
        if (crashed) {
            return Optional.empty();
        }
        JsonObject call = new JsonObject();
        call.addProperty("expression", expression);
        call.addProperty("returnByValue", true);
        calling = true;
        try {
            return Optional.of(session.send("Runtime.evaluate", call));
        } finally {
            calling = false;
        }
    }

    private static String resultOf(JsonObject reply) {
        JsonObject result = reply.getAsJsonObject("result");
        if (reply.has("exceptionDetails")) {
            throw new PlaywrightException(
                    result.has("description") ? result.get("description").getAsString() : result.toString());
        }
        JsonElement value = result.get("value");
        return value != null && value.isJsonPrimitive() ? value.getAsString() : "null";
    }
}
