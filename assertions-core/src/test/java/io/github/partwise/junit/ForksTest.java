package io.github.partwise.junit;

import static io.github.partwise.PartwiseAssertions.assertThat;
import static io.github.partwise.junit.NamedSnapshotsTest.page;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.partwise.contract.Fixture;
import io.github.partwise.contract.Launch;
import io.github.partwise.internal.io.TextFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.io.TempDir;

class ForksTest {
    private final Path folder;

    ForksTest(@TempDir Path folder) {
        this.folder = folder;
    }

    @Fixture
    static class One {
        @Test
        void fails() {
            assertThat(page("One").component("One")).isHidden();
        }
    }

    @Fixture
    static class Two {
        @Test
        void fails() {
            assertThat(page("Two").component("Two")).isHidden();
        }
    }

    /** Takes the folder, a class, and perhaps a name for the run. */
    static final class Fork {
        private Fork() {}

        public static void main(String[] arguments) throws ClassNotFoundException {
            Launch launch = new Launch(Path.of(arguments[0])).with("partwise.coverage", "true");
            if (!arguments[2].equals("-")) {
                launch.with("partwise.run", arguments[2]);
            }
            launch.run(Class.forName(arguments[1]));
        }
    }

    private Process fork(Class<?> fixture, String run) throws IOException {
        return Launch.jvm(System.getProperty("java.class.path"), Fork.class, folder.toString(), fixture.getName(), run)
                .start();
    }

    private static void await(Process... forks) throws IOException, InterruptedException {
        for (Process fork : forks) {
            String output = new String(fork.getInputStream().readAllBytes(), UTF_8);
            assertThat(fork.waitFor()).as(output).isZero();
        }
    }

    private List<String> failedTests() {
        return new Launch(folder).report().component("Failure").part("Test").texts();
    }

    @Test
    void forksShareOneReportAndTheNextRunReplacesIt() throws IOException, InterruptedException {
        await(fork(One.class, "-"), fork(Two.class, "-"));

        assertThat(failedTests()).containsExactly("ForksTest$One › fails()", "ForksTest$Two › fails()");
        assertThat(new Launch(folder).report().component("Marker")).hasTexts("One", "Two");

        await(fork(Two.class, "-"));

        assertThat(failedTests()).containsExactly("ForksTest$Two › fails()");
        assertThat(Launch.files(new Launch(folder).output()))
                .filteredOn(file -> file.endsWith("markup.html"))
                .hasSize(1);
    }

    @Test
    void jvmsThatFollowEachOtherShareItByTheNameOfTheRun() throws IOException, InterruptedException {
        await(fork(One.class, "build 7"));

        new Launch(folder).with("partwise.run", "build 7").run(Two.class);
        assertThat(failedTests()).hasSize(2);

        new Launch(folder).with("partwise.run", "build 8").run(One.class);
        assertThat(failedTests()).containsExactly("ForksTest$One › fails()");
    }

    static class NoBrowser implements BeforeAllCallback {
        @Override
        public void beforeAll(ExtensionContext context) {
            throw new IllegalStateException("no browser");
        }
    }

    @ExtendWith(NoBrowser.class)
    abstract static class NeedsBrowser {}

    @Fixture
    static class NeverStarts extends NeedsBrowser {
        @Test
        void test() {
            assertThat(page("A").component("A")).exists();
        }
    }

    @Test
    void aRunThatFailsBeforeItsFirstTestStillReplacesTheReport() {
        new Launch(folder).with("partwise.run", "1").run(One.class);

        new Launch(folder).with("partwise.run", "2").run(NeverStarts.class);

        assertThat(new Launch(folder).report().component("Failure").part("Headline"))
                .hasText("no browser");
    }

    @Test
    void damagedResultsAreDroppedAndOtherFilesLeftAlone() {
        Launch launch = new Launch(folder);
        TextFiles.write(launch.output().resolve("results/broken/partwise-results.json"), "{\"format\":1,\"orig");
        TextFiles.write(launch.output().resolve("results/mine/notes.txt"), "keep");

        launch.run(One.class);

        assertThat(failedTests()).hasSize(1);
        assertThat(launch.output().resolve("results/broken")).doesNotExist();
        assertThat(launch.output().resolve("results/mine/notes.txt")).hasContent("keep");
    }
}
