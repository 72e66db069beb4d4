package io.github.partwise.playwright;

import com.microsoft.playwright.JSHandle;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ScreenshotCaret;
import java.time.Duration;
import java.util.List;
import java.util.Locale;

/** Takes a picture that leaves no trace. To hide the caret, Playwright writes to the style attribute of every field. */
final class Screenshots {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    /** Returns a function that puts those attributes back. */
    private static final String REMEMBER = """
            () => {
              const all = (root) => [...root.querySelectorAll('*')]
                .flatMap((e) => (e.shadowRoot instanceof ShadowRoot ? [e, ...all(e.shadowRoot)] : [e]));
              const fields = all(document)
                .filter((e) => Element.prototype.matches.call(e, 'input,textarea,[contenteditable]'))
                .map((e) => [e, e.getAttribute('style'), e.style?.cssText]);
              return () => fields.forEach(([e, written, meant]) => {
                if (e.getAttribute('style') === written || e.style.cssText !== meant) return;
                if (written === null) e.removeAttribute('style');
                else e.setAttribute('style', written);
              });
            }""";

    private Screenshots() {}

    static byte[] of(Page page) {
        // Playwright lowers the case of this option in the default locale, so in Turkish it would refuse its own word.
        if (ScreenshotCaret.INITIAL.name().toLowerCase(Locale.getDefault()).equals("initial")) {
            return page.screenshot(new Page.ScreenshotOptions().setCaret(ScreenshotCaret.INITIAL));
        }
        // A frame that has not begun to load would never answer.
        List<JSHandle> undoings = Watchdog.guard(
                PATIENCE,
                () -> page.frames().stream()
                        .filter(frame -> !frame.url().isEmpty())
                        .map(frame -> frame.evaluateHandle(REMEMBER))
                        .toList());
        try {
            return page.screenshot();
        } finally {
            for (JSHandle undo : undoings) {
                Watchdog.guard(PATIENCE, () -> String.valueOf(undo.evaluate("undo => undo()")));
                undo.dispose();
            }
        }
    }
}
