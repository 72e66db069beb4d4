package io.github.partwise.selenium;

import java.util.List;
import java.util.logging.Level;
import java.util.regex.Pattern;
import org.openqa.selenium.JavascriptExecutor;
import org.openqa.selenium.UnsupportedCommandException;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/**
 * Reads the console through WebDriver's log, which spans many pages and is emptied by each reading. So the entries are
 * kept in the document that logged them: any screen finds them there, and they go when it goes.
 */
final class Console {
    private static final String KEEP = """
            const kept = (document[Symbol.for('partwise.warnings')] ??= []);
            for (const [time, message] of arguments[0]) if (time >= performance.timeOrigin) kept.push(message);
            return kept;
            """;

    /** The script's address, line and column, which could hold any word that a check looks for. */
    private static final Pattern SOURCE = Pattern.compile("^\\S* \\d+(?::\\d+)? ");

    private Console() {}

    static List<String> warnings(WebDriver driver) {
        List<List<Object>> fresh = log(driver).stream()
                .filter(entry -> entry.getLevel().intValue() >= Level.WARNING.intValue())
                .map(entry -> List.<Object>of(entry.getTimestamp(), text(entry)))
                .toList();
        return ((JavascriptExecutor) driver).executeScript(KEEP, fresh) instanceof List<?> kept
                ? kept.stream().map(String::valueOf).toList()
                : List.of();
    }

    private static List<LogEntry> log(WebDriver driver) {
        try {
            return driver.manage().logs().get(LogType.BROWSER).getAll();
        } catch (UnsupportedCommandException e) {
            throw new UnsupportedOperationException(
                    "This browser's WebDriver does not give its console. Use Chromium, or PlaywrightScreen.", e);
        }
    }

    /** The log writes each string that was logged as JSON. */
    private static String text(LogEntry entry) {
        String arguments = SOURCE.matcher(entry.getMessage()).replaceFirst("");
        StringBuilder text = new StringBuilder();
        for (int at = 0; at < arguments.length(); at++) {
            char c = arguments.charAt(at);
            if (c == '\\'
                    && arguments
                            .substring(at + 1, Math.min(at + 6, arguments.length()))
                            .matches("u\\p{XDigit}{4}")) {
                text.append((char) Integer.parseInt(arguments, at + 2, at + 6, 16));
                at += 5;
            } else if (c == '\\' && at + 1 < arguments.length()) {
                char escaped = arguments.charAt(++at);
                int known = "nrt".indexOf(escaped);
                text.append(known < 0 ? escaped : "\n\r\t".charAt(known));
            } else if (c != '"') {
                text.append(c);
            }
        }
        return text.toString();
    }
}
