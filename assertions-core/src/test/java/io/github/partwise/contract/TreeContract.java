package io.github.partwise.contract;

import static io.github.partwise.PartwiseAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.partwise.Convention;
import io.github.partwise.Query;
import io.github.partwise.Screen;
import io.github.partwise.tree.AttributeTree;
import io.github.partwise.tree.Bump;
import io.github.partwise.tree.Change;
import io.github.partwise.tree.TreeOptions;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class TreeContract extends ContractTestBase {
    private static final String LIST = """
            <ul data-component=List role=listbox class=x1 id=files data-focus-trap=active data-side=top>
              <li data-component=Item data-variant=danger data-active data-ownedby=a data-for="menu:_r_1f_" style=color:red>
                <div><span data-part=Label>Delete <b>file</b></span></div>
                <button data-component=Button data-part=Action><span data-part=Icon></span>More</button>
              </li>
              <template><li data-component=Item></li></template>
            </ul>
            """;

    @Test
    void aTreeHoldsMarkersTagsRolesAndStateButNoNoise() {
        assertThat(render(LIST).tree()).hasToString("""
                # partwise-tree 1
                List <ul> role=listbox
                  Item <li> data-active="" data-variant=danger
                    ::Label <span>
                    Button ::Action <button>
                      ::Icon <span>
                """);
    }

    @Test
    void optionsChooseTextAttributesAndDepth() {
        Screen screen = render(LIST);
        TreeOptions defaults = TreeOptions.defaults();

        assertThat(screen.component("Item")
                        .tree(defaults.withText().withOnlyAttributes("variant").toDepth(2)))
                .hasToString("""
                        # partwise-tree 1
                        Item <li> data-variant=danger
                          ::Label <span> "Delete file"
                          Button ::Action <button> "More"
                        """);
        assertThat(screen.tree(defaults.withAttributes("data-side")
                        .withoutAttributes("data-v*")
                        .toDepth(2)))
                .hasToString("# partwise-tree 1\nList <ul> role=listbox data-side=top\n  Item <li> data-active=\"\"\n");
        refused(() -> defaults.toDepth(0)).contains("at least 1 level");
        refused(() -> defaults.withAttributes("a b")).contains("is not an attribute name");
    }

    @Test
    void foldingWritesEqualSiblingsOnceAndLosesNothing() {
        Screen screen = render("<p data-component=Row><b data-part=Cell></b><b data-part=Cell></b></p>".repeat(3));
        AttributeTree folded = screen.tree(TreeOptions.defaults().folded());

        assertThat(folded)
                .hasToString("# partwise-tree 1\nRow <p> *3\n  ::Cell <b> *2\n")
                .isEqualTo(screen.tree());
    }

    @Test
    void theTreeOfAQueryHoldsEachMatchAndNeedsOne() {
        Screen screen = render(LIST);

        assertThat(screen.select("span").tree()).matchesTree("::Label\n::Icon");
        fails(() -> screen.component("Itme").tree())
                .startsWith("Expected Itme to have a tree, but nothing matches.")
                .contains("did you mean: Item");
    }

    @Test
    void anyValueSurvivesPrintingAndParsing() {
        AttributeTree tree = render("<p data-component='# a \"b\"' data-part='::\\' data-x='1&#10;%n'>&lt;ü&gt;</p>")
                .tree(TreeOptions.defaults().withText());

        assertThat(tree.toString()).endsWith("\"# a \\\"b\\\"\" ::\"::\\\\\" <p> data-x=\"1\\n%n\" \"<ü>\"\n");
        assertThat(AttributeTree.parse(tree.toString())).isEqualTo(tree);
    }

    @Test
    void otherConventionsHaveTreesToo() {
        Screen screen = render("""
                <div data-scope=tabs data-part=root data-focus><b data-scope=tabs data-part=trigger data-state=on></b></div>
                <x-tab open><template shadowrootmode=open><div part="base tab"></div></template></x-tab>
                """);

        assertThat(screen.with(Convention.ark()).tree())
                .hasToString("# partwise-tree 1\ntabs <div>\n  ::trigger <b> data-state=on\n");
        assertThat(screen.with(Convention.shadowParts()))
                .matchesTree("x-tab open=\"\"\n  ::\"base tab\"")
                .containsTree("x-tab\n  ::tab");
    }

    @Test
    void aNewUnmarkedWrapperIsNoChangeAndAMarkedOneIsMinor() {
        AttributeTree before = render(LIST).tree();
        String wrapped = LIST.replace("<button", "<div><button").replace("</button>", "</button></div>");

        assertThat(before.diff(render(wrapped).tree())).hasNoChanges();
        assertThat(before.diff(
                        render(LIST.replace("<div>", "<div data-part=Content>")).tree()))
                .hasBump(Bump.MINOR);
    }

    @Test
    void anItemThatLosesItsMarkerIsNotTakenForAShorterList() {
        String list = "<ul data-component=List><li data-component=Item>One<li data-component=Item>Two</ul>";
        TreeOptions options = TreeOptions.defaults().withText();
        AttributeTree before = render(list).tree(options);
        AttributeTree after =
                render(list.replace(" data-component=Item>Two", ">Two")).tree(options);

        assertThat(before.diff(after).changes(Change.Kind.REMOVED)).hasSize(1);
    }

    @Test
    void matchesTreeChecksDetailsOnlyWhereTheyAreWritten() {
        Screen screen = render(LIST);

        assertThat(screen).matchesTree("""
                List data-side=top
                  Item <li> data-active
                    ::Label "Delete  file"
                    Button ::Action
                      ::Icon ""
                """);
        assertThat(screen.component("Item"))
                .allAtOnce(item -> item.part("Action").matchesTree("Button ::Action\n ::Icon"));
        for (String wrong : List.of(
                "Button ::Action",
                "Button\n ::Icon",
                "Button ::Action\n::Icon",
                "Button ::Action <a>\n ::Icon",
                "Button ::Action role=button\n ::Icon",
                "Button ::Action data-size=s\n ::Icon",
                "Button ::Action \"\"\n ::Icon")) {
            fails(() -> assertThat(screen.component("Button")).matchesTree(wrong))
                    .contains("but it differs");
        }
    }

    @Test
    void matchesTreeFailsWithAShortDiff() {
        Query item = render(LIST).component("Item");

        fails(() -> assertThat(item).matchesTree("Item\n  ::Title\n  Button ::Action\n    ::Icon"))
                .isEqualTo("""
                        Expected Item to match the tree, but it differs.
                          diff (- wanted, + found):
                              Item
                            -   ::Title
                            +   ::Label <span>
                                Button ::Action
                                  ::Icon""");
        refused(() -> assertThat(item).matchesTree(" ")).startsWith("The tree has no line.");
        refused(() -> assertThat(item).matchesTree("Item\n <b>")).startsWith("tree:2: expected a component");
    }

    @Test
    void containsTreeAllowsMoreButKeepsOrderNestingAndOwners() {
        Screen screen = render(LIST);
        Query item = screen.component("Item");

        assertThat(screen).containsTree("List\n  Button\n    ::Icon").containsTree("::Icon");
        assertThat(item).containsTree("::Label\n::Action").containsTree("Item data-variant=danger\n  ::Label");
        for (String wrong :
                List.of("::Action\n::Label", "::Label\n::Label", "::Label\n  Button", "Item\n ::Icon", "::Icon")) {
            fails(() -> assertThat(item).containsTree(wrong)).contains("that name is there, but with other details");
        }
        fails(() -> assertThat(item).containsTree("Item\n  ::Lable\n  Button")).startsWith("""
                        Expected Item to contain the tree, but one line fits nowhere.
                          missing:      ::Lable
                          at:           Item > ::Lable
                          did you mean: ::Label
                          found:
                            Item <li> data-active="" data-variant=danger
                        """);
    }

    @Test
    @Tag("browser")
    void treeChecksWaitAndACaptureIsOneCall() {
        Screen screen = render("<p data-component=Note></p>").withTimeout(PATIENT);
        browser().run("setTimeout(() => document.querySelector('p').innerHTML = '<b data-part=Title></b>', 200)");
        assertThat(screen).containsTree("::Title").matchesTree("Note\n  ::Title");

        List<String> calls = new ArrayList<>();
        assertThat(browser().recording(calls).tree().size()).isEqualTo(2);
        assertThat(calls).hasSize(1);
    }

    @Test
    @Tag("browser")
    void aPagePastTheLimitIsRefusedWithoutReadingIt() {
        Screen screen = render("<p data-component=Note></p><div hidden></div>");
        browser().run("""
                document.querySelector('div').innerHTML = '<b data-part=A></b>'.repeat(250000);
                window.reads = 0;
                const read = Element.prototype.getAttribute;
                Element.prototype.getAttribute = function (name) {
                  if (name === 'role' || name === 'id') window.reads++;
                  return read.call(this, name);
                };
                """);

        refused(screen::tree).startsWith("A tree is limited to 250000 marked elements");
        refused(() -> assertThat(screen).followsConvention()).startsWith("This check is limited to 250000 elements");
        assertThat(browser().run("return window.reads")).hasToString("0");
        assertThat(screen.select("p")).matchesTree("Note");
        assertThat(browser().run("return window.reads > 0")).isEqualTo(true);
    }
}
