package org.wellspring.physics.ellam;

/**
 * What passes the gates during one step.
 *
 * @param in the carrier's rate into each gate
 * @param out its rate out of each
 */
public record Throughflow(double[] in, double[] out, Supply supply) {

  /** The tracer that comes in. */
  @FunctionalInterface
  public interface Supply {
    /** The mass that enters a gate between two times, counted from the start of the step. */
    double mass(int gate, double from, double to);
  }
}
