package io.github.partwise.contract;

import io.github.partwise.Screen;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.reporting.FileEntry;
import org.junit.platform.engine.reporting.ReportEntry;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Runs {@link Fixture} classes through the JUnit Platform, with all of Partwise's folders below one. */
public final class Launch {
    private final Path folder;
    private final Map<String, String> parameters = new HashMap<>();

    public Launch(Path folder) {
        this.folder = folder;
        with(Fixture.OnlyWhenLaunched.KEY, "true");
        with("partwise.snapshots", snapshots().toString());
        with("partwise.output", output().toString());
        with("partwise.ci", "false");
        with("partwise.update", "false");
        with("junit.platform.reporting.output.dir", folder.resolve("junit").toString());
    }

    /** What JUnit told its listeners. Failures go by display name, those of classes and of the engine too. */
    public static final class Outcome implements TestExecutionListener {
        public final Map<String, Throwable> failures = new ConcurrentSkipListMap<>();
        public final List<Path> attachments = new CopyOnWriteArrayList<>();
        public final List<Map<String, String>> entries = new CopyOnWriteArrayList<>();
        private final AtomicInteger passed = new AtomicInteger();

        public int passed() {
            return passed.get();
        }

        public String message(String test) {
            if (!failures.containsKey(test)) {
                throw new AssertionError(test + " did not fail. These did: " + failures);
            }
            return failures.get(test).getMessage();
        }

        @Override
        public void executionFinished(TestIdentifier test, TestExecutionResult result) {
            if (result.getStatus() == TestExecutionResult.Status.FAILED) {
                failures.put(test.getDisplayName(), result.getThrowable().orElseThrow());
            } else if (test.isTest() && result.getStatus() == TestExecutionResult.Status.SUCCESSFUL) {
                passed.incrementAndGet();
            }
        }

        @Override
        public void reportingEntryPublished(TestIdentifier test, ReportEntry entry) {
            entries.add(entry.getKeyValuePairs());
        }

        @Override
        public void fileEntryPublished(TestIdentifier test, FileEntry file) {
            attachments.add(file.getPath());
        }
    }

    public Launch with(String key, String value) {
        parameters.put(key, value);
        return this;
    }

    public Launch inParallel() {
        return with("junit.jupiter.execution.parallel.enabled", "true")
                .with("junit.jupiter.execution.parallel.mode.default", "concurrent")
                .with("junit.jupiter.execution.parallel.config.strategy", "fixed")
                .with("junit.jupiter.execution.parallel.config.fixed.parallelism", "4");
    }

    public Outcome run(Class<?>... classes) {
        return run(Arrays.stream(classes).map(DiscoverySelectors::selectClass).toArray(DiscoverySelector[]::new));
    }

    public Outcome run(DiscoverySelector... selectors) {
        Outcome outcome = new Outcome();
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(selectors)
                                .configurationParameters(parameters)
                                .build(),
                        outcome);
        return outcome;
    }

    public Path snapshots() {
        return folder.resolve("snapshots");
    }

    public Path output() {
        return folder.resolve("output");
    }

    public Screen report() {
        return Screen.ofHtml(output().resolve("index.html"));
    }

    /** Every file below the folder, by its relative path with {@code /}. */
    public static List<String> files(Path folder) {
        try (Stream<Path> files = Files.exists(folder) ? Files.walk(folder) : Stream.empty()) {
            return files.filter(Files::isRegularFile)
                    .map(file -> folder.relativize(file).toString().replace('\\', '/'))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A JVM that runs a main class, with its error stream joined to its output. */
    public static ProcessBuilder jvm(String classPath, Class<?> main, String... arguments) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(
                List.of(java, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-cp", classPath, main.getName()));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command).redirectErrorStream(true);
    }
}
