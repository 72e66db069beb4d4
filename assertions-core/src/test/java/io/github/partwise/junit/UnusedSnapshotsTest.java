package io.github.partwise.junit;

import static io.github.partwise.PartwiseAssertions.assertThat;
import static io.github.partwise.junit.NamedSnapshotsTest.page;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectIteration;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectMethod;

import io.github.partwise.Query;
import io.github.partwise.contract.Fixture;
import io.github.partwise.contract.Launch;
import io.github.partwise.internal.io.TextFiles;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnusedSnapshotsTest {
    private static final String PREFIX = UnusedSnapshotsTest.class.getName() + ".";
    private static final List<String> NEEDED = List.of(
            PREFIX + "Suite/used.tree",
            PREFIX + "Suite/Inner/nested.tree",
            PREFIX + "Suite/disabled.named.tree",
            PREFIX + "Suite/aborted.tree",
            PREFIX + "Cases/each-1.tree",
            PREFIX + "Cases/each-2.tree",
            "gallery.tree",
            "release-4.2/menu.tree",
            PREFIX + "Suite/notes.txt");
    private static final List<String> STALE = List.of(
            "com.acme.DeletedTest/gone.tree",
            PREFIX + "Suite/Gone/nested.tree",
            PREFIX + "Suite/renamed.tree",
            PREFIX + "Suite/used.2.tree");

    private final Launch launch;

    UnusedSnapshotsTest(@TempDir Path folder) {
        launch = new Launch(folder);
        NEEDED.forEach(this::plant);
        STALE.forEach(this::plant);
    }

    private void plant(String file) {
        TextFiles.write(launch.snapshots().resolve(file), "A <p>\n");
    }

    private Query listed() {
        return launch.report().component("UnusedSnapshot");
    }

    private void assertNothingIsListedOrDeleted() {
        assertThat(listed()).doesNotExist();
        assertThat(Launch.files(launch.snapshots())).containsAll(NEEDED).containsAll(STALE);
    }

    @Fixture
    static class Suite {
        @Test
        void used() {
            assertThat(page("A")).matchesSnapshot();
        }

        @Test
        @Disabled("its snapshot has to stay")
        void disabled() {
            assertThat(page("A")).matchesSnapshot("named");
        }

        @Test
        void aborted() {
            assumeTrue(false);
            assertThat(page("A")).matchesSnapshot();
        }

        @Nested
        class Inner {
            @Test
            void nested() {
                assertThat(page("A")).matchesSnapshot();
            }
        }
    }

    @Fixture
    static class Cases {
        @ParameterizedTest
        @ValueSource(strings = {"A", "A"})
        void each(String name) {
            assertThat(page(name)).matchesSnapshot();
        }
    }

    @Fixture
    static class Red {
        @Test
        void fails() {
            assertThat(page("A").component("B")).exists();
        }
    }

    @Test
    void theyAreListedAndKept() {
        assertThat(launch.run(Suite.class).failures).isEmpty();

        assertThat(listed().part("File").texts()).isEqualTo(STALE);
        assertThat(listed()).each(row -> row.part("Fate").hasText("delete it with -Dpartwise.prune=true"));
        assertThat(Launch.files(launch.snapshots())).containsAll(NEEDED).containsAll(STALE);
    }

    @Test
    void theyAreDeletedOnRequest() {
        launch.with("partwise.prune", "true").run(Suite.class);

        assertThat(Launch.files(launch.snapshots())).containsExactlyInAnyOrderElementsOf(NEEDED);
        assertThat(listed()).hasCount(4).each(row -> row.part("Fate").hasText("deleted"));
    }

    @Test
    void neitherAnUpdateNorCiDeletes() {
        launch.with("partwise.update", "true").run(Suite.class);
        launch.with("partwise.prune", "true").with("partwise.ci", "true").run(Suite.class);

        assertThat(Launch.files(launch.snapshots())).containsAll(STALE);
    }

    @Test
    void aRunWithAFailureJudgesNothing() {
        launch.with("partwise.prune", "true").run(Suite.class, Red.class);

        assertNothingIsListedOrDeleted();
    }

    @Test
    void aPartOfAClassJudgesNothing() {
        launch.with("partwise.prune", "true");
        launch.run(
                selectMethod(Suite.class, "used"),
                selectMethod(Suite.class, "aborted"),
                selectMethod(Suite.class, "disabled"));
        launch.run(Suite.Inner.class);
        launch.run(selectIteration(selectMethod(Cases.class, "each", String.class), 1));

        assertNothingIsListedOrDeleted();
    }

    @Test
    void theFileOfAnInvocationThatDidNotRunIsNeverDeleted() {
        launch.with("partwise.prune", "true").run(selectIteration(selectMethod(Cases.class, "each", String.class), 0));

        assertThat(listed().containingText("each-2.tree").part("Fate")).containsText("its invocation did not run");
        assertThat(Launch.files(launch.snapshots())).containsAll(NEEDED);
    }
}
