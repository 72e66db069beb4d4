package io.github.partwise;

import static io.github.partwise.PartwiseAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.partwise.contract.ContractTestBase;
import io.github.partwise.spi.PageDriver;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The loop, against a driver that plays back a script of answers. */
class WaitingTest extends ContractTestBase {
    private static final String FOUND = "[[[1],[]]]";
    private final RuntimeException navigation = new IllegalStateException("navigation");

    private final List<Duration> pauses = new ArrayList<>();

    private Query playing(Duration timeout, Object... answers) {
        Deque<Object> left = new ArrayDeque<>(List.of(answers));
        PageDriver driver = (PageDriver) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {PageDriver.class},
                (proxy, method, arguments) -> switch (method.getName()) {
                    case "isPassing" -> navigation.equals(arguments[0]);
                    case "pause" -> pauses.add((Duration) arguments[0]);
                    default -> {
                        Object answer = left.size() > 1 ? left.pop() : left.peek();
                        if (answer instanceof RuntimeException fault) {
                            throw fault;
                        }
                        yield answer;
                    }
                });
        return Adapters.screen(driver).withTimeout(timeout).component("Note");
    }

    @Test
    void aNavigationOnlyMeansLookAgain() {
        assertThat(playing(PATIENT, navigation, "~the page is still loading", "[[[0],[]]]", "?", "?", FOUND))
                .exists();

        assertThat(pauses)
                .hasSize(4)
                .allSatisfy(pause -> assertThat(pause).isGreaterThanOrEqualTo(Duration.ofMillis(12)));
    }

    @Test
    void aLookThatWasCutShortIsRepeatedEvenWhenTimeIsUp() {
        assertThat(playing(Duration.ZERO, navigation, navigation, FOUND).count())
                .isEqualTo(1);
        fails(() -> assertThat(playing(Duration.ZERO, navigation)).doesNotExist())
                .isEqualTo("Expected Note not to exist, but the page kept navigating.");
    }

    @Test
    void aFinalFaultReachesTheTestAtOnce() {
        RuntimeException closed = new IllegalStateException("closed");

        assertThatThrownBy(() -> assertThat(playing(PATIENT, closed, FOUND)).exists())
                .isSameAs(closed);
        assertThat(pauses).isEmpty();
    }

    @Test
    void aFaultWhileGatheringDetailsDoesNotHideTheVerdict() {
        fails(() -> assertThat(playing(Duration.ZERO, FOUND, new IllegalStateException("closed\nmore")))
                        .doesNotExist())
                .isEqualTo("Expected Note not to exist, but it has 1 match.\n  no details: closed");
    }
}
