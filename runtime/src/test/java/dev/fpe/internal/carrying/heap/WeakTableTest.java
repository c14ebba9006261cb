package dev.fpe.internal.carrying.heap;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpe.internal.hotspot.ObjectHeaders;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WeakTableTest {
    private final WeakTable table = new WeakTable();

    @Test
    void aLookUpGivesNoKeyAHashCode() {
        Object key = new double[1];

        assertThat(table.find(key)).isNull();
        assertThat(ObjectHeaders.hashOf(key)).isEqualTo(ObjectHeaders.NO_HASH);
    }

    @Test
    void aKeyKeepsTheHashCodeThatItHad() {
        Object key = new double[1];
        int hash = System.identityHashCode(key);

        Entry entry = table.add(key, new Entry(key));

        assertThat(ObjectHeaders.give(key, 7)).isFalse();
        assertThat(System.identityHashCode(key)).isEqualTo(hash);
        assertThat(table.find(key)).isSameAs(entry);
    }

    @Test
    void theJvmTakesAGivenHashCodeForItsOwn() {
        Object key = new double[1];

        assertThat(ObjectHeaders.give(key, ObjectHeaders.NO_HASH)).isFalse();
        assertThat(ObjectHeaders.give(key, Integer.MAX_VALUE)).isTrue();
        System.gc();

        assertThat(System.identityHashCode(key)).isEqualTo(Integer.MAX_VALUE);
    }

    @Test
    void hashCodesDoNotComeBackWithTheirPositions() {
        Set<Integer> hashes = new HashSet<>();
        for (int i = 0; i < 5_000; i++) {
            Object key = new double[1];
            table.add(key, new Entry(key));
            hashes.add(System.identityHashCode(key));
            if (i % 500 == 0) {
                System.gc();
            }
        }

        assertThat(hashes).hasSize(5_000);
    }

    @Test
    void everyLiveKeyIsFoundWhileTheTableGrowsAndShrinks() {
        Random random = new Random(5);
        Map<Object, Entry> live = new IdentityHashMap<>();
        for (int round = 0; round < 30; round++) {
            for (int i = round % 10 == 0 ? 20_000 : random.nextInt(300); i > 0; i--) {
                Object key = new double[1];
                live.put(key, addInSomeState(key, random.nextInt(8)));
            }
            int share = random.nextInt(1, 8);
            live.keySet().removeIf(key -> random.nextInt(share) != 0);
            System.gc();
            if (random.nextBoolean()) {
                table.sweep();
            }
            live.forEach((key, entry) -> assertThat(table.find(key)).isSameAs(entry));
        }
        live.clear();
        System.gc();
        table.sweep();

        assertThat(table.size()).isZero();
    }

    @Test
    void aSweepDropsOlderKeysThoughOthersCameSinceTheCollection() {
        List<Object> keys = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            if (i == 3) {
                keys.remove(0);
            }
            System.gc();
            keys.add(new double[1]);
            addInSomeState(keys.get(keys.size() - 1), 2);
        }
        table.sweep();

        assertThat(table.size()).isEqualTo(keys.size());
        assertThat(keys).allMatch(key -> table.find(key) != null);
    }

    @Test
    void threadsThatAddOneKeyAtOnceGetOneEntry() throws Exception {
        List<double[]> keys = Stream.generate(() -> new double[1]).limit(50_000).toList();
        CyclicBarrier together = new CyclicBarrier(3);
        Callable<List<Entry>> adder = () -> {
            List<Entry> entries = new ArrayList<>();
            for (Object key : keys) {
                if (entries.size() % 100 == 0) {
                    together.await();
                }
                entries.add(table.add(key, new Entry(key)));
            }
            return entries;
        };
        ExecutorService pool = Executors.newFixedThreadPool(3);
        List<Future<List<Entry>>> results = pool.invokeAll(List.of(adder, adder, adder));
        pool.shutdown();

        List<Entry> found = keys.stream().map(table::find).toList();
        for (Future<List<Entry>> result : results) {
            assertThat(result.get()).isEqualTo(found);
        }
    }

    /** Hashed, locked or fresh. */
    private Entry addInSomeState(Object key, int state) {
        if (state == 0) {
            assertThat(System.identityHashCode(key)).isPositive();
        }
        synchronized (state == 1 ? key : table) {
            return table.add(key, new Entry(key));
        }
    }
}
