package io.github.partwise.examples.demo;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;

/** Prints a heading for each test class, and a line for each method with the drivers that ran it. */
final class Checklist implements TestExecutionListener {
    private final PrintStream out;
    private final List<String> drivers = new ArrayList<>();
    private final List<String> problems = new ArrayList<>();
    private int passed;
    private int failed;

    Checklist(PrintStream out) {
        this.out = out;
    }

    boolean allPassed() {
        return passed > 0 && failed == 0;
    }

    String total() {
        return passed + " passed, " + failed + " failed";
    }

    @Override
    public void executionStarted(TestIdentifier test) {
        if (test.getSource().orElse(null) instanceof ClassSource) {
            out.println("\n" + test.getDisplayName());
        }
    }

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        if (result.getStatus() != TestExecutionResult.Status.SUCCESSFUL) {
            failed++;
            problems.add(test.getDisplayName() + ": " + result.getThrowable().orElse(null));
        } else if (test.isTest()) {
            passed++;
        }
        if (test.getUniqueIdObject().getLastSegment().getType().equals("test-template-invocation")) {
            drivers.add(test.getDisplayName());
            return;
        }
        TestSource source = test.getSource().orElse(null);
        if (source instanceof MethodSource method) {
            String line = "  %-6s %-58s %s"
                    .formatted(problems.isEmpty() ? "ok" : "FAILED", words(method), String.join(", ", drivers));
            out.println(line.stripTrailing());
        }
        problems.forEach(problem -> out.print(problem.indent(9)));
        problems.clear();
        drivers.clear();
    }

    private static String words(MethodSource method) {
        return method.getMethodName().replaceAll("(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
    }
}
