package io.github.partwise.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Trees are written on one line here: a bar starts the next line. */
class TreeDiffTest {
    private static final String ITEM = "|  Item <li>|    ::Label <span>";
    private static final String ICON = "|    ::Icon <svg>";

    static AttributeTree tree(String lines) {
        return AttributeTree.parse(lines.replace('|', '\n'));
    }

    static TreeDiff diff(String before, String after) {
        return tree(before).diff(tree(after));
    }

    private static void verify(String before, String after, Bump bump, String... changes) {
        TreeDiff diff = diff(before, after);
        assertThat(diff.changes()).map(Change::toString).containsExactly(changes);
        assertThat(diff.bump()).isEqualTo(bump);
    }

    @Test
    void anElementThatGainsAMarkerIsMinor() {
        verify("Card <div>", "Card <div>|  ::Title <h2>", Bump.MINOR, "ADDED ::Title, at Card > ::Title");
        verify("Button <a>", "Button ::Action <a>", Bump.MINOR, "ADDED ::Action, at Button");
    }

    @Test
    void whatLiesBelowAWrapperThatGainsAMarkerHasNotMoved() {
        verify(
                "Card <div>|  ::Title <div>|  ::Body <div>",
                "Page <div>|  Card <div>|    Header <div>|      ::Title <div>|    ::Body <div>",
                Bump.MINOR,
                "ADDED Page, at Page",
                "ADDED Header, at Page > Card > Header");
    }

    @Test
    void anInnerElementThatGainsAMarkerTakesTheTextButNotTheName() {
        assertThat(diff("Label <span> \"Save\"", "Label <span>|  ::Text <span> \"Save\"")
                        .bump())
                .isEqualTo(Bump.MINOR);
    }

    @Test
    void anotherValueOnTheSameElementIsARename() {
        assertThat(diff("Menu <div>|  PH_Title <h2>", "Menu <div>|  Title <h2>").changes())
                .extracting(Change::kind, Change::before, Change::after, Change::bump, Change::place)
                .containsExactly(tuple(Change.Kind.RENAMED, "PH_Title", "Title", Bump.MAJOR, "Menu > PH_Title"));
    }

    @Test
    void aRenameShowsThoughTheOldValueLivesOn() {
        verify(
                "Button <button>|  text <span>|Tab <a>|  text <span>",
                "Button <button>|  Label <span>|Tab <a>|  text <span>",
                Bump.MAJOR,
                "RENAMED text -> Label, at Button > text");
        verify("Item <li>|Item <li>", "Item <li>|Option <li>", Bump.MAJOR, "RENAMED Item -> Option, at Item[1]");
        verify(
                "Overlay <div> role=menu",
                "Menu <div> role=menu|Overlay <div>",
                Bump.MAJOR,
                "RENAMED Overlay -> Menu, at Overlay",
                "ADDED Overlay, at Overlay");
    }

    @Test
    void aNameThatPassesToALikeWrapperShowsByItsState() {
        verify(
                "Card <div> data-size=s",
                "Card <div>|  Body <div> data-size=s",
                Bump.MAJOR,
                "RENAMED Card -> Body, at Card",
                "ADDED Card, at Card");
    }

    @Test
    void aNameHasPassedToANeighbourOnlyIfItsRoleOrAllItsStateStayedBehind() {
        String menu = "Overlay <div> role=menu data-n=1";

        assertThat(diff(menu, "Overlay <div>|Menu <div> role=menu data-n=2").bump())
                .isEqualTo(Bump.MAJOR);
        assertThat(diff("Page <main>|  " + menu, "Page <main>|  Overlay <div>|Menu <div> role=menu")
                        .bump())
                .isEqualTo(Bump.MINOR);
        assertThat(diff("Card <div> data-n=1", "Card <div>|  Body <div> data-n=2")
                        .bump())
                .isEqualTo(Bump.MINOR);
    }

