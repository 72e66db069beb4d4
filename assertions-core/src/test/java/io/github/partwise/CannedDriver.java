package io.github.partwise;

import io.github.partwise.spi.PageDriver;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Answers or throws each of its answers in turn, and then repeats the last. Its pauses take no time. */
final class CannedDriver implements PageDriver {
    final RuntimeException navigation = new IllegalStateException("navigation");

    final List<Duration> pauses = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();
    private final Deque<Object> answers = new ArrayDeque<>();

    Screen playing(Duration timeout, Object... next) {
        answers.clear();
        answers.addAll(List.of(next));
        return Adapters.screen(this).withTimeout(timeout);
    }

    @Override
    public String evaluate(String function, Duration patience) {
        Object answer = answers.size() > 1 ? answers.pop() : answers.peek();
        if (answer instanceof RuntimeException fault) {
            throw fault;
        }
        return (String) answer;
    }

    @Override
    public <R> Optional<R> inFrame(String function, Function<PageDriver, R> action) {
        return Optional.of(action.apply(this));
    }

    @Override
    public boolean isPassing(RuntimeException fault) {
        return navigation.equals(fault);
    }

    @Override
    public void pause(Duration duration) {
        pauses.add(duration);
    }

    @Override
    public byte[] screenshot() {
        throw new UnsupportedOperationException("There is no page to show.");
    }

    @Override
    public List<String> consoleWarnings() {
        return warnings;
    }
}
