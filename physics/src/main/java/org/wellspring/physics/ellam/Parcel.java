package org.wellspring.physics.ellam;

/** A quadrature point on its way, with the capacity and the tracer that it stands for. */
final class Parcel {
  final double[] local = new double[2];
  int cell;
  double volume;
  double mass;

  /** The time for which its decay has yet to be taken off. */
  double undecayed;

  boolean gone;

  void fill(int start, double capacity, double tracer) {
    cell = start;
    volume = capacity;
    mass = tracer;
    undecayed = 0;
    gone = false;
  }
}
