package io.github.partwise.tree;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.partwise.internal.io.TextFiles;
import io.github.partwise.internal.tree.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The planned changes of a design system's markers: which old value becomes which new one, and since when.
 *
 * <pre>
 * old_attribute,  old_value, in,     new_attribute, new_value, deprecated_in
 * data-component, text,      Button, data-part,     Label,     4.2.0
 * </pre>
 *
 * <p>The columns {@code in} and {@code deprecated_in} are optional, and further columns are ignored. A row whose old
 * and new cells are equal says that the value stays.
 */
public final class MigrationTable {
    private final List<Entry> entries;

    private MigrationTable(Source source) {
        this.entries = TableReader.read(source);
    }

    /** Returns the renames that Primer React has planned. Primer names no release that deprecated them. */
    public static MigrationTable primer() {
        String name = "primer-migration.tsv";
        try (InputStream in = Objects.requireNonNull(MigrationTable.class.getResourceAsStream(name), name)) {
            return new MigrationTable(new Source(name, new String(in.readAllBytes(), UTF_8)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Reads a table whose cells are separated by tabs, commas or semicolons, in UTF-8 or UTF-16.
     *
     * @throws IllegalArgumentException if the file is missing or malformed, naming the file and the line
     */
    public static MigrationTable read(Path file) {
        return new MigrationTable(new Source(file.toString(), TextFiles.read(file)));
    }

    /** Returns the rows, in the order of the file. */
    public List<Entry> entries() {
        return entries;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MigrationTable table && entries.equals(table.entries);
    }

    @Override
    public int hashCode() {
        return entries.hashCode();
    }

    @Override
    public String toString() {
        return "MigrationTable" + entries;
    }

    /** One row of the table. */
    public static final class Entry {
        private final String oldAttribute;
        private final String oldValue;
        private final String in;
        private final String newAttribute;
        private final String newValue;
        private final String deprecatedIn;

        Entry(
                String oldAttribute,
                String oldValue,
                String in,
                String newAttribute,
                String newValue,
                String deprecatedIn) {
            this.oldAttribute = oldAttribute;
            this.oldValue = oldValue;
            this.in = in;
            this.newAttribute = newAttribute;
            this.newValue = newValue;
            this.deprecatedIn = deprecatedIn;
        }

        /** Returns the attribute that holds the old value, such as {@code data-component}. */
        public String oldAttribute() {
            return oldAttribute;
        }

        /** Returns the value before the migration, such as {@code text}. */
        public String oldValue() {
            return oldValue;
        }

        /**
         * Returns the component that this row is about. It only chooses between several rows for one old value: the
         * row that names the nearest component above the element applies, else the row that names none, else the first.
         */
        public Optional<String> in() {
            return in.isEmpty() ? Optional.empty() : Optional.of(in);
        }

        /** Returns the attribute that holds the new value, or an empty string if the value has no successor. */
        public String newAttribute() {
            return newAttribute;
        }

        /** Returns the value after the migration, or an empty string if the value has no successor. */
        public String newValue() {
            return newValue;
        }

        /** Returns the release that deprecated the old value, such as {@code 4.2.0}. */
        public Optional<String> deprecatedIn() {
            return deprecatedIn.isEmpty() ? Optional.empty() : Optional.of(deprecatedIn);
        }

        private List<String> cells() {
            return List.of(oldAttribute, oldValue, in, newAttribute, newValue, deprecatedIn);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Entry entry && cells().equals(entry.cells());
        }

        @Override
        public int hashCode() {
            return cells().hashCode();
        }

        @Override
        public String toString() {
            return oldAttribute + "=" + oldValue + (in.isEmpty() ? "" : " in " + in) + " -> "
                    + (newValue.isEmpty() ? "(nothing)" : newAttribute + "=" + newValue)
                    + (deprecatedIn.isEmpty() ? "" : ", deprecated in " + deprecatedIn);
        }
    }
}
