package dev.fpe.internal.hotspot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The trick falls back in silence, so this is where a JVM with other boxes shows. */
class SpareBitsTest {
    @Test
    void aBoxKeepsEveryBitOfItsShadowThroughACollection() {
        Map<Double, Long> shadows = new IdentityHashMap<>();
        Random random = new Random(1);
        for (int i = 0; i < 10_000; i++) {
            Double box = (double) i;
            long bits = random.nextLong();
            assertThat(SpareBits.areUsedIn(box)).isFalse();
            assertThat(SpareBits.keep(box, Double.longBitsToDouble(bits))).isTrue();
            assertThat(box).isEqualTo(i);
            shadows.put(box, bits);
        }

        System.gc();

        shadows.forEach((box, bits) ->
                assertThat(Double.doubleToRawLongBits(SpareBits.shadowIn(box))).isEqualTo(bits));
    }

    @Test
    void aBoxWithAHashCodeIsLeftAlone() {
        Double box = 0.1;
        int hash = System.identityHashCode(box);

        assertThat(SpareBits.keep(box, 1e-18)).isFalse();
        assertThat(SpareBits.areUsedIn(box)).isFalse();
        assertThat(System.identityHashCode(box)).isEqualTo(hash);
    }
}
