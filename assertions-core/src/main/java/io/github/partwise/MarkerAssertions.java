package io.github.partwise;

import io.github.partwise.internal.check.MarkerChecks;
import io.github.partwise.internal.check.StateChecks;
import io.github.partwise.internal.query.Arguments;
import java.util.List;
import java.util.regex.Pattern;

/** The assertions of {@link QueryAssert} on markers, state and other attributes. */
abstract class MarkerAssertions extends PresenceAssertions {
    MarkerAssertions(Query query, Runner runner) {
        super(query, runner);
    }

    /**
     * Verifies that the match is the root of a component of that name.
     *
     * <pre>{@code assertThat(screen.select("#save")).isComponent("Button");}</pre>
     */
    public QueryAssert isComponent(String name) {
        return verify(MarkerChecks.isComponent(Arguments.name("component name", name)));
    }

    /**
     * Verifies that the match is a part of that name, of whichever component owns it.
     *
     * <pre>{@code assertThat(screen.select("h1")).isPart("Title");}</pre>
     */
    public QueryAssert isPart(String name) {
        return verify(MarkerChecks.isPart(Arguments.part(name)));
    }

    /**
     * Verifies that the match owns each of these parts, in any order and perhaps among others.
     *
     * <pre>{@code assertThat(item).hasParts("Label", "LeadingVisual");}</pre>
     */
    public QueryAssert hasParts(String... names) {
        return verify(MarkerChecks.hasParts(partNames(names)));
    }

    /**
     * Verifies that the match owns each of these parts and no other, in any order and any number of times.
     *
     * <pre>{@code assertThat(card).hasOnlyParts("Title", "Body");}</pre>
     */
    public QueryAssert hasOnlyParts(String... names) {
        return verify(MarkerChecks.hasOnlyParts(partNames(names)));
    }

    /**
     * Verifies that the match exists and owns no part of that name. A nested component may own one.
     *
     * <pre>{@code assertThat(item).doesNotHavePart("Description");}</pre>
     */
    public QueryAssert doesNotHavePart(String name) {
        return verify(MarkerChecks.doesNotHavePart(Arguments.part(name)));
    }

    /**
     * Verifies the match's tag name, in any case.
     *
     * <pre>{@code assertThat(header.part("Title")).hasTag("h1");}</pre>
     */
    public QueryAssert hasTag(String tag) {
        return verify(MarkerChecks.hasTag(Arguments.name("tag", tag)));
    }

    /**
     * Verifies that the match has {@code data-<name>}, empty or with any value but {@code "false"}.
     *
     * <pre>{@code assertThat(button).hasState("loading");}</pre>
     */
    public QueryAssert hasState(String name) {
        return verify(StateChecks.hasState(Arguments.state(name)));
    }

    /**
     * Verifies that {@code data-<name>} is exactly this value.
     *
     * <pre>{@code assertThat(button).hasState("variant", "danger");}</pre>
     */
    public QueryAssert hasState(String name, String value) {
        return verify(StateChecks.hasState(Arguments.state(name), Arguments.given("state value", value)));
    }

    /**
     * Verifies that the match exists, and that {@code data-<name>} is absent or {@code "false"}.
     *
     * <pre>{@code assertThat(button).doesNotHaveState("loading");}</pre>
     */
    public QueryAssert doesNotHaveState(String name) {
        return verify(StateChecks.doesNotHaveState(Arguments.state(name)));
    }

    /**
     * Verifies that the match exists, and that {@code data-<name>} is absent or has another value.
     *
     * <pre>{@code assertThat(button).doesNotHaveState("variant", "danger");}</pre>
     */
    public QueryAssert doesNotHaveState(String name, String value) {
        return verify(StateChecks.doesNotHaveState(Arguments.state(name), Arguments.given("state value", value)));
    }

    /**
     * Verifies that the match has the attribute, with any value.
     *
     * <pre>{@code assertThat(input).hasAttribute("required");}</pre>
     */
    public QueryAssert hasAttribute(String name) {
        return verify(StateChecks.hasAttribute(Arguments.attribute(name)));
    }

    /**
     * Verifies that the attribute is exactly this value, as the markup has it.
     *
     * <pre>{@code assertThat(trigger).hasAttribute("aria-expanded", "true");}</pre>
     */
    public QueryAssert hasAttribute(String name, String value) {
        return verify(StateChecks.hasAttribute(Arguments.attribute(name), Arguments.given("attribute value", value)));
    }

    /**
     * Verifies that the attribute's whole value matches the pattern.
     *
     * <pre>{@code assertThat(link).hasAttribute("href", Pattern.compile("/files/\\d+"));}</pre>
     */
    public QueryAssert hasAttribute(String name, Pattern value) {
        return verify(StateChecks.hasAttribute(Arguments.attribute(name), Arguments.given("pattern", value)));
    }

    /**
     * Verifies that the match exists and lacks the attribute.
     *
     * <pre>{@code assertThat(input).doesNotHaveAttribute("aria-invalid");}</pre>
     */
    public QueryAssert doesNotHaveAttribute(String name) {
        return verify(StateChecks.doesNotHaveAttribute(Arguments.attribute(name)));
    }

    /**
     * Verifies that this is one of the match's classes.
     *
     * <pre>{@code assertThat(row).hasClass("unread");}</pre>
     */
    public QueryAssert hasClass(String name) {
        return verify(StateChecks.hasClass(Arguments.name("class", name), true));
    }

    /**
     * Verifies that the match exists and lacks the class.
     *
     * <pre>{@code assertThat(row).doesNotHaveClass("unread");}</pre>
     */
    public QueryAssert doesNotHaveClass(String name) {
        return verify(StateChecks.hasClass(Arguments.name("class", name), false));
    }

    private static List<String> partNames(String[] names) {
        return Arguments.atLeastOne("part name", names).stream()
                .map(Arguments::part)
                .toList();
    }
}
