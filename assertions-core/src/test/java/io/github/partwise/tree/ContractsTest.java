package io.github.partwise.tree;

import static io.github.partwise.PartwiseAssertions.assertThat;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.github.partwise.token.TokenContract;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ContractsTest {
    @TempDir
    Path folder;

    /** Each token is its name, its default value and its description. */
    private TokenContract contract(String... tokens) throws IOException {
        String json = Arrays.stream(tokens)
                .map(token -> "{\"name\": \"%s\", \"defaultValue\": \"%s\", \"description\": \"%s\"}"
                        .formatted((Object[]) token.split(" ", 3)))
                .collect(joining(",", "{\"name\": \"Tab\", \"cssTokens\": [", "]}"));
        return TokenContract.read(Files.writeString(folder.resolve("Tab.docs.json"), json));
    }

    @Test
    void tokensAreAddedRenamedRemovedOrGivenAnotherDefault() throws IOException {
        TreeDiff diff = TreeDiff.between(
                contract("--tab-bg red Fill", "--tab-fg blue Ink", "--tab-gap 2px Gap", "--tab-radius 4px Corners"),
                contract(
                        "--tab-shadow none Shade",
                        "--tab-bgColor red Fill",
                        "--tab-fgColor blue Text",
                        "--tab-gap 3px Gap"));

        assertThat(diff.changes())
                .map(Change::toString)
                .containsExactly(
                        "RENAMED --tab-bg -> --tab-bgColor, at Tab",
                        "RENAMED --tab-fg -> --tab-fgColor, at Tab",
                        "CONTENT --tab-gap (default \"2px\" -> \"3px\"), at Tab",
                        "REMOVED --tab-radius, at Tab",
                        "ADDED --tab-shadow, at Tab");
    }

    @Test
    void oneGateCoversMarkersAndTokens() throws IOException {
        MigrationTable table = MigrationTable.read(
                Files.writeString(
                        folder.resolve("table.csv"),
                        "old_attribute,old_value,new_attribute,new_value,deprecated_in\ntoken,--tab-bg,token,--tab-bgColor,1.2.0"));
        TreeDiff tokens = TreeDiff.between(contract("--tab-bg red Fill"), contract("--tab-bgColor red Fill"));

        assertThat(tokens).hasNoSurprises(table).isAllowedBetween("1.9.0", "2.0.0", table);
        assertThatExceptionOfType(AssertionError.class)
                .isThrownBy(() -> assertThat(tokens.and(TreeDiffTest.diff("Tab <a>", "Link <a>")))
                        .isAllowedBetween("1.9.0", "2.0.0", table))
                .withMessageContaining("drops 1 value")
                .withMessageEndingWith("RENAMED Tab -> Link, at Tab: never deprecated");
    }

    @Test
    void aDeprecationInsideOneComponentExcusesNothingInAnother() throws IOException {
        MigrationTable table = MigrationTable.read(Files.writeString(
                folder.resolve("table.csv"),
                "old_attribute,old_value,in,new_attribute,new_value,deprecated_in\ndata-part,Title,Banner,,,4.2.0"));

        assertThat(TreeDiffTest.diff("Banner <div>|  ::Title <h1>", "Banner <div>"))
                .isAllowedBetween("4.9.0", "5.0.0", table);
        assertThatExceptionOfType(AssertionError.class)
                .isThrownBy(() -> assertThat(TreeDiffTest.diff("Dialog <div>|  ::Title <h1>", "Dialog <div>"))
                        .isAllowedBetween("4.9.0", "5.0.0", table))
                .withMessageContaining("deprecated only inside Banner");
    }
}
