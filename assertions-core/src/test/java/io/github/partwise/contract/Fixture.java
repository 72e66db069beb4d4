package io.github.partwise.contract;

import io.github.partwise.junit.PartwiseExtension;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A test class with the extension that only a {@link Launch} runs, since many of them fail on purpose. */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@Inherited
@ExtendWith({PartwiseExtension.class, Fixture.OnlyWhenLaunched.class})
public @interface Fixture {

    /** Keeps an IDE that runs a whole package from running fixtures. */
    final class OnlyWhenLaunched implements ExecutionCondition {
        static final String KEY = "fixture.launched";

        @Override
        public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
            return context.getConfigurationParameter(KEY).isPresent()
                    ? ConditionEvaluationResult.enabled("launched")
                    : ConditionEvaluationResult.disabled("another test runs this one");
        }
    }
}
