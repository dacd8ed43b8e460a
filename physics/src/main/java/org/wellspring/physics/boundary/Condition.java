package org.wellspring.physics.boundary;

import java.util.List;

/** What a boundary holds fixed. Rates are of surface volume, and positive into the reservoir. */
public sealed interface Condition {
  /** A column of still water beside the grid, with a pressure (Pa) at a datum depth (m). */
  record Pressure(double pressure, double datum) implements Condition {}

  /** The pressure of the water at each of the boundary's openings, in Pa. */
  record Pressures(List<Double> atFaces) implements Condition {}

  /** A total in m3/s, which the faces share by their transmissibility. */
  record Rate(double rate) implements Condition {}

  /** The same rate through each unit of area, in m/s. */
  record Flux(double flux) implements Condition {}

  /** The same for each of the boundary's openings. */
  record Fluxes(List<Double> atFaces) implements Condition {}

  default boolean holdsPressure() {
    return this instanceof Pressure || this instanceof Pressures;
  }
}
