package org.wellspring.physics.exchange;

import org.wellspring.coupling.team.Peers;
import org.wellspring.physics.grid.Grid;
import org.wellspring.physics.reservoir.CellState;
import org.wellspring.physics.reservoir.ExchangeDrive;

/** How far the transfer that was booked stands from the law, summed over some pairs, in m3/s. */
final class Mismatch {
  /** No step moves more than about this share of a block's pores, whatever the law's rate. */
  private static final double MOST_MOVED = 0.1;

  /** Flows count against at least this share of the pores in a step. */
  private static final double FLOOR = 1e-6;

  private double totalDefect;
  private double lawDefect;
  private double booked;
  private double pores;
  private double largest = -1;
  private int worstCell;

  /**
   * Counts a loaded pair.
   *
   * @param total the volume rate of all phases that the pressure gave it
   * @param rates the surface rates that the transport booked, for all pairs
   * @param outlets the sum of the matrix cell's other transmissibilities
   */
  void add(
      PairFlow flow,
      int pair,
      ExchangeDrive drive,
      double total,
      double[] rates,
      double outlets,
      double dt) {
    CellState matrix = flow.matrix.state;
    int at = drive.components() * pair;
    double moved =
        Math.abs(rates[at]) / matrix.flash.water.shrinkage
            + Math.abs(rates[at + 1]) / matrix.flash.oil.shrinkage;
    moved += Math.abs(total);

    // The matrix pressure gives way, so a stiff pair passes on only what the cell can take up.
    double uptake =
        matrix.storage(flow.matrix.cell, flow.matrix.pressure()) / dt
            + outlets * (matrix.waterMobility() + matrix.oilMobility() + matrix.gasMobility());
    double ofTotal =
        Math.abs(flow.total - total) * uptake / (uptake + flow.totalSlope + Double.MIN_NORMAL);
    double ofLaw =
        flow.departure(drive)
            * Math.max(moved, Math.min(flow.traffic, MOST_MOVED * matrix.poreVolume / dt));
    totalDefect += ofTotal;
    lawDefect += ofLaw;
    booked += moved;
    pores += matrix.poreVolume;
    note(ofTotal + ofLaw, flow.matrix.cell);
  }

  /** The sum of the sizes of the total fluxes through the connections. */
  double allFlux;

  /** The mismatch of all subdomains, with the worst cell in natural order. Collective. */
  Mismatch overAll(Peers peers, Grid grid) {
    Mismatch all = new Mismatch();
    for (double[] part :
        peers.gather(
            totalDefect,
            lawDefect,
            booked,
            pores,
            allFlux,
            largest,
            grid.naturalIndex()[worstCell])) {
      all.totalDefect += part[0];
      all.lawDefect += part[1];
      all.booked += part[2];
      all.pores += part[3];
      all.allFlux += part[4];
      all.note(part[5], (int) part[6]);
    }
    return all;
  }

  void add(Mismatch other) {
    totalDefect += other.totalDefect;
    lawDefect += other.lawDefect;
    booked += other.booked;
    pores += other.pores;
    note(other.largest, other.worstCell);
  }

  private void note(double defect, int cell) {
    if (defect > largest) {
      largest = defect;
      worstCell = cell;
    }
  }

  int worstCell() {
    return worstCell;
  }

  double residual(double dt) {
    double scale = booked + FLOOR * pores / dt + Double.MIN_NORMAL;
    return Math.max(totalDefect / (allFlux + scale), lawDefect / scale);
  }
}
