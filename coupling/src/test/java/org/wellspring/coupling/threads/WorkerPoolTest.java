package org.wellspring.coupling.threads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wellspring.participant.Workers;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WorkerPoolTest {
  private static void countChunks(Workers workers) {
    for (int call = 0; call < 5000; call++) {
      int[] runs = new int[call % 9];
      workers.forEach(runs.length, chunk -> runs[chunk]++);
      assertThat(Arrays.stream(runs).allMatch(count -> count == 1)).isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void everyChunkRunsOnceEvenWithTwoCallers(int threads) {
    try (WorkerPool pool = new WorkerPool(threads)) {
      var other = CompletableFuture.runAsync(() -> countChunks(pool));
      countChunks(pool);
      other.join();
    }
  }

  @Test
  void parkedWorkersWakeAndWorkSideBySide() throws InterruptedException {
    try (WorkerPool pool = new WorkerPool(3)) {
      Phaser meeting = new Phaser(3);
      for (int call = 0; call < 20; call++) {
        pool.forEach(3, chunk -> meeting.arriveAndAwaitAdvance());
        Thread.sleep(call % 2);
      }
      assertThat(meeting.getPhase()).isEqualTo(20);
    }
  }

  @Test
  void aWorkersExceptionReachesTheCallerAndThePoolGoesOn() {
    try (WorkerPool pool = new WorkerPool(2)) {
      Phaser meeting = new Phaser(2);
      Thread caller = Thread.currentThread();
      IntConsumer task =
          chunk -> {
            meeting.arriveAndAwaitAdvance();
            if (Thread.currentThread() != caller) {
              throw new ArithmeticException("boom");
            }
          };
      assertThatThrownBy(() -> pool.forEach(2, task)).isInstanceOf(ArithmeticException.class);
      countChunks(pool);
    }
  }
}