    @Test
    void roleAndStateTellWhichOfTwoNewElementsIsTheRenamedOne() {
        verify(
                "Old <div> role=none data-w=s|  X <b>",
                "Portal <div>|  New <div> role=none data-w=s|    X <b>",
                Bump.MAJOR,
                "RENAMED Old -> New, at Old",
                "ADDED Portal, at Portal");
    }

    @Test
    void twoElementsThatSwapNamesShowByTheirText() {
        verify(
                "A <b> \"one\"|B <b> \"two\"",
                "B <b> \"one\"|A <b> \"two\"",
                Bump.MAJOR,
                "RENAMED A -> B, at A",
                "RENAMED B -> A, at B");
    }

    @Test
    void aMarkerThatIsGoneIsMajor() {
        verify("Card <div>|  ::Title <h2>", "Card <div>", Bump.MAJOR, "REMOVED ::Title, at Card > ::Title");
        verify("Card <div>|  ::Title <h2>", "::Title <h2>", Bump.MAJOR, "REMOVED Card, at Card");
        verify("Button ::Action <a>", "Button <a>", Bump.MAJOR, "REMOVED ::Action, at Button ::Action");
    }

    @Test
    void oneItemOfTwoThatLosesAMarkerIsRemoved() {
        verify(
                "List <ul>" + ITEM + ITEM,
                "List <ul>" + ITEM + "|  Item <li>",
                Bump.MAJOR,
                "REMOVED ::Label, at List > Item[1] > ::Label");
        verify(
                "List <ul>" + ITEM + ITEM,
                "List <ul>" + ITEM + "|  ::Label <span>",
                Bump.MAJOR,
                "REMOVED Item, at List > Item[1]");
        assertThat(diff("List <ul>|  Item <li> \"a\"|  Item <li> \"b\"", "List <ul> \"b\"|  Item <li> \"a\"")
                        .changes(Change.Kind.REMOVED))
                .map(Change::place)
                .containsExactly("List > Item[1]");
    }

    @Test
    void aMarkerOnAnotherTagHasMoved() {
        verify("Item <li>", "Item <a>", Bump.MAJOR, "MOVED Item (from <li> to <a>), at Item");
    }

    @Test
    void aMarkerHasNotMovedIfOneOfItsTagsIsUnknownOrIfOnlyAWrapperOfItsNameIsNew() {
        verify("Item", "Item <a>", Bump.NONE, "CONTENT Item (tag none -> \"a\"), at Item");
        verify("Item <a>", "Item", Bump.NONE, "CONTENT Item (tag \"a\" -> none), at Item");
        verify("Item <li>", "Item <a>|  Item <li>", Bump.MINOR, "ADDED Item, at Item");
    }

    @Test
    void aMarkerWithAnotherOwnerHasMoved() {
        verify(
                "Head <div>|  ::Title <h2>|    Icon <svg>|Body <div>",
                "Head <div>|Body <div>|  ::Title <h2>|    Icon <svg>",
                Bump.MAJOR,
                "MOVED ::Title (from Head to Body), at Head > ::Title");
        verify(
                "Head <div>|  Button <a>|  Button <a>|Foot <div>",
                "Head <div>|  Button <a>|Foot <div>|  Button <a>",
                Bump.MAJOR,
                "MOVED Button (from Head to Foot), at Head > Button[1]");
    }

    @Test
    void aMarkerThatTurnsUpInsideSomethingNewAndFarAwayHasNotMovedThere() {
        TreeDiff diff = diff(
                "Tab <a>|  Icon <svg>|Button <button>|  Icon <svg>",
                "Tab <a>|Button <button>|  Icon <svg>|Banner <div>|  Icon <svg>");
        assertThat(diff.changes(Change.Kind.REMOVED)).map(Change::place).containsExactly("Tab > Icon");
    }

