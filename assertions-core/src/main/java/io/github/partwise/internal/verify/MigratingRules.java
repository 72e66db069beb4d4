package io.github.partwise.internal.verify;

import io.github.partwise.internal.query.Rules;
import io.github.partwise.tree.MigrationTable;
import java.util.List;

/** Turns a migration table into a convention under which one test runs before and after the migration. */
public final class MigratingRules {
    public static final Rules PRIMER = of("primer()", MigrationTable.primer());

    private MigratingRules() {}

    public static Rules of(String name, MigrationTable table) {
        String component = Rules.STANDARD.componentAttribute();
        String part = Rules.STANDARD.partAttribute();
        List<MigrationTable.Entry> rows = table.entries().stream()
                .filter(row -> !row.newValue().isEmpty() && !row.oldAttribute().equals("token"))
                .toList();
        List<Rules.Rename> renames = rows.stream()
                .filter(row -> row.newAttribute().equals(component)
                        || row.newAttribute().equals(part))
                .map(row -> new Rules.Rename(
                        row.oldAttribute(),
                        row.oldValue(),
                        row.in().orElse(null),
                        row.newAttribute().equals(part),
                        row.newValue()))
                .toList();
        if (renames.size() < rows.size()) {
            throw new IllegalArgumentException(
                    "A table can drive a convention only if each new attribute is " + component + " or " + part + ".");
        }
        return new Rules(name, Rules.Kind.MIGRATING, component, part, renames);
    }
}
