package org.wellspring.physics.front;

import org.wellspring.physics.grid.Connections;

/** What {@link TwoPhase} holds, for every cell of a flood as it was last read. */
final class Mobilities {
  final double[] water;
  final double[] oil;
  final double[] capillary;
  final double[] waterSlope;
  final double[] oilSlope;
  final double[] capillarySlope;

  private final Flood flood;

  Mobilities(Flood flood) {
    this.flood = flood;
    int cells = flood.saturation.length;
    water = new double[cells];
    oil = new double[cells];
    capillary = new double[cells];
    waterSlope = new double[cells];
    oilSlope = new double[cells];
    capillarySlope = new double[cells];
    TwoPhase phases = flood.phases();
    for (int cell = 0; cell < cells; cell++) {
      store(cell, phases.at(cell, flood.saturation[cell]));
    }
  }

  void store(int cell, TwoPhase phases) {
    water[cell] = phases.water;
    oil[cell] = phases.oil;
    capillary[cell] = phases.capillary;
    waterSlope[cell] = phases.waterSlope;
    oilSlope[cell] = phases.oilSlope;
    capillarySlope[cell] = phases.capillarySlope;
  }

  /** Water's upwind volume rate through a connection, from first to second. */
  double waterFlux(int face) {
    Connections faces = flood.domain.grid().connections();
    int a = faces.first()[face];
    int b = faces.second()[face];
    double pull = faces.transmissibility()[face] * (flood.head(face) + capillary[b] - capillary[a]);
    return TwoPhase.waterFlux(flood.totalFlux[face], pull, water[a], oil[a], water[b], oil[b]);
  }
}
