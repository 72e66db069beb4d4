package io.github.partwise;

import static io.github.partwise.PartwiseAssertions.assertThat;

import io.github.partwise.contract.ContractTestBase;
import io.github.partwise.tree.AttributeTree;
import io.github.partwise.tree.Bump;
import io.github.partwise.tree.MigrationTable;
import io.github.partwise.tree.MovePolicy;
import io.github.partwise.tree.TreeDiff;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TreeDiffAssertTest extends ContractTestBase {
    private static final AttributeTree OLD = AttributeTree.parse("Button <a>\n  text <b>");
    private static final TreeDiff SAME = OLD.diff(OLD);
    private static final TreeDiff ADDED = to("Button <a>\n  text <b>\n  ::Icon <svg>");
    private static final TreeDiff MIGRATED = to("Button <a>\n  ::Label <b>\n  ::Icon <svg>");
    private static final TreeDiff MOVED = to("Button <button>\n  text <b>");

    @TempDir
    Path folder;

    private static TreeDiff to(String tree) {
        return OLD.diff(AttributeTree.parse(tree));
    }

    private MigrationTable deprecatedIn(String release) throws IOException {
        return MigrationTable.read(Files.writeString(
                folder.resolve("table.csv"),
                "old_attribute,old_value,new_attribute,new_value,deprecated_in\ndata-component,text,data-part,Label,"
                        + release));
    }

    @Test
    void bumpsAndChanges() {
        assertThat(SAME).hasNoChanges().hasBump(Bump.NONE);
        assertThat(ADDED).hasBump(Bump.MINOR).hasBumpAtMost(Bump.MINOR);

        fails(() -> assertThat(ADDED).as("gallery").hasNoChanges()).isEqualTo("""
                [gallery] Expected the diff to have no changes, but it has 1.
                  changes:
                    ADDED ::Icon, at Button > ::Icon""");
        fails(() -> assertThat(ADDED).hasBump(Bump.MAJOR)).contains("to have the bump MAJOR, but it is MINOR.");
        fails(() -> assertThat(MIGRATED).hasBumpAtMost(Bump.MINOR))
                .contains("KIND_CHANGED text")
                .doesNotContain("ADDED");
    }

    @Test
    void surprises() {
        assertThat(MIGRATED).hasNoSurprises(MigrationTable.primer());
        fails(() -> assertThat(to("Button <a>\n  ::Text <b>")).hasNoSurprises(MigrationTable.primer()))
                .contains("the table lacks 1 major change", "KIND_CHANGED text -> ::Text");
    }

    @Test
    void theStepMustBeLargeEnough() {
        assertThat(SAME).isAllowedBetween("4.2.0", "4.2.1").isAllowedBetween("4.2.0-rc.1", "4.2.0");
        assertThat(ADDED).isAllowedBetween("4.9.0", "v4.10.0-rc.1").isAllowedBetween("0.3.0", "0.3.1");
        assertThat(MOVED).isAllowedBetween("4.2.0", "5.0.0").isAllowedBetween("0.3.0", "0.4.0");
        assertThat(MOVED.with(MovePolicy.MINOR)).isAllowedBetween("4.2.0", "4.3.0");

        fails(() -> assertThat(ADDED).isAllowedBetween("4.2.0", "4.2.1")).contains("release them as 4.3.0");
        fails(() -> assertThat(MOVED).isAllowedBetween("0.3.0", "0.3.1")).contains("release them as 0.4.0");
        fails(() -> assertThat(ADDED).isAllowedBetween("0.3.1", "0.3.1")).contains("release them as 0.3.2");
        fails(() -> assertThat(MIGRATED).isAllowedBetween("38.13.0", "38.40.0", deprecatedIn("38.2.0")))
                .isEqualTo("""
                        Expected the diff to be allowed from 38.13.0 to 38.40.0, but it calls for a MAJOR release.
                          allowed: MINOR
                          next:    undo these changes, or release them as 39.0.0
                          because of:
                            KIND_CHANGED text -> ::Label, at Button > text""");
    }

    @Test
    void aMajorReleaseDropsOnlyWhatAnEarlierMinorReleaseDeprecated() throws IOException {
        assertThat(MIGRATED)
                .isAllowedBetween("4.9.0", "5.0.0", deprecatedIn("4.2.0"))
                .isAllowedBetween("0.3.2", "0.4.0", deprecatedIn("0.3.1"));

        fails(() -> assertThat(MIGRATED).isAllowedBetween("4.9.0", "5.0.0"))
                .contains("drops 1 value that no earlier minor release deprecated", "Button > text: never deprecated");
        fails(() -> assertThat(MIGRATED).isAllowedBetween("4.9.0", "5.0.0", MigrationTable.primer()))
                .endsWith("never deprecated");
        for (String late : new String[] {"5.0.0", "5.1.0", "6.1.0"}) {
            fails(() -> assertThat(MIGRATED).isAllowedBetween("4.9.0", "5.2.0", deprecatedIn(late)))
                    .endsWith("deprecated only in " + late);
        }
        fails(() -> assertThat(MIGRATED).isAllowedBetween("4.9.3", "5.0.0", deprecatedIn("4.9.3")))
                .endsWith("a patch release");
    }

    @Test
    void versionsMustBeWellFormedAndInOrder() {
        refused(() -> assertThat(SAME).isAllowedBetween("4.2", "4.3.0")).startsWith("\"4.2\" is not a version.");
        refused(() -> assertThat(SAME).isAllowedBetween("4.10.0", "4.9.0")).startsWith("4.10.0 comes after 4.9.0.");
    }

    @Test
    void aCapturedTreeTakesPatternsToo() {
        assertThat(OLD).matchesTree("Button\n  text").containsTree("text <b>");

        fails(() -> assertThat(OLD).matchesTree("Button")).startsWith("Expected the captured tree to match the tree");
        fails(() -> assertThat(OLD).containsTree("::Label")).contains("missing: ::Label");
        fails(() -> assertThat(AttributeTree.parse("A\n A\n  X\n Z")).containsTree("A\n A\n  X\nZ"))
                .contains("missing: Z");
    }
}
