package io.github.partwise.examples.docs;

import static io.github.partwise.PartwiseAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.partwise.Convention;
import io.github.partwise.Query;
import io.github.partwise.Screen;
import io.github.partwise.examples.support.Driver;
import io.github.partwise.examples.support.OnBothDrivers;
import io.github.partwise.examples.support.Pages;
import io.github.partwise.tree.AttributeTree;
import io.github.partwise.tree.Bump;
import io.github.partwise.tree.MigrationTable;
import io.github.partwise.tree.TreeDiff;
import io.github.partwise.tree.TreeOptions;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The examples of docs/snapshots.md and docs/releases.md. */
class SnapshotsDocsTest {
    private final Screen screen = Screen.ofHtml("""
            <ul data-component="Menu" role="menu">
              <li data-component="Menu.Item" role="menuitem"><span data-part="Label">Rename</span></li>
              <li data-component="Menu.Item" role="menuitem" data-variant="danger">
                <div><span data-part="Label">Delete</span></div>
                <button data-component="Button" data-part="TrailingAction" data-size="small">Undo</button>
              </li>
            </ul>
            """);

    @Test
    void patterns() {
        Query item = screen.component("Menu.Item").withState("variant", "danger");
        assertThat(item).matchesTree("""
                Menu.Item role=menuitem
                  ::Label "Delete"
                  Button ::TrailingAction
                """);
        assertThat(screen).containsTree("""
                Menu
                  Button data-size=small
                """);
    }

    @Test
    void snapshots() {
        assertThat(screen.component("Menu")).matchesSnapshot(Path.of("src/test/trees/menu.tree"));
    }

    @Test
    void options() {
        TreeOptions outline = TreeOptions.defaults().withOnlyAttributes().toDepth(2);
        AttributeTree tree = screen.component("Menu").tree(outline.folded());

        assertThat(tree).hasToString("# partwise-tree 1\nMenu <ul> role=menu\n  Menu.Item <li> role=menuitem *2\n");
    }

    @Test
    void namingRules() {
        assertThat(screen).followsConvention("PH_*").hasNoUnmarkedContent("::Body");
    }

    @Test
    void diffs() {
        AttributeTree before = AttributeTree.parse("Button <button>\n  text <span>");
        AttributeTree after = AttributeTree.parse("Button <button>\n  ::Label <span>");
        TreeDiff diff = before.diff(after);
        assertThat(diff).hasBump(Bump.MAJOR);

        MigrationTable table = MigrationTable.read(Path.of("src/test/trees/migration.csv"));
        assertThat(diff).hasNoSurprises(table).isAllowedBetween("4.9.0", "5.0.0", table);
        assertThat(table.rewrite(before)).isEqualTo(after);
        assertThat(screen.with(Convention.migrating(table))).hasNoOldValues(table);
    }

    @Test
    void folders() {
        Path releases = Path.of("src/test/releases");
        TreeDiff diff = TreeDiff.between(releases.resolve("38.13.0"), releases.resolve("38.40.0"));
        String notes = diff.toMarkdown();

        assertThat(notes).startsWith("""
                ### Major changes

                - Renamed `Octicon` to `Pagination.PreviousPageIcon`, at `gallery.tree: Octicon[2]`
                - Renamed `Octicon` to `Pagination.NextPageIcon`, at `gallery.tree: Octicon[3]`
                - Renamed `AnchoredOverlay` to `ActionMenu.Overlay`, at `gallery.tree: AnchoredOverlay`
                """);
    }

    @OnBothDrivers
    void warnings(Driver driver) {
        Screen screen = driver.visit(Pages.serve("<script>console.warn('The marker Shim is deprecated.')</script>"));

        assertThat(screen).hasLoggedDeprecationOf("Shim");
    }
}
