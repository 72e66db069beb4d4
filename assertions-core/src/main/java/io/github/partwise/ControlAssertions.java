package io.github.partwise;

import io.github.partwise.internal.check.AccessibilityChecks;
import io.github.partwise.internal.check.FormChecks;
import io.github.partwise.internal.check.PropertyChecks;
import io.github.partwise.internal.query.Arguments;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The assertions of {@link QueryAssert} on form controls, accessibility and DOM properties. */
abstract class ControlAssertions extends TextAssertions {
    ControlAssertions(Query query, Runner runner) {
        super(query, runner);
    }

    /**
     * Verifies the current value of an input, textarea or select, with its white space as it is. A select with several values fails: use {@link #hasValues}.
     *
     * <pre>{@code assertThat(field.part("Input")).hasValue("notes.txt");}</pre>
     */
    public QueryAssert hasValue(String value) {
        return verify(FormChecks.hasValue(Arguments.given("value", value)));
    }

    /**
     * Verifies that the whole value of an input, textarea or select matches the pattern.
     *
     * <pre>{@code assertThat(input).hasValue(Pattern.compile(".+\\.txt"));}</pre>
     */
    public QueryAssert hasValue(Pattern pattern) {
        return verify(FormChecks.hasValue(Arguments.given("pattern", pattern)));
    }

    /**
     * Verifies that the match is an input, textarea or select with another value.
     *
     * <pre>{@code assertThat(input).doesNotHaveValue("");}</pre>
     */
    public QueryAssert doesNotHaveValue(String value) {
        return verify(FormChecks.doesNotHaveValue(Arguments.given("value", value)));
    }

    /**
     * Verifies the values of a select's selected options, in document order. With none given, nothing may be selected.
     *
     * <pre>{@code assertThat(screen.select("select")).hasValues("red", "blue");}</pre>
     */
    public QueryAssert hasValues(String... values) {
        return verify(FormChecks.hasValues(Arrays.stream(Arguments.given("values", values))
                .map(value -> Arguments.given("value", value))
                .toList()));
    }

    /**
     * Verifies that a checkbox, a radio button or an element with {@code aria-checked} is checked.
     *
     * <pre>{@code assertThat(option).isChecked();}</pre>
     */
    public QueryAssert isChecked() {
        return verify(FormChecks.isChecked(true));
    }

    /**
     * Verifies that the match can be checked and is not. A partly checked one fails this and {@link #isChecked()}.
     *
     * <pre>{@code assertThat(option).isNotChecked();}</pre>
     */
    public QueryAssert isNotChecked() {
        return verify(FormChecks.isChecked(false));
    }

    /**
     * Verifies that the match is not {@linkplain #isDisabled() disabled}. A mere wrapper of a disabled control fails
     * both checks.
     *
     * <pre>{@code assertThat(button).isEnabled();}</pre>
     */
    public QueryAssert isEnabled() {
        return verify(FormChecks.isEnabled(true));
    }

    /**
     * Verifies that the match is disabled: by its own attribute, by a fieldset, or by {@code aria-disabled} on it or an
     * ancestor.
     *
     * <pre>{@code assertThat(button).isDisabled();}</pre>
     */
    public QueryAssert isDisabled() {
        return verify(FormChecks.isEnabled(false));
    }

    /**
     * Verifies that a text field, a select or editable content is neither disabled nor read-only.
     *
     * <pre>{@code assertThat(input).isEditable();}</pre>
     */
    public QueryAssert isEditable() {
        return verify(FormChecks.isEditable(true));
    }

    /**
     * Verifies that a text field, a select or editable content is disabled or read-only.
     *
     * <pre>{@code assertThat(input).isNotEditable();}</pre>
     */
    public QueryAssert isNotEditable() {
        return verify(FormChecks.isEditable(false));
    }

    /**
     * Verifies that the match has its document's focus, itself or inside its shadow root. Needs a browser.
     *
     * <pre>{@code assertThat(items.first()).isFocused();}</pre>
     */
    public QueryAssert isFocused() {
        return verify(FormChecks.isFocused(true));
    }

    /**
     * Verifies that the match exists and does not have the focus. Needs a browser.
     *
     * <pre>{@code assertThat(input).isNotFocused();}</pre>
     */
    public QueryAssert isNotFocused() {
        return verify(FormChecks.isFocused(false));
    }

    /**
     * Verifies the match's ARIA role, given or implied by its tag. Needs a browser.
     *
     * <pre>{@code assertThat(trigger.controlled()).hasRole("menu");}</pre>
     */
    public QueryAssert hasRole(String role) {
        return verify(AccessibilityChecks.hasRole(Arguments.name("role", role)));
    }

    /**
     * Verifies the match's whole accessible name. Needs a browser.
     *
     * <pre>{@code assertThat(iconButton).hasAccessibleName("Close");}</pre>
     */
    public QueryAssert hasAccessibleName(String name) {
        return verify(AccessibilityChecks.has(AccessibilityChecks.NAME, Arguments.text(name)));
    }

    /**
     * Verifies that the whole accessible name matches the pattern. Needs a browser.
     *
     * <pre>{@code assertThat(iconButton).hasAccessibleName(Pattern.compile("Delete .+"));}</pre>
     */
    public QueryAssert hasAccessibleName(Pattern pattern) {
        return verify(AccessibilityChecks.has(AccessibilityChecks.NAME, Arguments.given("pattern", pattern)));
    }

    /**
     * Verifies the match's whole accessible description. Needs a browser.
     *
     * <pre>{@code assertThat(input).hasAccessibleDescription("At least 8 characters");}</pre>
     */
    public QueryAssert hasAccessibleDescription(String description) {
        return verify(AccessibilityChecks.has(AccessibilityChecks.DESCRIPTION, Arguments.text(description)));
    }

    /**
     * Verifies that the whole accessible description matches the pattern. Needs a browser.
     *
     * <pre>{@code assertThat(input).hasAccessibleDescription(Pattern.compile("At least .+"));}</pre>
     */
    public QueryAssert hasAccessibleDescription(Pattern pattern) {
        return verify(AccessibilityChecks.has(AccessibilityChecks.DESCRIPTION, Arguments.given("pattern", pattern)));
    }

    /**
     * Verifies a DOM property against a string, number, boolean, null or list of those, with no conversion between
     * types. A dotted name reaches into an object. Needs a browser.
     *
     * <pre>{@code assertThat(input).hasProperty("validity.valid", true);}</pre>
     */
    public QueryAssert hasProperty(String name, @Nullable Object value) {
        return verify(PropertyChecks.hasProperty(Arguments.name("property name", name), value));
    }
}
