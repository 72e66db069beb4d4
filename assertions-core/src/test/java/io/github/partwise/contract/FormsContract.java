package io.github.partwise.contract;

import static io.github.partwise.PartwiseAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.partwise.Query;
import io.github.partwise.QueryAssert;
import io.github.partwise.Screen;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class FormsContract extends ContractTestBase {
    @Test
    void values() {
        Screen screen = render("""
                <input id=a value=" x "><textarea id=b>
                one
                two</textarea><input id=c type=checkbox><p id=d>Text</p>
                <select id=e><option disabled>No</option><option> First  one </option></select>
                <select id=f multiple><option value=r selected>Red<option>Green<option value=b selected>Blue</select>
                <select id=g multiple><option>One</select>""");

        assertThat(screen.select("#a"))
                .hasValue(" x ")
                .hasValue(Pattern.compile(" . "))
                .doesNotHaveValue("x");
        assertThat(screen.select("#b")).hasValue("one\ntwo");
        assertThat(screen.select("#c")).hasValue("on");
        assertThat(screen.select("#e")).hasValue("First one");
        assertThat(screen.select("#f")).hasValues("r", "b");
        assertThat(screen.select("#g")).hasValues().hasValue("");
        fails(() -> assertThat(screen.select("#b")).hasValue("one"))
                .contains("to have the value \"one\"", "found:  \"one\\ntwo\"");
        fails(() -> assertThat(screen.select("#a")).hasValue(Pattern.compile("y")))
                .contains("a value matching /y/");
        fails(() -> assertThat(screen.select("#a")).doesNotHaveValue(" x "))
                .contains("not to have the value \" x \", but it has.");
        fails(() -> assertThat(screen.select("#f")).hasValues("r")).contains("found:  [\"r\", \"b\"]");
        fails(() -> assertThat(screen.select("#a")).hasValues("x")).contains("it is not a select");
        fails(() -> assertThat(screen.select("#d")).doesNotHaveValue("x"))
                .contains("it is not an input, textarea or select", "to reach the control inside");
    }

    @Test
    void checked() {
        Screen screen = render("""
                <input class=on type=CHECKBOX checked><input class=off type=checkbox>
                <input class=off type=radio name=r checked><input class=on type=radio name=r checked>
                <form><input class=on type=radio name=r checked></form>
                <li class=on aria-checked=true></li><li class=off aria-checked=false></li>
                <li id=mixed aria-checked=mixed></li><input id=text checked>""");

        assertThat(screen.select(".on")).hasCount(4).each(QueryAssert::isChecked);
        assertThat(screen.select(".off")).hasCount(3).each(QueryAssert::isNotChecked);
        fails(() -> assertThat(screen.select(".off").first()).isChecked()).contains("to be checked, but it is not.");
        fails(() -> assertThat(screen.select(".on").first()).isNotChecked()).contains("not to be checked, but it is.");
        fails(() -> assertThat(screen.select("#mixed")).isChecked()).contains("it is partly checked");
        fails(() -> assertThat(screen.select("#mixed")).isNotChecked()).contains("it is partly checked");
        fails(() -> assertThat(screen.select("#text")).isNotChecked()).contains("it is not a checkbox");
    }

    @Test
    void enabled() {
        Screen screen = render("""
                <button class=on>A</button><button class=off disabled>B</button><div class=on disabled>C</div>
                <fieldset disabled><legend><input class=on></legend><input class=off></fieldset>
                <div aria-disabled=true><a class=off href=x>D</a></div><a class=on aria-disabled=false>E</a>
                <select><optgroup disabled><option class=off>F</optgroup></select>
                <span id=wrapper><input disabled></span><span id=marked data-disabled>G</span>""");

        assertThat(screen.select(".on")).hasCount(4).each(QueryAssert::isEnabled);
        assertThat(screen.select(".off")).hasCount(4).each(QueryAssert::isDisabled);
        fails(() -> assertThat(screen.select(".off").first()).isEnabled())
                .contains("to be enabled, but it is disabled.");
        fails(() -> assertThat(screen.select(".on").first()).isDisabled())
                .contains("to be disabled, but it is enabled.");
        fails(() -> assertThat(screen.select("#wrapper")).isEnabled())
                .contains("only wraps or marks something disabled");
        fails(() -> assertThat(screen.select("#wrapper")).isDisabled())
                .contains("only wraps or marks something disabled");
        fails(() -> assertThat(screen.select("#marked")).isEnabled())
                .contains("only wraps or marks something disabled");
    }

    @Test
    void editable() {
        Screen screen = render("""
                <input class=on><input class=off readonly><textarea class=off disabled></textarea><select class=on></select>
                <div contenteditable><p class=on>A</p><p class=off contenteditable=false>B</p></div>
                <input class=off aria-readonly=true><p id=plain>C</p><input id=box type=checkbox>""");

        assertThat(screen.select(".on")).hasCount(3).each(QueryAssert::isEditable);
        assertThat(screen.select(".off")).hasCount(4).each(QueryAssert::isNotEditable);
        fails(() -> assertThat(screen.select(".off").first()).isEditable())
                .contains("to be editable, but it is read-only or disabled.");
        fails(() -> assertThat(screen.select(".on").first()).isNotEditable())
                .contains("not to be editable, but it is.");
        fails(() -> assertThat(screen.select("#plain")).isNotEditable()).contains("it is not a text field");
        fails(() -> assertThat(screen.select("#box")).isEditable()).contains("it is not a text field");
    }

    @Test
    @Tag("browser")
    void focusAndLiveState() {
        Screen screen = render("""
                <input id=a value=old><input id=b type=checkbox>
                <div id=host><template shadowrootmode=open><button data-component=Inner>In</button></template></div>""");
        Query input = screen.select("#a");

        fails(() -> assertThat(input).isFocused()).contains("to have the focus, but no element has it.");
        browser().run("a.focus(); a.value = 'new'; b.checked = true");
        assertThat(input).isFocused().hasValue("new");
        assertThat(screen.select("#b")).isChecked().isNotFocused();
        fails(() -> assertThat(input).isNotFocused()).contains("not to have the focus, but it has.");
        browser().run("host.shadowRoot.firstChild.focus(); b.indeterminate = true");
        assertThat(screen.component("Inner")).isFocused();
        fails(() -> assertThat(input).isFocused()).contains("but Inner <button> has it.");
        fails(() -> assertThat(screen.select("#b")).isChecked()).contains("it is partly checked");
    }
}
