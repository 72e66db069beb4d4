package io.github.partwise.internal.diff;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Small lists, aligned within the narrow band that they would get as part of a huge comparison. */
class AlignerTest {
    private static final int HUGE = Integer.MAX_VALUE;

    private static Forest flat(List<Long> keys, LongUnaryOperator name, LongUnaryOperator line) {
        return new Forest(
                IntStream.rangeClosed(1, keys.size()).toArray(),
                keys.stream().mapToLong(name::applyAsLong).toArray(),
                keys.stream().mapToLong(line::applyAsLong).toArray());
    }

    private static Forest flat(List<Long> keys) {
        return flat(keys, key -> key, key -> key);
    }

    private static List<Long> range(int size) {
        return LongStream.range(0, size).boxed().toList();
    }

    private static long pairs(List<Long> left, List<Long> right, LongUnaryOperator name, LongUnaryOperator line) {
        int[] partners = Aligner.align(
                flat(left, name, line),
                flat(right, name, line),
                HUGE,
                (i, j) -> left.get(i).equals(right.get(j)) ? 1 : 0);
        return Arrays.stream(partners).filter(j -> j != Aligner.NONE).count();
    }

    @Test
    void namesOrLinesLeadTheBandPastLongRunsThatCameWentOrMoved() {
        for (int seed = 0; seed < 50; seed++) {
            Random random = new Random(seed);
            List<Long> left = range(200);
            List<Long> right = new ArrayList<>(left);
            int gone = random.nextInt(160);
            right.subList(gone, gone + 40).clear();
            right.add(right.remove(0));
            right.addAll(random.nextInt(160), LongStream.range(200, 230).boxed().toList());

            assertThat(pairs(left, right, key -> key, key -> 0)).isEqualTo(159);
            assertThat(pairs(left, right, key -> 0, key -> key)).isEqualTo(159);
        }
    }

    @Test
    void withNothingToGoByTheBandRunsStraightFromEndToEnd() {
        Band band = new Band(flat(range(100), key -> 0, key -> 0), flat(range(200), key -> 0, key -> 0), 2);

        assertThat(List.of(band.low(0), band.high(0))).containsExactly(0, 6);
        assertThat(List.of(band.low(50), band.high(50))).containsExactly(94, 106);
        assertThat(List.of(band.low(100), band.high(100))).containsExactly(194, 200);
        assertThat(List.of(band.cell(50, 93), band.cell(50, 107))).containsOnly(-1);
    }

    @Test
    void theWorkOnALongListIsLinear() {
        int[] scored = {0};
        Aligner.align(flat(range(1000)), flat(range(1000)), HUGE, (i, j) -> Integer.signum(++scored[0]));

        assertThat(scored[0]).isBetween(1000, 30 * 1000);
    }

    @Test
    void aLineDiffLeavesOutWhatIsFarFromAChange() {
        assertThat(LineDiff.of(List.of("a", "b", "c", "d", "e"), List.of("a", "b", "c", "d")))
                .containsExactly("  ...", "  c", "  d", "- e");
    }
}
