package io.github.partwise.tree;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Damaged files give a result, or an error with file and line. */
class ParserFuzzTest {
    private static final int ROUNDS = Integer.getInteger("seeds", 2000);
    private static final List<String> PIECES = List.of(
            "\"", "\\", "\\u", "\n", "\r", "\t", " ", ",", ";", "::", "<", ">", "=", "*", " *9", "#", "\0", "\uFEFF",
            "é", "in");

    @TempDir
    Path folder;

    @Test
    void trees() throws IOException {
        AttributeTree original = AttributeTree.parse(AttributeTreeTest.TREE);
        fuzz(AttributeTreeTest.TREE, file -> {
            AttributeTree tree = AttributeTree.read(file);
            assertThat(AttributeTree.parse(tree.toString())).isEqualTo(tree);
            assertThat(original.diff(tree).changes().isEmpty()).isEqualTo(original.equals(tree));
        });
    }

    @Test
    void migrationTables() throws IOException {
        fuzz(
                MigrationTableTest.TABLE,
                file -> assertThat(MigrationTable.read(file).entries())
                        .noneMatch(entry -> entry.oldValue().isBlank()));
    }

    private void fuzz(String sample, Consumer<Path> reader) throws IOException {
        Random random = new Random(1);
        Path file = folder.resolve("damaged");
        int refused = 0;
        for (int round = 0; round < ROUNDS; round++) {
            StringBuilder text = new StringBuilder(sample);
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                int at = random.nextInt(text.length() + 1);
                int end = at + (random.nextInt(10) == 0 ? text.length() : random.nextInt(4));
                text.replace(at, end, random.nextInt(4) == 0 ? "" : PIECES.get(random.nextInt(PIECES.size())));
            }
            byte[] bytes = text.toString().getBytes(UTF_8);
            if (bytes.length > 0 && random.nextInt(10) == 0) {
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
            }
            try {
                reader.accept(Files.write(file, bytes));
            } catch (IllegalArgumentException e) {
                refused++;
                assertThat(e.getMessage()).matches(Pattern.quote(file.toString()) + ":\\d+: .{10,400}");
            }
        }
        assertThat(refused).isBetween(ROUNDS / 10, ROUNDS * 9 / 10);
    }
}
