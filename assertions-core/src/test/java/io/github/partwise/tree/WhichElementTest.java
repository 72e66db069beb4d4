package io.github.partwise.tree;

import static io.github.partwise.tree.TreeDiffTest.diff;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What tells which of two new elements the old one became. Their order must not. */
class WhichElementTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            Overlay <p>,                    Menu.Overlay <p>,           Portal <p>
            title <p>,                      ::Title <p>,                ::Hint <p>
            Old <p> data-size=s,            New <p> data-size=s,        Other <p> data-size=l
            Old <p> a=1 b=1 c=1 d=1 e=1,    New <p> b=1 d=1 e=1,        Other <p> a=1 c=1
            Old <p> role=note,              New <p> role=note,          Other <p>
            Old <p> "a",                    New <p> "a",                Old <p> "b"
            Label <p>,                      ::Label <b>,                Other <p>
            ::Label <p>,                    Label <b>,                  Other <p>
            Label <p>,                      A ::Label <p>,              B ::Label <b>
            Label <p> "a",                  A ::Label <b> "a",          B ::Label <p> "b"
            """)
    void theMoreAlikeOneIsItsSuccessor(String old, String successor, String other) {
        for (String after : new String[] {successor + "|" + other, other + "|" + successor}) {
            assertThat(diff(old, after).changes(Change.Kind.ADDED))
                    .as(after)
                    .map(Change::place)
                    .contains(other.substring(0, other.indexOf(" <")));
            assertThat(diff(old, after).changes(Change.Kind.REMOVED)).isEmpty();
        }
    }
}