    @Test
    void aMarkerInsideSomethingNewHasMovedThereIfItIsNearOrTheOnlyOne() {
        String tab = "Bar <nav>|  Tab <a>|    ::Label <b>";
        String icon = "|    Icon <svg>";
        String other = "|Button <button>|  Icon <svg>";

        assertThat(diff(tab + icon, tab + "|Banner <div>" + icon).changes())
                .map(Change::kind)
                .containsExactly(Change.Kind.MOVED, Change.Kind.ADDED);
        assertThat(diff(tab + icon + other, tab + "|  Badge <div>" + icon + other)
                        .changes())
                .map(Change::kind)
                .containsExactly(Change.Kind.MOVED, Change.Kind.ADDED);
    }

    @Test
    void aMarkerCanMoveWithOtherStateButIntoAListOnlyUnchanged() {
        String head = "Head <div>|  ::Title <h2>";
        String foot = "|Foot <p>|  ::Note <b>";
        String button = "|  Button <a>";
        String other = button + " data-size=s";

        assertThat(diff(head + button + foot, head + foot + other).changes())
                .map(Change::kind)
                .containsExactly(Change.Kind.MOVED);
        assertThat(diff(head + button + foot + button, head + foot + button + button)
                        .changes())
                .map(Change::kind)
                .containsExactly(Change.Kind.MOVED);
        assertThat(diff(head + button + foot + button, head + foot + button + other)
                        .changes())
                .map(Change::kind)
                .containsExactly(Change.Kind.REMOVED, Change.Kind.CONTENT);
    }

    @Test
    void elementsThatTurnOutToBeUnrelatedAreNoList() {
        TreeDiff diff = diff(
                "Icon <svg>|text <b>|Icon <svg>|input <input>",
                "Button <button>|  Icon <svg>|  text <b>|Field <label>|  input <input>");
        assertThat(diff.changes(Change.Kind.REMOVED)).map(Change::place).containsExactly("Icon[1]");
    }

    @Test
    void nestingTurnedRoundIsAMove() {
        for (String tag : List.of("div", "a")) {
            TreeDiff diff = diff(
                    "Item <div>|  Link <" + tag + ">|    ::Label <b>",
                    "Link <" + tag + ">|  Item <div>|    ::Label <b>");
            assertThat(diff.changes()).map(Change::kind).containsExactly(Change.Kind.MOVED);
        }
    }

    @Test
    void aPolicyMakesAMoveMinorAndNothingElse() {
        assertThat(diff("Item <li>", "Item <a>").with(MovePolicy.MINOR).bump()).isEqualTo(Bump.MINOR);
        assertThat(diff("Item <li>", "Row <li>").with(MovePolicy.MINOR).bump()).isEqualTo(Bump.MAJOR);
    }

    @Test
    void aComponentThatBecomesAPartHasChangedKind() {
        verify("Label <b>", "::Label <b>", Bump.MAJOR, "KIND_CHANGED Label -> ::Label, at Label");
        verify("::Label <b>", "Tab.Label <b>", Bump.MAJOR, "KIND_CHANGED ::Label -> Tab.Label, at ::Label");
        verify("text <b>", "::Label <b>", Bump.MAJOR, "KIND_CHANGED text -> ::Label, at text");
        verify("PH_Title <b>", "::Title <b>", Bump.MAJOR, "KIND_CHANGED PH_Title -> ::Title, at PH_Title");
        verify("::icon <b>", "Icon <b>", Bump.MAJOR, "KIND_CHANGED ::icon -> Icon, at ::icon");
    }

    @Test
    void ofTwoMarkersOnAnElementEachFollowsItsNameAndThenItsKind() {
        verify("A ::B <b>", "C ::D <b>", Bump.MAJOR, "RENAMED A -> C, at A ::B", "RENAMED ::B -> ::D, at A ::B");
        verify("A ::B <b>", "::D <b>", Bump.MAJOR, "REMOVED A, at A ::B", "RENAMED ::B -> ::D, at A ::B");
        verify("::B <b>", "C ::D <b>", Bump.MAJOR, "RENAMED ::B -> ::D, at ::B", "ADDED C, at ::B");
        verify("X.A <b>", "C ::A <b>", Bump.MAJOR, "KIND_CHANGED X.A -> ::A, at X.A", "ADDED C, at X.A");
        verify("::A <b>", "A ::D <b>", Bump.MAJOR, "KIND_CHANGED ::A -> A, at ::A", "ADDED ::D, at ::A");
    }

