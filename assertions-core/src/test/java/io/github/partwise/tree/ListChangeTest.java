package io.github.partwise.tree;

import static io.github.partwise.tree.TreeDiffTest.diff;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import org.assertj.core.api.ListAssert;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Changes of markers must show in a list, also while its length changes. A bar starts the next line of a tree. */
class ListChangeTest {
    private static final int SEEDS = Integer.getInteger("seeds", 300);
    private static final String LIST = "List <ul>";
    private static final String PLAIN = "|  Item <li>|    text <span>";
    private static final String WITH_ICON = "|  Item <li>|    Icon <svg>|    text <span>";

    private static ListAssert<String> breaks(String before, String after) {
        TreeDiff diff = diff(before, after);
        return assertThat(diff.changes().stream()
                        .filter(change -> change.bump() == Bump.MAJOR)
                        .map(change -> (change.kind() + " " + change.before() + " " + change.after()).strip())
                        .distinct())
                .as(() -> before + "\n" + after + "\n" + diff);
    }

    /** Hands over a list of unlike items and the same with some left out, in either order. Both have an icon. */
    private static void withOtherLengths(BiConsumer<String, String> check) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed * 7919L);
            List<String> items = new ArrayList<>();
            boolean withText = random.nextBoolean();
            for (int i = 1 + random.nextInt(5); i >= 0; i--) {
                items.add((random.nextInt(3) == 0 ? WITH_ICON : PLAIN)
                        + (withText ? " \"t" + i + "\"" : "")
                        + (random.nextInt(3) == 0 ? "|    ::Hint <i>" : ""));
            }
            List<String> fewer = new ArrayList<>(items);
            fewer.remove(random.nextInt(fewer.size()));
            fewer.removeIf(item -> random.nextInt(4) == 0);
            String longer = LIST + String.join("", items);
            String shorter = LIST + String.join("", fewer);
            if (shorter.contains("Icon")) {
                check.accept(longer, shorter);
                check.accept(shorter, longer);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(quoteCharacter = '\'', textBlock = """
            ::Label, Item <li>|    ::Label <b>,       Item <li>
            ::Label, Item <li>|    ::Label <li>,      Item <li>
            ::Label, Item <li>|    ::Label <b> "a",   Item <li> "a"
            Item,    Item <li>|    ::Label <b>,       ::Label <b>
            Item,    Item <li>|    ::Label <li>,      ::Label <li>
            Item,    Item <li>|    ::Label <b> "a",   ::Label <b> "a"
            Item,    Item ::Row <li>,                 ::Row <li>
            ::Row,   Item ::Row <li> "a",             Item <li> "a"
            """)
    void eitherItemOfTwoCanLoseAMarker(String lost, String item, String rest) {
        for (String otherText : List.of("\"a\"", "\"b\"")) {
            String other = "|  " + item.replace("\"a\"", otherText);
            breaks(LIST + "|  " + item + other, LIST + "|  " + rest + other).containsExactly("REMOVED " + lost);
            breaks(LIST + other + "|  " + item, LIST + other + "|  " + rest).containsExactly("REMOVED " + lost);
        }
    }

    @Test
    void anItemThatLosesItsOnlyMarkerLeavesItsTextToTheList() {
        String first = "|  Item <li> \"Name\"";
        String second = "|  Item <li> \"Date\"";
        String sorted = "List <ul> \"By Name\"";

        breaks(LIST + first + second, LIST + " \"Name\"" + second).containsExactly("REMOVED Item");
        breaks(LIST + first + first, LIST + " \"Name\"" + first).containsExactly("REMOVED Item");
        breaks(sorted + first + second, LIST + " \"By Name Name\"" + second).containsExactly("REMOVED Item");
        breaks(sorted + first + second, LIST + " \"By Name, rising\"" + second).isEmpty();
        breaks(sorted + first + second, LIST + " \"By Date\"" + first).isEmpty();
        breaks(LIST + " \"Name\"" + first + second, LIST + " \"Name, rising\"" + second)
                .isEmpty();
        breaks(first + second, first).isEmpty();
        breaks(sorted + first + second, LIST + " \"By no column\"" + second).isEmpty();
    }

    @Test
    void aListGoesFromOneItemToTwoAndBackWithNoBump() {
        for (String one : List.of(PLAIN, WITH_ICON, PLAIN + " \"a\"", "|  Item ::Row <a>")) {
            String other = one.contains("Row") ? one : PLAIN;
            for (String two : List.of(one + other, other + one)) {
                assertThat(diff(LIST + one, LIST + two).bump()).as(two).isEqualTo(Bump.NONE);
                assertThat(diff(LIST + two, LIST + one).bump()).as(two).isEqualTo(Bump.NONE);
            }
        }
    }

    @Test
    void aRenameInTheOnlyItemThatHasThePartShowsInAShorterList() {
        String before = LIST + WITH_ICON + PLAIN + PLAIN;
        String after = LIST + WITH_ICON.replace("Icon", "Visual") + PLAIN;
        String elsewhere = "|Button <a>|  Icon <svg>";

        breaks(before, after).containsExactly("RENAMED Icon Visual");
        breaks(before.replace(LIST, ""), after.replace(LIST, "")).containsExactly("RENAMED Icon Visual");
        breaks(before + elsewhere, after + elsewhere).containsExactly("RENAMED Icon Visual");
    }

    @Test
    void aNewItemWithMorePartsDoesNotMisleadARename() {
        String migrated = PLAIN.replace("text", "::Label");

        breaks(LIST + PLAIN, LIST + migrated.replace("<li>", "<li>|    ::Icon <span>") + migrated)
                .containsExactly("KIND_CHANGED text ::Label");
    }

    @Test
    void aNewPartIsNoRenameOfOneThatTheListStillHasOrThatTextPutsInAnotherItem() {
        String badge = "|    Badge <svg>";

        breaks(LIST + WITH_ICON + WITH_ICON + PLAIN, LIST + WITH_ICON + badge + PLAIN + badge)
                .isEmpty();
        breaks(LIST + WITH_ICON + " \"a\"" + PLAIN + " \"b\"", LIST + PLAIN + " \"b\"" + badge)
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"RENAMED, Item, Row", "RENAMED, Icon, Visual", "KIND_CHANGED, text, ::Label"})
    void aRenameInAllItemsIsTheOnlyBreakInAListOfAnotherLength(String kind, String old, String now) {
        withOtherLengths((before, after) ->
                breaks(before, after.replace(old, now)).containsExactly(kind + " " + old + " " + now));
    }

    @Test
    void aRemovalFromAllItemsShowsInAListOfAnotherLength() {
        withOtherLengths((before, after) -> {
            breaks(before, after.replaceAll("\\|    text [^|]*", "")).contains("REMOVED text");
            breaks(before, after.replace("|  Item <li>", "")).contains("REMOVED Item");
        });
    }

    @Test
    void anotherLengthAloneIsNoBreakEvenIfEachItemGainsAPart() {
        withOtherLengths((before, after) -> {
            assertThat(diff(before, after).bump()).as(before + "\n" + after).isEqualTo(Bump.NONE);
            breaks(before, after.replace("<li>", "<li>|    Badge <svg>")).isEmpty();
        });
    }

    @Test
    void anItemWhoseTextTurnsUpOnANewElementHasNotGone() {
        String bar = "Bar <div>|  Button <button> \"Save\"";
        String docs = "|  Button <button> \"Docs\"";

        breaks(bar + docs, bar + "|  LinkButton <a> \"Docs\"").contains("REMOVED Button");
        breaks(bar + docs + "|Foot <div>", bar + "|Foot <div>|  Button <button> data-size=small \"Docs\"")
                .contains("REMOVED Button");
        breaks(bar + docs, bar + "|  LinkButton <a> \"Help\"").doesNotContain("REMOVED Button");
    }
}
