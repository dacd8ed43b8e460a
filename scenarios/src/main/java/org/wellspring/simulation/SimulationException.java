package org.wellspring.simulation;

/** A simulation broke off. Its state at the last time reached can still be read. */
public final class SimulationException extends RuntimeException {
  private static final long serialVersionUID = 1;

  SimulationException(String message) {
    super(message);
  }
}
