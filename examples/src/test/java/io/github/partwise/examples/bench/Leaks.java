package io.github.partwise.examples.bench;

import static io.github.partwise.PartwiseAssertions.assertThat;

import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import io.github.partwise.Query;
import io.github.partwise.examples.support.Chromium;
import io.github.partwise.examples.support.Driver;
import java.lang.management.ManagementFactory;
import java.util.Map;

/** Whether many checks on one document leave anything behind, in the JVM or in the page. */
final class Leaks {
    /** With fewer, compiled code and type feedback outweigh a small leak, so there is no verdict. */
    static final int CHECKS = 100_000;

    // Less than the smallest object, were one kept for each check.
    private static final int NOISE_BYTES = 8;

    private record Heaps(double jvm, double page) {}

    private Leaks() {}

    static void measure(int checks) {
        for (Driver driver : Driver.values()) {
            Table.heading("Live heap on " + driver, "before", "after", "each");
            Query banner = driver.visit(new ListPage(200).url()).component("Banner");
            Runnable check = () -> assertThat(banner).hasText(ListPage.BANNER_TEXT);
            repeat(checks / 20, check);
            Heaps start = heaps(driver);
            repeat(checks, check);
            Heaps checked = heaps(driver);
            // A control: what the driver itself keeps of each call is no leak of ours.
            repeat(checks / 10, () -> driver.evaluate("0"));
            Heaps end = heaps(driver);

            boolean judged = checks >= CHECKS;
            row("JVM", checks, "checks", start.jvm(), checked.jvm(), judged);
            row("page", checks, "checks", start.page(), checked.page(), judged);
            row("JVM", checks / 10, "empty calls", checked.jvm(), end.jvm(), false);
            row("page", checks / 10, "empty calls", checked.page(), end.page(), false);
            Checks.rest(driver);
        }
    }

    private static void row(String heap, int count, String calls, double before, double after, boolean judged) {
        double bytesEach = 1e3 * (after - before) / count;
        Table.row(
                Table.format("%s, %,d %s", heap, count, calls),
                Table.figure(before, "kB"),
                Table.figure(after, "kB"),
                Table.format("%.1f B", bytesEach),
                judged ? Table.verdict("under " + NOISE_BYTES + " B", bytesEach < NOISE_BYTES) : "");
    }

    private static void repeat(int times, Runnable work) {
        for (int i = 0; i < times; i++) {
            work.run();
        }
    }

    private static Heaps heaps(Driver driver) {
        double page = driver == Driver.SELENIUM ? seleniumPageHeap() : playwrightPageHeap();
        var memory = ManagementFactory.getMemoryMXBean();
        memory.gc();
        return new Heaps(memory.getHeapMemoryUsage().getUsed() / 1e3, page / 1e3);
    }

    private static double seleniumPageHeap() {
        Chromium.selenium().executeCdpCommand("HeapProfiler.collectGarbage", Map.of());
        Map<String, Object> usage = Chromium.selenium().executeCdpCommand("Runtime.getHeapUsage", Map.of());
        return ((Number) usage.get("usedSize")).doubleValue();
    }

    private static double playwrightPageHeap() {
        Page page = Chromium.playwright();
        CDPSession session = page.context().newCDPSession(page);
        session.send("HeapProfiler.collectGarbage");
        double used = session.send("Runtime.getHeapUsage").get("usedSize").getAsDouble();
        session.detach();
        return used;
    }
}
