package org.wellspring.participant;

import java.util.function.IntConsumer;

/**
 * The threads that a participant may use inside a solve. Cut work into chunks by the size of the
 * problem, and combine their results in chunk order: the answer is then the same on any number of
 * threads.
 */
public interface Workers {
  /** Runs every chunk on the calling thread. */
  Workers SERIAL =
      (chunks, task) -> {
        for (int chunk = 0; chunk < chunks; chunk++) {
          task.accept(chunk);
        }
      };

  /** Runs {@code task} for chunks 0 to {@code chunks - 1} in any order, and waits for them all. */
  void forEach(int chunks, IntConsumer task);
}
