package org.wellspring.physics.ellam;

/** Where the parcels of one step have ended: sums over them, with w the hats at their ends. */
final class Arrivals {
  /** Σ mass w and Σ volume w, for each node. */
  final double[] mass;

  final double[] volume;

  /** Σ volume w w, for each edge. */
  final double[] overlap;

  /** What has left through each gate. */
  final double[] massOut;

  final double[] volumeOut;

  double decayed;

  private final Layout layout;
  private final double[] landed;
  private final double[] aged;
  private final double[] hats;

  Arrivals(Layout layout) {
    this.layout = layout;
    mass = new double[layout.nodes.count()];
    volume = new double[mass.length];
    overlap = new double[layout.first.length];
    massOut = new double[layout.gates.size()];
    volumeOut = new double[massOut.length];
    landed = new double[layout.cells];
    aged = new double[layout.cells];
    hats = new double[layout.corners];
  }

  /** Takes in a parcel that has travelled for a time. */
  void land(Parcel parcel, double time) {
    for (int corner = 0; corner < hats.length; corner++) {
      hats[corner] = layout.hat(corner, parcel.local);
      mass[layout.node(parcel.cell, corner)] += parcel.mass * hats[corner];
      volume[layout.node(parcel.cell, corner)] += parcel.volume * hats[corner];
    }
    for (int pair = 0; pair < layout.pairs; pair++) {
      overlap[layout.pairs * parcel.cell + pair] +=
          parcel.volume * hats[layout.lower[pair]] * hats[layout.upper[pair]];
    }
    landed[parcel.cell] += parcel.volume;
    aged[parcel.cell] += parcel.volume * time;
  }

  /** How long a cell's fluid has been dispersing: the step, or less if it entered during that. */
  double age(int cell, double dt) {
    return landed[cell] > 0 ? aged[cell] / landed[cell] : dt;
  }
}
