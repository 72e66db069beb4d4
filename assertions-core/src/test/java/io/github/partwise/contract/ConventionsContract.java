package io.github.partwise.contract;

import static io.github.partwise.PartwiseAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.partwise.Convention;
import io.github.partwise.Query;
import io.github.partwise.Screen;
import io.github.partwise.tree.MigrationTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConventionsContract extends ContractTestBase {
    @Test
    void otherAttributeNames() {
        Screen screen = render("""
                <div data-primer-component=Card><p data-slot=Title>Own</p><p data-part=Title>Other</p>
                  <div data-primer-component=Badge><p data-slot=Title>Nested</p></div></div>""").with(Convention.attributes("data-primer-component", "DATA-SLOT"));

        assertThat(screen.component("Card").part("Title")).hasTexts("Own");
    }

    @Test
    void dottedPartsBelongToTheNearestNamesake() {
        Screen screen = render("""
                <li data-component=List.Item><a data-component=Link><b data-component=List.Item.Label>Own</b></a>
                  <i data-component=List.ItemHint>Hint</i><i data-component=List.Visual>Icon</i><i data-component=Other.Label>No</i>
                  <ul><li data-component=List.Item><b data-component=List.Item.Label>Nested</b></li></ul></li>""");
        Query item = screen.with(Convention.dotted()).component("List.Item").first();

        assertThat(item.part("Label"))
                .hasTexts("Own")
                .isComponent("List.Item.Label")
                .isPart("Label");
        assertThat(item.part("Hint")).hasText("Hint");
        assertThat(item).hasOnlyParts("Label", "Hint", "Visual", "Item");
        assertThat(item.part("Item").part("Label")).hasTexts("Nested");
        fails(() -> assertThat(screen.component("List.Item").part("Label")).exists())
                .contains(
                        "did you mean: component(\"List.Item.Label\")",
                        "it matches under screen.with(Convention.primer())");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<span data-component=buttonContent><span data-component=text>Save</span></span></button><div data-component=GroupHeadingWrap>H</div>",
                "<span data-part=Content><span data-part=Label>Save</span></span></button><div data-component=ActionList.GroupHeading>H</div>"
            })
    void onePrimerTestRunsBeforeAndAfterTheMigration(String rest) {
        Screen screen = render("<div data-component=ActionList.Group><button data-component=Button>" + rest)
                .with(Convention.primer());

        assertThat(screen.component("Button"))
                .hasOnlyParts("Content", "Label")
                .part("Content")
                .part("Label")
                .hasText("Save");
        assertThat(screen.component("ActionList.Group"))
                .doesNotHavePart("Label")
                .part("Heading")
                .isComponent("ActionList.GroupHeading");
        assertThat(screen.component("ActionList.GroupHeading")).hasText("H");
        assertThat(screen.component("text")).doesNotExist();
    }

    @Test
    void aUsersTableDrivesAConvention(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(folder.resolve("markers.tsv"), """
                old_attribute\told_value\tin\tnew_attribute\tnew_value
                data-component\ttext\tTab\tdata-part\tTitle
                data-component\ttext\t\tdata-part\tLabel
                data-testid\ttab\t\tdata-component\tTabList
                """);
        Screen screen = render("""
                <nav data-testid=tab><a data-component=Tab><b data-component=text>A</b></a><b data-component=text>B</b></nav>""").with(Convention.migrating(MigrationTable.read(table)));

        assertThat(screen.component("Tab")).hasOnlyParts("Title");
        assertThat(screen.component("TabList").part("Label")).hasTexts("B");
    }

    @Test
    void arkPartsBelongToTheNearestRootOfTheirScope() {
        Screen screen = render("""
                <div data-scope=accordion data-part=root><div data-scope=accordion data-part=item data-state=open>
                  <div data-scope=collapsible data-part=root><b data-scope=accordion data-part=trigger>Outer</b>
                    <b data-scope=collapsible data-part=trigger>Other scope</b></div>
                  <div data-scope=accordion data-part=root><b data-scope=accordion data-part=trigger>Inner</b></div>
                </div></div>""").with(Convention.ark());

        assertThat(screen.component("accordion").first()).hasOnlyParts("item", "trigger");
        assertThat(screen.component("accordion")
                        .first()
                        .part("item")
                        .withState("state", "open")
                        .part("trigger"))
                .hasTexts("Outer");
        assertThat(screen.component("accordion").last().part("trigger")).hasTexts("Inner");
    }

    @Test
    void arkReachesAPortalAndAScopeWithNoRoot() {
        Screen screen = render("""
                <div data-scope=select data-part=root><button data-scope=select data-part=trigger aria-controls=list>Pick</button></div>
                <button data-scope=dialog data-part=trigger aria-controls="dialog:a:content">Open A</button>
                <ul id=list data-scope=select data-part=content><li data-scope=select data-part=item>One</li></ul>
                <ul data-scope=select data-part=content><li data-scope=select data-part=item>Other</li></ul>
                <div data-scope=dialog data-part=backdrop id="dialog:a:backdrop"></div>
                <div data-scope=dialog data-part=positioner><div data-scope=dialog data-part=content id="dialog:a:content">
                  <h2 data-scope=dialog data-part=title>A</h2><button data-scope=dialog data-part=trigger aria-controls=b>Open B</button>
                </div></div>
                <div data-scope=dialog data-part=content id=b hidden><h2 data-scope=dialog data-part=title>B</h2></div>""").with(Convention.ark());
        Query select = screen.component("select");
        Query dialog = screen.component("dialog").withPart("title", "A");

        assertThat(select.part("trigger").controlled().part("item"))
                .hasTexts("One")
                .isPart("item");
        fails(() -> assertThat(select.part("item")).exists()).contains("controlled() on its trigger");
        assertThat(dialog).isVisible().hasOnlyParts("trigger", "backdrop", "positioner", "content", "title");
        assertThat(dialog.part("trigger")).hasTexts("Open A");
        assertThat(screen.component("dialog").last()).isHidden().part("trigger").hasText("Open B");
    }

    @Test
    void shadowPartsAreWhatThePartSelectorReaches() {
        Screen screen = render("""
                <x-card variant=wide open><template shadowrootmode=open><h2 part="title big"><slot name=title></slot></h2>
                  <x-button part=action exportparts="label: action-label, base"><template shadowrootmode=open>
                    <b part=base><i part=label><slot></slot></i><i part=private></i></b></template>Go</x-button></template>
                  <span slot=title part=stray>Hello</span></x-card>""").with(Convention.shadowParts());
        Query card = screen.component("x-card").withState("open");

        assertThat(card)
                .hasText("Hello Go")
                .hasState("variant", "wide")
                .hasOnlyParts("title", "action", "action-label", "base");
        assertThat(card.part("big")).hasText("Hello").isVisible();
        assertThat(card.part("base").part("action-label")).hasText("Go");
        assertThat(card.part("action").part("private")).exists();
        fails(() -> assertThat(card.part("label")).exists())
                .contains("::label is a part of the nested x-button ::action <x-button>");
    }

    @Test
    void queriesSeeIntoOpenShadowRootsOnly() {
        Screen screen = render("""
                <p>1</p><div data-component=Card><template shadowrootmode=open><p data-part=Line>2</p><slot></slot></template><p data-part=Line>3</p></div>
                <div><template shadowrootmode=closed><p>Closed</p></template></div><p>4</p>""");

        assertThat(screen.select("p")).hasTexts("1", "2", "3", "4");
        assertThat(screen.component("Card").part("Line")).hasTexts("2", "3");
        assertThat(screen.select("div > p")).hasTexts("3");
    }
}
