package io.github.partwise.contract;

import static io.github.partwise.PartwiseAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.github.partwise.Query;
import io.github.partwise.QueryAssert;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.opentest4j.AssertionFailedError;

class MarkersContract extends ContractTestBase {
    private static final String BUTTON = """
            <button data-component=Button data-variant=danger data-loading=false data-pressed class=" a\tb " title="Save it">
              <span data-part=Icon></span><span data-part=Label>Save</span><span data-part=Label>!</span>
              <span data-component=Counter><b data-part=Number>3</b></span>
            </button>""";

    @Test
    void componentPartAndTag() {
        Query button = render(BUTTON).component("Button");

        assertThat(button).isComponent("Button").hasTag("BUTTON").part("Icon").isPart("Icon");
        fails(() -> assertThat(button).isComponent("Link"))
                .startsWith("Expected Button to be the component Link, but it is Button.");
        fails(() -> assertThat(button.part("Icon")).isComponent("Icon")).contains("but it is no component.");
        fails(() -> assertThat(button.part("Icon")).isPart("Label")).contains("to be the part Label, but it is Icon.");
        fails(() -> assertThat(button).isPart("Button")).contains("but it is no part.");
        fails(() -> assertThat(button).hasTag("a")).contains("to have the tag <a>", "found:  \"button\"");
    }

    @Test
    void ownedParts() {
        QueryAssert button = assertThat(render(BUTTON).component("Button"));

        button.hasParts("Label").hasOnlyParts("Label", "Icon").doesNotHavePart("Number");
        fails(() -> button.hasParts("Icon", "Lable", "Number")).startsWith("""
                Expected Button to have the parts Icon, Lable, Number, but it lacks Lable, Number.
                  its parts:    Icon, Label
                  did you mean: Label
                """);
        fails(() -> button.hasOnlyParts("Label")).contains("but it has more.", "surplus:   Icon");
        fails(() -> button.hasOnlyParts("Label", "Icon", "Hint")).contains("it lacks Hint");
        fails(() -> button.doesNotHavePart("Icon"))
                .startsWith("Expected Button not to have the part Icon, but it has.");
        refused(button::hasParts).isEqualTo("Give at least one part name.");
    }

    @Test
    void states() {
        QueryAssert button = assertThat(render(BUTTON).component("Button"));

        button.hasState("pressed")
                .hasState("variant")
                .hasState("data-variant", "danger")
                .hasState("loading", "false");
        button.doesNotHaveState("loading")
                .doesNotHaveState("size")
                .doesNotHaveState("variant", "primary")
                .doesNotHaveState("size", "s");
        fails(() -> button.hasState("loading"))
                .startsWith("Expected Button to have the state loading, but it is set to \"false\".");
        fails(() -> button.hasState("varaint", "danger"))
                .contains("it has no such state", "its states:   loading, pressed, variant", "did you mean: variant");
        fails(() -> button.hasState("variant", "Danger")).contains("wanted: \"Danger\"", "found:  \"danger\"");
        fails(() -> button.doesNotHaveState("pressed"))
                .contains("not to have the state pressed, but it is set to \"\".");
        fails(() -> button.doesNotHaveState("data-variant", "danger"))
                .contains("not to have the state variant=\"danger\", but it has.");
        fails(() -> button.hasState("danger")).contains("hasState(\"variant\", \"danger\")");
        refused(() -> button.doesNotHaveState("hasIcon")).contains("write \"has-icon\"");
    }

    @Test
    void attributesAndClasses() {
        QueryAssert button = assertThat(render(BUTTON).component("Button"));

        button.hasAttribute("TITLE").hasAttribute("title", "Save it").hasAttribute("title", Pattern.compile("Save.*"));
        button.doesNotHaveAttribute("disabled").hasClass("a").hasClass("b").doesNotHaveClass("A");
        fails(() -> button.hasAttribute("titel")).contains("it has no such attribute", "did you mean:   title");
        fails(() -> button.hasAttribute("title", "Save")).contains("found:  \"Save it\"");
        fails(() -> button.hasAttribute("title", Pattern.compile("Save")))
                .contains("title matching /Save/", "has to match the whole");
        fails(() -> button.doesNotHaveAttribute("Title")).contains("but it is set to \"Save it\"");
        fails(() -> button.hasClass("c")).contains("to have the class c, but it lacks it.", "its classes: a, b");
        fails(() -> button.doesNotHaveClass("a")).contains("not to have the class a, but it has it.");
        refused(() -> button.doesNotHaveClass(".a")).contains("without its dot");
        refused(() -> button.doesNotHaveClass("a b")).contains("is not one class");
        refused(() -> button.doesNotHaveAttribute("title=x")).contains("is not an attribute name");
    }

    @Test
    void anIdeGetsBothValuesAndAssertjSettingsWork() {
        Query button = render(BUTTON).component("Button");

        AssertionFailedError error = catchThrowableOfType(
                AssertionFailedError.class, () -> assertThat(button).hasState("variant", "%n"));

        assertThat(error.getExpected().getValue()).isEqualTo("%n");
        assertThat(error.getActual().getValue()).isEqualTo("danger");
        fails(() -> assertThat(button).as("step %d", 2).part("Icon").hasText("x"))
                .startsWith("[step 2] Expected Button > ::Icon");
        fails(() -> assertThat(button).withFailMessage("Mine").part("Icon").hasText("x"))
                .isEqualTo("Mine");
    }

    @Test
    void namesThatNoPageHasAreRefusedRatherThanFoundMissing() {
        Query item = render("<li data-component=Item aria-expanded=true><b data-part=Label></b></li>")
                .component("Item");

        refused(() -> assertThat(item).doesNotHavePart("::Label"))
                .isEqualTo("Write the part \"::Label\" without its colons.");
        refused(() -> item.part("::Label")).contains("without its colons");
        refused(() -> assertThat(item).doesNotHaveState("aria-expanded")).contains("is no state", "hasAttribute");
    }
}
