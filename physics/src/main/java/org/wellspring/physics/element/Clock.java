package org.wellspring.physics.element;

import java.util.Map;

/** Chooses the tracer's own steps during one step of the flow. */
interface Clock {
  /** Steps to a time from the start of the flow's step, and returns whether it got there. */
  boolean advance(ThetaSteps steps, double end);

  /** Forgets the past after a jump, and returns whether there was any to forget. */
  default boolean restart() {
    return false;
  }

  /** Adds to a state what the next step of the flow needs. */
  default void saveTo(Map<String, double[]> state) {}
}
