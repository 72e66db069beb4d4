package io.github.partwise;

import static io.github.partwise.PartwiseAssertions.assertThat;

import io.github.partwise.contract.ContractTestBase;
import io.github.partwise.token.Token;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** How facts that only a browser knows are judged. The contracts show that a browser gives such answers. */
class BrowserVerdictsTest extends ContractTestBase {
    private static final String LABEL = "['Menu',null,'ul',null,null]";

    private final CannedDriver driver = new CannedDriver();

    /** One match with these facts, in JSON with single quotes. The looks for a failure's details get no answer. */
    private QueryAssert seeing(String facts) {
        String answer = "[[[1],[[" + facts.replace('\'', '"') + "]]]]";
        return assertThat(driver.playing(Duration.ZERO, answer, new IllegalStateException("closed"))
                .component("Note"));
    }

    @Test
    void aLonghandHoldsIfAnyOfItsFormsEqualsTheWantedValue() {
        seeing("[['width','50%',['50%','100.02px'],'100px']]").hasCss("width", "100px");

        fails(() -> seeing("[['width','8px',['8px'],'16px']]").hasCss("width", "1rem"))
                .startsWith("""
                        Expected Note to have width: 1rem, but it differs.
                          wanted: 1rem = 16px
                          found:  8px""");
    }

    @Test
    void aShorthandHoldsOnlyIfEachLonghandDoes() {
        String gaps = "[['row-gap','4px',['4px'],'4px'],['column-gap','8px',['8px'],'4px']]";

        seeing(gaps.replace("8px", "4px")).hasCss("gap", "4px");
        fails(() -> seeing(gaps).hasCss("gap", "4px"))
                .contains("where gap differs:\n    column-gap: wanted 4px, found 8px")
                .doesNotContain("row-gap");
    }

    @Test
    void aPseudoElementThatIsNotThereHasNoStyle() {
        fails(() -> seeing("null").hasCss("::after", "width", "0"))
                .startsWith("Expected Note to have width: 0 on ::after, but it has no ::after");
    }

    @Test
    void aTokenMustBeDefinedAndEqual() {
        seeing("[['--gap','4px',['4px'],'4px'],[]]").hasToken("--gap", "4px");

        fails(() -> seeing("[['--gap','8px',['8px'],'4px'],[]]").hasToken("--gap", "4px"))
                .contains("to have the token --gap: 4px, but it differs.", "found:  8px");
        fails(() -> seeing("[null,['--gaps']]").hasToken("--gap", "4px"))
                .contains("it is not defined there", "did you mean: --gaps");
    }

    @Test
    void aRoleMayGoByItsOtherName() {
        seeing("'img'").hasRole("image");
        seeing("'presentation'").hasRole("none");

        fails(() -> seeing("'link'").hasRole("button")).contains("to have the role button", "\"link\"");
        fails(() -> seeing("null").hasRole("button")).contains("it has no role");
    }

    @Test
    void anAccessibleNameIsComparedAsAWhole() {
        seeing("' Save  all'").hasAccessibleName("Save all");
        seeing("'Save all'").hasAccessibleDescription(Pattern.compile("Save.*"));

        fails(() -> seeing("'Save all'").hasAccessibleName("Save")).contains("the accessible name \"Save\", but");
        fails(() -> seeing("'Save all'").hasAccessibleName(Pattern.compile("Save")))
                .contains("the pattern has to match the whole");
    }

    @Test
    void aPropertyIsComparedByValueAndType() {
        seeing("[1]").hasProperty("rows", 1.0);
        seeing("[['a',true,null]]").hasProperty("rows", Arrays.asList("a", true, null));

        fails(() -> seeing("[1]").hasProperty("rows", "1")).containsIgnoringWhitespaces("wanted: \"1\" found: 1");
        fails(() -> seeing("[{'type':'function'}]").hasProperty("rows", 1))
                .containsIgnoringWhitespaces("found: (function)");
        fails(() -> seeing("null").hasProperty("rows", null)).contains("it has no such property");
        refused(() -> seeing("[1]").hasProperty("rows", List.of(Double.NaN))).contains("not with NaN");
    }

    @Test
    void theFocusIsHereOrElsewhere() {
        seeing("[true," + LABEL + "]").isFocused();
        seeing("[false,null]").isNotFocused();

        fails(() -> seeing("[false," + LABEL + "]").isFocused())
                .startsWith("Expected Note to have the focus, but Menu <ul> has it.");
        fails(() -> seeing("[true," + LABEL + "]").isNotFocused())
                .startsWith("Expected Note not to have the focus, but it has.");
    }

    @Test
    void onlyAVisibleElementIsInTheViewport() {
        seeing("null,true").isInViewport();

        fails(() -> seeing("null,false").isInViewport()).contains("scrolled or clipped out of view");
        fails(() -> seeing("['opacity'," + LABEL + "],true").isInViewport()).contains("Menu <ul> has opacity: 0");
    }

    @Test
    void aDeprecationNeedsItsElementAndAWarningAboutThatVeryValue() {
        fails(() -> seeing("").hasLoggedDeprecationOf("List")).contains("the console has no warning");
        driver.warnings.addAll(List.of("List is slow", "List.Item is DEPRECATED"));

        seeing("").hasLoggedDeprecationOf("List.Item");
        fails(() -> seeing("").hasLoggedDeprecationOf("List"))
                .contains("to have logged that \"List\" is deprecated, but no warning says so", "List is slow");
        Query absent = driver.playing(Duration.ZERO, "[[[0],[]]]").component("Note");
        fails(() -> assertThat(absent).hasLoggedDeprecationOf("List.Item")).contains("nothing matches");
    }

    @Test
    void aTokenIsHonoredIfSomethingFollowsItAndIgnoredOnlyIfAProbeCouldTell() {
        String follows = outcome(true, false, "{'element':" + LABEL + ",'property':'color','value':'red'}");
        seeing(follows).honorsToken("--a");
        seeing(outcome(true, false, "")).ignoresToken("--a");

        fails(() -> seeing(follows).ignoresToken("--a")).contains("it drives: color of Menu <ul>");
        fails(() -> seeing(outcome(true, false, "")).honorsToken("--a")).contains("nothing follows it");
        fails(() -> seeing(outcome(true, true, "")).ignoresToken("--a")).contains("to ignore --a, but");
        fails(() -> seeing(outcome(false, false, ""))
                        .ignoresToken(Token.named("--a").on("::before")))
                .contains("it has no ::before, as its content is none");
    }

    private static String outcome(boolean rendered, boolean unfit, String effects) {
        return "{'root':" + LABEL + ",'rendered':" + rendered + ",'unfit':" + unfit + ",'effects':[" + effects + "]}";
    }

    @Test
    void aPageThatIsTooLargeToReadIsRefused() {
        refused(() -> seeing("null").containsTree("Note")).startsWith("A tree is limited to 250000 marked elements");
        refused(() -> seeing("null").followsConvention()).startsWith("This check is limited to 250000 elements");
    }
}
