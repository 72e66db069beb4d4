package io.github.partwise.internal.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsTheSameWithOrWithoutAMarkAndWithAnyLineEnds(String charset) throws IOException {
        for (String mark : new String[] {"", "\uFEFF"}) {
            Path file = Files.write(folder.resolve("a"), (mark + "größe\r\n一覧\rend\n").getBytes(charset));
            assertThat(TextFiles.read(file)).isEqualTo("größe\n一覧\nend\n");
        }
    }

    @Test
    void namesTheLineOfBytesThatAreNotText() throws IOException {
        Path file = Files.write(folder.resolve("a"), "one\r\ntwo\r\négal".getBytes(ISO_8859_1));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TextFiles.read(file))
                .withMessage(file + ":3: these bytes are not UTF-8 text. Save the file as UTF-8.");
    }

    @Test
    void refusesAMissingFileAFolderAndAHugeFile() throws IOException {
        Path file = folder.resolve("a");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TextFiles.read(file))
                .withMessage(file + " does not exist.");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TextFiles.read(folder))
                .withMessage(folder + " is a folder, not a file.");
        try (RandomAccessFile huge = new RandomAccessFile(file.toFile(), "rw")) {
            huge.setLength(Limits.FILE_BYTES + 1L);
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TextFiles.read(file))
                .withMessage(file + " is larger than the limit of 32 MiB.");
    }

    @Test
    void writesUtf8WithLfAndLeavesNoDraftBehind() throws IOException {
        Path file = folder.resolve("new/a");
        TextFiles.write(file, "old");
        TextFiles.write(file, "größe\r\n");
        assertThat(Files.readString(file)).isEqualTo("größe\n");
        assertThat(file.getParent().toFile().list()).containsExactly("a");
    }
}
