package dev.fpe.internal.hotspot;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** The trick falls back in silence, so this is where a JVM with other headers shows. */
class ObjectHeadersTest {
    @Test
    void theJvmTakesAChosenHashCodeForItsOwn() {
        double[] array = new double[1];

        assertThat(ObjectHeaders.hashOf(array)).isEqualTo(ObjectHeaders.NO_HASH);
        assertThat(ObjectHeaders.give(array, 0x7654_3210)).isTrue();

        assertThat(System.identityHashCode(array)).isEqualTo(0x7654_3210);
    }

    @Test
    void aHashCodeNeverChanges() {
        double[] array = new double[1];
        int hash = System.identityHashCode(array);

        assertThat(ObjectHeaders.give(array, hash ^ 1)).isFalse();

        assertThat(ObjectHeaders.hashOf(array)).isEqualTo(hash);
    }
}
