package io.github.partwise.examples.bench;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.partwise.Screen;
import io.github.partwise.examples.support.Driver;
import io.github.partwise.examples.support.Program;
import io.github.partwise.tree.Bump;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/** Captures, prints and compares a tree of 80,000 elements, in a JVM of its own with a small heap. */
public final class SmallHeap {
    private static final ListPage PAGE = new ListPage(20_000);
    private static final int OUT_OF_MEMORY = 3;

    private SmallHeap() {}

    static void measure() {
        var command = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:+ExitOnOutOfMemoryError",
                "-cp",
                System.getProperty("java.class.path"),
                SmallHeap.class.getName());
        try {
            int status = command.inheritIO().start().onExit().join().exitValue();
            if (status != 0 && status != OUT_OF_MEMORY) {
                throw new IllegalStateException("The capture failed, but not for lack of memory. Its error is above.");
            }
            Table.row("capture, print and diff 80,000 elements", "", "", "", Table.verdict("in 256 MB", status == 0));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static void main(String[] args) {
        Program.runAndExit(() -> {
            var before = Driver.PLAYWRIGHT.visit(PAGE.url()).tree();
            var after = Screen.ofHtml(PAGE.htmlAfterRename()).tree();
            assertThat(before.toString().lines().count()).isGreaterThan(4L * PAGE.items());
            assertThat(before.diff(after).bump()).isEqualTo(Bump.MAJOR);
        });
    }
}
