package io.github.partwise.tree;

import static io.github.partwise.tree.TreeDiffTest.diff;
import static org.assertj.core.api.Assertions.assertThat;

import org.assertj.core.api.ListAssert;
import org.junit.jupiter.api.Test;

/** Siblings that change places and something else too. A bar starts the next line of a tree. */
class ReorderTest {
    /** So large that an alignment keeps it in place, and gives up the siblings that pass it. */
    private static final String TABLE = "|Table <table>" + "|  Cell <td>".repeat(9);

    private static ListAssert<String> bumping(String before, String after) {
        return assertThat(diff(before, after).changes().stream()
                .filter(change -> change.bump() != Bump.NONE)
                .map(Change::toString));
    }

    @Test
    void aRenameInsideOrBesideThemIsStillARename() {
        String card = "|Card <div>|  ::Title <b>";

        bumping(card + TABLE, TABLE + card.replace("Title", "Heading"))
                .containsExactly("RENAMED ::Title -> ::Heading, at Card > ::Title");
        bumping("Note <p>" + card + TABLE, "Hint <p>" + TABLE + card).containsExactly("RENAMED Note -> Hint, at Note");
    }

    @Test
    void equalItemsFindEachOther() {
        String small = "|Item <li> data-size=s";
        String large = "|Item <li> data-size=l";

        assertThat(diff(small + large + TABLE, TABLE + large + small).changes())
                .map(Change::toString)
                .containsExactly("CONTENT Item (order), at Item[1]");
    }

    @Test
    void itemsWithOtherStateAreKnownByTheirText() {
        String one = "|Item <li> data-n=0 \"one\"";
        String two = "|Item <li> data-n=0 \"two\"";

        assertThat(diff(one + two + TABLE, (TABLE + two + one).replace('0', '1'))
                        .changes())
                .map(Change::toString)
                .hasSize(2)
                .noneMatch(change -> change.contains("text"));
    }

    @Test
    void itemsWithOtherTextAreKnownByTheirParts() {
        String icon = "|Item <li> \"was 1\"|  Icon <i>";
        String badge = "|Item <li> \"was 2\"|  Badge <b>";

        bumping(icon + badge + TABLE, (TABLE + badge + icon).replace("was", "is"))
                .isEmpty();
    }

    @Test
    void itemsWithMorePartsAreKnownByTheirStateOrElseTheirTag() {
        String icon = "|Item <li> data-n=1|  Icon <i>";
        String badge = "|Item <li> data-n=2|  Badge <b>";
        String link = badge.replace("<li>", "<a>");
        String cell = "|  Cell <td>";

        bumping(icon + badge + TABLE, TABLE + badge + cell + icon + cell)
                .containsExactly("ADDED Cell, at Item[0] > Cell", "ADDED Cell, at Item[1] > Cell");
        bumping(icon + link + TABLE, (TABLE + link + cell + icon + cell).replace("data-n", "data-m"))
                .containsExactly("ADDED Cell, at Item[0] > Cell", "ADDED Cell, at Item[1] > Cell");
    }

    @Test
    void anItemWithAnotherTagIsKnownByItsName() {
        bumping("Item <li>" + TABLE, TABLE + "|Item <a>").containsExactly("MOVED Item (from <li> to <a>), at Item");
    }
}
