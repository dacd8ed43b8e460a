package org.wellspring.coupling.plan;

import java.util.Optional;

/** Where a run keeps its checkpoints. Calls come in order with those of its listener. */
public interface Checkpoints {
  /** Keeps none, so that a run recovers from its start. */
  Checkpoints NONE =
      new Checkpoints() {
        @Override
        public boolean isDue() {
          return false;
        }

        @Override
        public void save(Checkpoint checkpoint) {}

        @Override
        public Optional<Checkpoint> latest() {
          return Optional.empty();
        }
      };

  /** Asked after each attempt, unless a checkpoint is already on its way. */
  boolean isDue();

  /** The listener has heard exactly the attempts and reports that led to this checkpoint. */
  void save(Checkpoint checkpoint);

  /**
   * Where the run starts, and where it returns to after a fault. At the start, the listener is
   * taken to have heard what led to it. After a fault, it does not hear again what it has heard.
   */
  Optional<Checkpoint> latest();
}
