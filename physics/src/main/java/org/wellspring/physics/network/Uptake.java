package org.wellspring.physics.network;

/** The solute that a volume of matrix consumes in a second. Each law is straight below zero. */
public sealed interface Uptake {
  Uptake NONE = new FirstOrder(0);

  double rate(double concentration);

  /** The rate's derivative, which never grows with the concentration. */
  double slope(double concentration);

  /** In proportion to the concentration. */
  record FirstOrder(double constant) implements Uptake {
    @Override
    public double rate(double concentration) {
      return constant * concentration;
    }

    @Override
    public double slope(double concentration) {
      return constant;
    }
  }

  /** most C / (half + C). */
  record MichaelisMenten(double most, double half) implements Uptake {
    @Override
    public double rate(double concentration) {
      return most * concentration / (half + Math.max(0, concentration));
    }

    @Override
    public double slope(double concentration) {
      double sum = half + Math.max(0, concentration);
      return most * half / (sum * sum);
    }
  }
}
