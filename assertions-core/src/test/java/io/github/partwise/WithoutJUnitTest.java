package io.github.partwise;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.partwise.contract.Launch;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WithoutJUnitTest {

    static final class Main {
        private Main() {}

        public static void main(String[] arguments) {
            System.out.println("JUnit: " + Main.class.getResource("/org/junit/jupiter/api/Test.class"));
            System.setProperty("partwise.convention", "dotted");
            System.setProperty("partwise.update", "true");
            System.setProperty("partwise.ci", "false");
            Screen screen = Screen.ofHtml("<p data-component=Card><b data-component=Card.Title>Hello</b></p>");
            PartwiseAssertions.assertThat(screen).matchesSnapshot(Path.of(arguments[0]));
            PartwiseSoftAssertions softly = new PartwiseSoftAssertions();
            softly.assertThat(screen.component("Card"))
                    .part("Title")
                    .hasText("Hello")
                    .hasTag("i");
            softly.assertThat(1).isZero();
            softly.assertAll();
        }
    }

    @Test
    void checksSnapshotsSettingsAndSoftAssertionsNeedNone(@TempDir Path folder) throws IOException {
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> !new File(entry).getName().startsWith("junit-"))
                .collect(Collectors.joining(File.pathSeparator));
        Path snapshot = folder.resolve("card.tree");

        Process jvm = Launch.jvm(classPath, Main.class, snapshot.toString()).start();

        assertThat(new String(jvm.getInputStream().readAllBytes(), UTF_8))
                .contains("JUnit: null", "(2 failures)", "Expected Card > ::Title to have the tag <i>");
        assertThat(snapshot).content().contains("Card.Title <b>");
    }
}
