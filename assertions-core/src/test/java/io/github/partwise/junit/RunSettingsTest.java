package io.github.partwise.junit;

import static io.github.partwise.PartwiseAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.github.partwise.Convention;
import io.github.partwise.Query;
import io.github.partwise.Screen;
import io.github.partwise.contract.Fixture;
import io.github.partwise.contract.Launch;
import java.nio.file.Path;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class RunSettingsTest {
    private static final String HTML = "<p data-component=Card><b data-component=Card.Title>Hello</b></p>";
    private static final Screen KEPT = Screen.ofHtml(HTML);
    private static final Query TITLE = KEPT.component("Card").part("Title");

    private final Launch launch;

    RunSettingsTest(@TempDir Path folder) {
        launch = new Launch(folder);
    }

    @AfterEach
    void clearProperties() {
        System.clearProperty("partwise.convention");
        System.clearProperty("partwise.timeuot");
    }

    @Fixture
    static class NeedsDotted {
        @Test
        void keptQuery() {
            assertThat(TITLE).exists();
        }

        @Test
        void explicitConventionWins() {
            assertThat(KEPT.with(Convention.standard()).component("Card").part("Title"))
                    .doesNotExist();
        }

        @Test
        void sharedPool() throws InterruptedException {
            Query title = Screen.ofHtml(HTML).component("Card").part("Title");
            BlockingQueue<Integer> count = new LinkedBlockingQueue<>();
            ForkJoinPool.commonPool().execute(() -> count.add(title.count()));
            assertThat(count.take()).isEqualTo(1);
        }

        @TestFactory
        Stream<DynamicTest> lazyFactory() {
            Query title = Screen.ofHtml(HTML).component("Card").part("Title");
            return Stream.of(title)
                    .map(Query::count)
                    .map(count -> dynamicTest("lazy", () -> assertThat(count).isEqualTo(1)));
        }
    }

    @Test
    void eachRunReadsItsOwnAndLeavesNothingBehind() {
        assertThat(launch.with("partwise.convention", "dotted")
                        .run(NeedsDotted.class)
                        .passed())
                .isEqualTo(4);
        assertThat(TITLE).doesNotExist();
        assertThat(launch.with("partwise.convention", "standard").run(NeedsDotted.class).failures)
                .containsOnlyKeys("keptQuery()", "sharedPool()", "lazy");
    }

    @Test
    void systemPropertiesApplyWithAndWithoutTheExtension() {
        System.setProperty("partwise.convention", "dotted");

        assertThat(TITLE).exists();
        assertThat(launch.run(NeedsDotted.class).passed()).isEqualTo(4);
    }

    @Test
    void anUnknownParameterFailsTheClass() {
        Launch.Outcome outcome = launch.with("partwise.timeuot", "1s").run(NeedsDotted.class);

        assertThat(outcome.passed()).isZero();
        assertThat(outcome.message("RunSettingsTest$NeedsDotted"))
                .isEqualTo("partwise.timeuot is not a setting. Did you mean partwise.timeout?");
    }

    @Test
    void aMalformedParameterFailsTheClass() {
        assertThat(launch.with("partwise.update", "yes").run(NeedsDotted.class).message("RunSettingsTest$NeedsDotted"))
                .isEqualTo("The setting partwise.update is \"yes\". It has to be true or false.");
    }

    @Test
    void anUnknownPropertyIsRefusedWithoutTheExtensionToo() {
        System.setProperty("partwise.timeuot", "1s");

        assertThatIllegalArgumentException()
                .isThrownBy(TITLE::count)
                .withMessageStartingWith("partwise.timeuot is not");
    }
}
