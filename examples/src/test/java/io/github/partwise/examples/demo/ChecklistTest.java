package io.github.partwise.examples.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

class ChecklistTest {
    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
    private final Checklist checklist = new Checklist(new PrintStream(printed, true, UTF_8));

    @DisplayName("Fruit")
    static class Sample {
        @Test
        void aPearIsNoApple() {
            assertThat("pear").doesNotContain("apple");
        }

        @ParameterizedTest(name = "{0}")
        @ValueSource(strings = {"fig", "quince"})
        void namesAreShort(String name) {
            assertThat(name).withFailMessage("too long").hasSizeLessThan(4);
        }
    }

    @Test
    void oneFailingRunFailsItsLineAndTheDemo() {
        var request = LauncherDiscoveryRequestBuilder.request().selectors(selectClass(Sample.class));
        LauncherFactory.create().execute(request.build(), checklist);

        assertThat(printed.toString(UTF_8).replaceAll(" +", " ").lines())
                .contains(
                        "Fruit",
                        " ok a pear is no apple",
                        " FAILED names are short fig, quince",
                        " quince: java.lang.AssertionError: too long");
        assertThat(checklist.total()).isEqualTo("2 passed, 1 failed");
        assertThat(checklist.allPassed()).isFalse();
    }

    @Test
    void runningNothingIsNoSuccess() {
        assertThat(checklist.allPassed()).isFalse();
    }
}