    @Test
    void oneItemMoreOrFewerIsContent() {
        String longer = "List <ul>" + ITEM + ICON + ITEM;
        verify(
                longer,
                "List <ul>" + ITEM,
                Bump.NONE,
                "CONTENT Item (one fewer, with the only ::Icon), at List > Item[0]");
        verify(
                "List <ul>" + ITEM,
                longer,
                Bump.NONE,
                "CONTENT Item (one more, with the only ::Icon), at List > Item[0]");
    }

    @Test
    void theLastItemOfAListTakesItsMarkersWithIt() {
        assertThat(diff("List <ul>" + ITEM, "List <ul>").changes(Change.Kind.REMOVED))
                .map(Change::before)
                .containsExactly("Item", "::Label");
    }

    @Test
    void otherStateRoleOrTextIsContent() {
        verify(
                "Tab <a> data-size=s \"One\"",
                "Tab <a> role=tab data-size=m \"Two\"",
                Bump.NONE,
                "CONTENT Tab (role none -> \"tab\", data-size \"s\" -> \"m\", text \"One\" -> \"Two\"), at Tab");
    }

    @Test
    void aSelectionThatPassesOnIsContent() {
        String selected = ITEM.replace("<li>", "<li> data-selected");
        String before = "List <ul>" + selected + ICON + ITEM;
        assertThat(diff(before, "List <ul>" + selected).bump()).isEqualTo(Bump.NONE);
        assertThat(diff(before, "List <ul>" + ITEM + ICON + selected).bump()).isEqualTo(Bump.NONE);
    }

    @Test
    void anotherOrderIsContent() {
        verify(
                "Card <div>|  ::Title <b>|Banner <div>|  ::Title <b>",
                "Banner <div>|  ::Title <b>|Card <div>|  ::Title <b>",
                Bump.NONE,
                "CONTENT Banner (order), at Banner");
    }

    @Test
    void itemsThatGoFromOneListToAnotherAreContent() {
        TreeDiff diff = diff(
                "Todo <ul>" + ITEM.repeat(9) + "|Done <ul>" + ITEM, "Todo <ul>" + ITEM + "|Done <ul>" + ITEM.repeat(9));
        assertThat(diff.changes()).hasSize(16).allMatch(change -> change.kind() == Change.Kind.CONTENT);
    }

    @Test
    void eachWordOfAShadowPartIsAPart() {
        String host = "x-tab <x-tab>|  ";
        verify(host + "::base <div>", host + "::\"base tab\" <div>", Bump.MINOR, "ADDED ::tab, at x-tab > ::base");
        assertThat(diff("Tab <a>|  ::base <div>", "Tab <a>|  ::\"base tab\" <div>")
                        .bump())
                .isEqualTo(Bump.MAJOR);
    }

    @Test
    void printsTheGravestChangesFirstAndLikeOnesOnce() {
        TreeDiff diff = diff(
                "List <ul> data-a=1" + ITEM + ITEM,
                "\"`Page`\" <main>|  List <ul> data-a=2"
                        + ITEM.replace("|", "|  ").replace("Label", "Text").repeat(2));
        assertThat(diff.toMarkdown()).isEqualTo("""
                ### Major changes

                - Renamed `::Label` to `::Text`, at `List > Item[0] > ::Label` and 1 more place

                ### Minor changes

                - Added `` `Page` ``, at `` `Page` ``

                ### Content changes

                - Changed `List` (`data-a "1" -> "2"`), at `List`
                """);
        assertThat(diff.toString()).startsWith("MAJOR, 4 changes\n  RENAMED ::Label -> ::Text, at List > Item[0]");
        assertThat(diff("A <a>", "A <a>").toMarkdown()).isEqualTo("No changes.\n");
    }
}
