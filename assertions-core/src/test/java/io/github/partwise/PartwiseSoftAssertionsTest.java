package io.github.partwise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import org.assertj.core.api.Condition;
import org.junit.jupiter.api.Test;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.MultipleFailuresError;

class PartwiseSoftAssertionsTest {
    private final Query button = Screen.ofHtml(
                    "<button data-component=Button><span data-part=Label>100%n %s</span></button>")
            .component("Button");
    private final PartwiseSoftAssertions softly = new PartwiseSoftAssertions();

    private List<String> messages() {
        return softly.errorsCollected().stream().map(Throwable::getMessage).toList();
    }

    @Test
    void passesWhenEveryCheckDoes() {
        softly.assertThat(button).isVisible().part("Label").hasTag("span");

        softly.assertAll();
        assertThat(softly.wasSuccess()).isTrue();
    }

    @Test
    void staysSoftThroughPartsAndTakesOrdinaryAssertions() {
        softly.assertThat(button)
                .as("save")
                .part("Label", label -> label.hasTag("b"))
                .isDisabled()
                .part("Label")
                .hasText("Save");
        softly.assertThat(List.of(1)).isEmpty();

        MultipleFailuresError all = (MultipleFailuresError) catchThrowable(softly::assertAll);

        assertThat(all.getFailures()).hasSize(4);
        assertThat(all)
                .hasMessageContainingAll(
                        "[save] Expected Button > ::Label to have the tag <b>",
                        "[save] Expected Button to be disabled",
                        "\"100%n %s\"",
                        "Expecting empty but was: [1]");
        AssertionFailedError text = (AssertionFailedError) all.getFailures().get(2);
        assertThat(text.getExpected().getValue()).isEqualTo("Save");
    }

    @Test
    void eachFailureNamesItsLineInTheTest() {
        softly.assertThat(button).isHidden().isEqualTo("x");

        assertThat(messages())
                .hasSize(2)
                .allMatch(
                        message -> message.contains("at PartwiseSoftAssertionsTest.eachFailureNamesItsLineInTheTest("));
    }

    @Test
    void wasSuccessTellsOfTheLastCheck() {
        softly.assertThat(button).isHidden();
        assertThat(softly.wasSuccess()).isFalse();

        softly.assertThat(button).isVisible();
        assertThat(softly.wasSuccess()).isTrue();
    }

    @Test
    void inheritedAssertionsAreSoftToo() {
        softly.assertThat(button)
                .satisfies(query -> assertThat(query.count()).isZero())
                .satisfiesAnyOf(query -> assertThat(query.count()).isZero())
                .matches(query -> false, "never")
                .is(new Condition<>(query -> false, "never"))
                .hasToString("%s", "Link")
                .isNull();

        assertThat(messages()).hasSize(6);
    }

    @Test
    void aWrongTestThrowsAtOnceAndCarriesTheFailuresSoFar() {
        softly.assertThat(button).isHidden();

        Throwable thrown =
                catchThrowable(() -> softly.assertThat(button.select("[[")).exists());

        assertThat(thrown).isInstanceOf(IllegalArgumentException.class);
        assertThat(thrown.getSuppressed()).singleElement().asString().contains("to be hidden");
    }

    @Test
    void assertSoftlyKeepsEachFailureOnceWhateverEndsIt() {
        for (String selector : List.of(" ", "[[")) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> PartwiseSoftAssertions.assertSoftly(soft -> {
                        soft.assertThat(button).isHidden();
                        soft.assertThat(button.select(selector)).exists();
                    }))
                    .satisfies(thrown -> assertThat(thrown.getSuppressed()).hasSize(1));
        }
    }

    @Test
    void aFailedAssumptionDoesNotHideAFailure() {
        Throwable thrown = catchThrowable(() -> PartwiseSoftAssertions.assertSoftly(soft -> {
            soft.assertThat(button).isHidden();
            assumeTrue(false);
        }));

        assertThat(thrown).isInstanceOf(AssertionError.class).hasMessageContaining("to be hidden");
    }

    @Test
    void everyEntryPointHasASoftTwin() {
        List<Method> hard = Arrays.stream(PartwiseAssertions.class.getMethods())
                .filter(method -> method.getName().equals("assertThat"))
                .toList();

        assertThat(hard)
                .isNotEmpty()
                .allSatisfy(method -> assertThat(PartwiseSoftAssertions.class
                                .getDeclaredMethod("assertThat", method.getParameterTypes())
                                .getReturnType())
                        .isEqualTo(method.getReturnType()));
    }
}
