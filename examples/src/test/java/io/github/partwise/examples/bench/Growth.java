package io.github.partwise.examples.bench;

import static io.github.partwise.PartwiseAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.sun.management.ThreadMXBean;
import io.github.partwise.Screen;
import io.github.partwise.examples.support.Chromium;
import io.github.partwise.examples.support.Driver;
import io.github.partwise.playwright.PlaywrightScreen;
import io.github.partwise.tree.AttributeTree;
import java.lang.management.ManagementFactory;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** What ten times the page costs, in time and in memory allocated by the JVM. */
final class Growth {
    private static final ListPage SMALL = new ListPage(2_000);
    private static final ListPage LARGE = new ListPage(20_000);
    private static final Target LINEAR = Target.atMost(12);
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private Growth() {}

    static void measure() {
        Table.heading("Ten times the page", SMALL.toString(), LARGE.toString(), "cost");
        try (Page second = Chromium.playwright().context().newPage()) {
            second.navigate(LARGE.url());
            Screen small = Driver.PLAYWRIGHT.visit(SMALL.url());
            Screen large = PlaywrightScreen.of(second);
            compare("query by text, Playwright", small, large, Growth::findByText);
            compare("tree(), Playwright", small, large, Screen::tree);
        }
        Checks.rest(Driver.PLAYWRIGHT);
        compare("parse and query by text, jsoup", SMALL.html(), LARGE.html(), html -> findByText(Screen.ofHtml(html)));
        compare("tree(), jsoup", Screen.ofHtml(SMALL.html()), Screen.ofHtml(LARGE.html()), Screen::tree);
        compare("diff", diffOf(SMALL), diffOf(LARGE), Runnable::run);
        SmallHeap.measure();
    }

    private static Runnable diffOf(ListPage page) {
        AttributeTree before = Screen.ofHtml(page.html()).tree();
        AttributeTree after = Screen.ofHtml(page.htmlAfterRename()).tree();
        return () -> assertThat(before.diff(after).changes()).isNotEmpty();
    }

    private static void findByText(Screen screen) {
        assertThat(screen.component("ActionList.Item")
                        .withPart("Label", "Item 1000")
                        .part("Description"))
                .hasText("Edited today");
    }

    private static <T> void compare(String name, T small, T large, Consumer<T> work) {
        Runnable onSmall = () -> work.accept(small);
        Runnable onLarge = () -> work.accept(large);
        // The median of single short runs would leave out the garbage collections that every long run pays for.
        Runnable tenSmall = () -> IntStream.range(0, 10).forEach(i -> onSmall.run());
        double[] times = Race.medians(Race.timed(tenSmall), Race.timed(onLarge));
        Table.compare(name + ": time", times[0] / 10, times[1], "ms", LINEAR);
        Table.compare(name + ": allocated", kilobytes(onSmall), kilobytes(onLarge), "kB", LINEAR);
    }

    private static double kilobytes(Runnable work) {
        long before = THREADS.getCurrentThreadAllocatedBytes();
        work.run();
        return (THREADS.getCurrentThreadAllocatedBytes() - before) / 1e3;
    }
}
