package io.github.partwise.contract;

import static io.github.partwise.PartwiseAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.partwise.Query;
import io.github.partwise.QueryAssert;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class GroupsContract extends ContractTestBase {
    private static final String CARDS = """
            <div data-component=Card data-size=s><h2 data-part=Title>One</h2><i data-part=Tag>a</i><i data-part=Tag>b</i></div>
            <div data-component=Card data-size=l><h2 data-part=Title>Two</h2></div>""";

    @Test
    void allAtOnceReportsEveryFailure() {
        Query card = render(CARDS).component("Card").first();

        assertThat(card)
                .allAtOnce(it -> it.isVisible()
                        .part("Tag", tags -> tags.hasTexts("a", "b"))
                        .part("Body")
                        .doesNotExist());
        fails(() -> assertThat(card).allAtOnce(it -> {
                    it.isVisible().hasState("size", "l");
                    it.part("Title").as("heading").hasText("Two");
                }))
                .isEqualTo("""
                Expected Card[0] to pass 3 checks at once, but 2 failed.
                  failure 1:
                    Expected Card[0] to have the state size="l", but it differs.
                      wanted: "l"
                      found:  "s"
                      the component holds:
                        Card <div> data-size=s
                          ::Title <h2> "One"
                          ::Tag <i> "a"
                          ::Tag <i> "b"
                  failure 2:
                    [heading] Expected Card[0] > ::Title to have the text "Two", but it differs.
                      wanted: "Two"
                      found:  "One"
                      the part holds:
                        ::Title <h2> "One\"""");
    }

    @Test
    void allAtOnceNeedsOneMatch() {
        Query cards = render(CARDS).component("Card");

        fails(() -> assertThat(cards).allAtOnce(QueryAssert::isVisible))
                .contains("to pass 1 check at once, but it has 2 matches, not one");
        fails(() -> assertThat(cards.first())
                        .allAtOnce(it -> it.part("Titel").part("X").doesNotExist()))
                .contains("nothing to look in", "missing:      Card[0] > ::Titel", "did you mean: Title");
    }

    @Test
    void eachNamesTheMatchThatFails() {
        Query cards = render(CARDS).component("Card");

        assertThat(cards).each(card -> card.hasState("size").part("Title").isVisible());
        fails(() -> assertThat(cards).each(card -> card.hasState("size", "s")))
                .startsWith("Expected Card[1] to have the state size=\"s\"");
        fails(() -> assertThat(cards).each(card -> card.part("Tag").each(tag -> tag.hasText("a"))))
                .contains(
                        "Expected Card[0] > ::Tag[1] to have the text \"a\"",
                        "Expected Card[1] > ::Tag to pass 1 check on each match, but nothing matches");
    }

    @Test
    void partWithAConsumerComesBack() {
        Query card = render(CARDS).component("Card").last();

        assertThat(card).part("Title", title -> title.hasText("Two")).hasState("size", "l");
        fails(() -> assertThat(card).part("Title", title -> title.hasText("One")))
                .startsWith("Expected Card[last] > ::Title to have");
    }

    @Test
    void aGroupThatWouldCheckNothingIsRefused() {
        Query cards = render(CARDS).component("Card");
        List<QueryAssert> kept = new ArrayList<>();

        refused(() -> assertThat(cards).each(card -> {})).contains("The group has no check");
        assertThat(cards).each(card -> kept.add(card.isVisible()));
        refused(() -> kept.get(0).hasText("never looked at")).contains("a group that has ended");
    }
}
