package dev.fpe.internal.carrying.calls;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;

class ChannelsTest {
    private static final int TOKEN = Announcements.tokenOf("take(D)V");

    /** Threads whose ids differ by a multiple of this ask for the same place. */
    private static final int PERIOD = 512;

    @Test
    void aThreadWhosePlaceIsHeldLeavesTheHoldersCallAlone() throws Exception {
        Calls.call(1.5, 1e-17, TOKEN + Announcements.ARGUMENT_SHADOWS, 0);

        double theirs = onThreadLike(Thread.currentThread().getId(), () -> {
            Calls.call(1.5, 2e-17, TOKEN + Announcements.ARGUMENT_SHADOWS, 0);
            return takeArgument(1.5);
        });

        assertThat(theirs).isEqualTo(2e-17);
        assertThat(takeArgument(1.5)).isEqualTo(1e-17);
    }

    @Test
    void anEndedThreadHandsOnItsPlaceButNotItsCall() throws Exception {
        long id = Thread.currentThread().getId() + PERIOD / 2;
        long first = onThreadLike(id, () -> {
            Calls.call(1.5, 1e-17, TOKEN + Announcements.ARGUMENT_SHADOWS, 0);
            return Channels.current(0);
        });

        assertThat(onThreadLike(id, () -> takeArgument(1.5))).isZero();
        assertThat(onThreadLike(id, () -> Channels.current(0))).isEqualTo(first);
    }

    private static double takeArgument(double value) {
        long channel = Channels.current(0);
        return Calls.argument(channel, value, Calls.enter(channel, TOKEN), 0);
    }

    private static <T> T onThreadLike(long id, Callable<T> work) throws Exception {
        FutureTask<T> task = new FutureTask<>(work);
        Thread thread = new Thread(task);
        while ((thread.getId() - id) % PERIOD != 0) {
            thread = new Thread(task);
        }
        thread.start();
        thread.join();
        return task.get();
    }

    @Test
    void theSpareOfAnEndedThreadIsUsedAgainWithoutACollection() throws InterruptedException {
        Set<Long> spares = ConcurrentHashMap.newKeySet();
        List<Thread> kept = new ArrayList<>();
        for (int i = 0; i < 4_000; i++) {
            Thread thread = new Thread(() -> spares.add(SpareChannels.take()));
            kept.add(thread);
            thread.start();
            thread.join();
        }
        assertThat(spares.size()).isLessThan(kept.size() / 2);
    }
}
