package dev.fpe.internal.carrying.heap;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlotsTest {
    @ParameterizedTest
    @CsvSource({"9, 9", "16383, 16384", "16384, 16383", "16385, 40001", "11, 20000", "20000, 11"})
    void aCopyMovesItsRangeAndLeavesTheRest(int sourceLength, int targetLength) {
        int[] source = filled(sourceLength, 1e-20);
        int[] target = filled(targetLength, 1e-30);
        int count = Math.min(sourceLength, targetLength) - 3;
        int from = sourceLength - count;

        Slots.copy(source, from, target, 2, count);
        Slots.copy(Slots.NONE, 0, target, 1, 1);

        assertThat(IntStream.range(0, targetLength)).allMatch(i -> {
            boolean copied = i >= 2 && i < 2 + count;
            double value = 1 + (copied ? i - 2 + from : i);
            return Slots.load(targetLength, i, value, target) == value * (copied ? 1e-20 : i == 1 ? 0 : 1e-30);
        });
    }

    @Test
    void slotsThatAreTooShortAreNotTouched() {
        for (int length : new int[] {5, 1_431_655_766, Integer.MAX_VALUE}) {
            assertThat(Slots.store(length, length - 1, 1, 1e-20, filled(4, 1e-20)))
                    .isFalse();
            assertThat(Slots.load(length, length - 1, 1, Slots.NONE)).isZero();
        }
    }

    private static int[] filled(int length, double relativeError) {
        int[] slots = new int[(int) Slots.sizeFor(length)];
        for (int i = 0; i < length; i++) {
            assertThat(Slots.store(length, i, i + 1, (i + 1) * relativeError, slots))
                    .isTrue();
        }
        return slots;
    }
}
