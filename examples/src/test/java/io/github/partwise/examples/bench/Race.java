package io.github.partwise.examples.bench;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;

/** Runs rivals in turn, so that a busy moment of the machine falls on all of them. */
final class Race {
    private static final Duration WARM_UP = Duration.ofSeconds(2);
    private static final Duration MEASURE = Duration.ofSeconds(2);
    private static final int MIN_ROUNDS = 5;

    private Race() {}

    /** Turns work into a trial that returns the milliseconds it took. */
    static DoubleSupplier timed(Runnable work) {
        return () -> {
            long start = System.nanoTime();
            work.run();
            return (System.nanoTime() - start) / 1e6;
        };
    }

    /** The median of each trial, after a warm-up. */
    static double[] medians(DoubleSupplier... trials) {
        rounds(WARM_UP, 1, trials);
        return rounds(MEASURE, MIN_ROUNDS, trials);
    }

    /** The median of each trial over rounds that go on until both the time and the count are reached. */
    static double[] rounds(Duration time, int count, DoubleSupplier... trials) {
        List<List<Double>> samples = new ArrayList<>();
        List<Integer> order = new ArrayList<>();
        for (int i = 0; i < trials.length; i++) {
            samples.add(new ArrayList<>());
            order.add(i);
        }
        // Shuffled, so that no rival always pays for the garbage of the same other one.
        Random random = new Random(1);
        long start = System.nanoTime();
        for (int round = 0; round < count || System.nanoTime() - start < time.toNanos(); round++) {
            Collections.shuffle(order, random);
            order.forEach(i -> samples.get(i).add(trials[i].getAsDouble()));
        }
        return samples.stream().mapToDouble(Race::median).toArray();
    }

    private static double median(List<Double> samples) {
        List<Double> sorted = samples.stream().sorted().toList();
        return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }
}
