package org.wellspring.physics.ellam;

import org.wellspring.physics.polynomial.Quadrature;

/** Sends off the quadrature points of the old time level, and those of what enters on the way. */
final class Departures {
  /** A source inside a cell sends this many times the points, since they fan out from it. */
  private static final int FAN = 8;

  /** Inflow is resolved by its cell's capacity, but no finer than this share of the mean one. */
  private static final double FINEST = 0.05;

  /** Multiples of these fill a square evenly: 1/g and 1/g², with g³ = g + 1. */
  private static final double[] STRIDES = {0.7548776662466927, 0.5698402909980532};

  private final Layout layout;
  private final Quadrature rule;
  private final Parcel parcel = new Parcel();

  Departures(Layout layout, int gaussPoints) {
    this.layout = layout;
    rule = Quadrature.gauss(1, 2 * gaussPoints - 1);
  }

  private int perCell() {
    return layout.dimension == 1 ? rule.size() : rule.size() * rule.size();
  }

  void sendResidents(double[] nodal, Medium medium, Paths paths, double dt) {
    for (int cell = 0; cell < layout.cells; cell++) {
      double capacity = medium.capacity(cell, 0);
      for (int point = 0; point < perCell(); point++) {
        double volume = capacity;
        for (int d = 0; d < layout.dimension; d++) {
          int along = d == 0 ? point % rule.size() : point / rule.size();
          parcel.local[d] = rule.points()[along][0];
          volume *= rule.weights()[along];
        }
        double concentration = 0;
        for (int corner = 0; corner < layout.corners; corner++) {
          concentration += nodal[layout.node(cell, corner)] * layout.hat(corner, parcel.local);
        }
        parcel.fill(cell, volume, volume * concentration);
        paths.carry(parcel, dt);
      }
    }
  }

  /** Cuts each gate's inflow into spans of time that bring one cell's capacity at most. */
  void sendInflow(Throughflow flow, Medium medium, Paths paths, double dt) {
    double mean = 0;
    for (int cell = 0; cell < layout.cells; cell++) {
      mean += medium.capacity(cell, 0.5) / layout.cells;
    }
    for (int index = 0; index < layout.gates.size(); index++) {
      Gate gate = layout.gates.get(index);
      double inflow = flow.in()[index] * dt;
      int spans =
          (int) Math.ceil(inflow / Math.max(medium.capacity(gate.cell(), 0.5), FINEST * mean));
      // Recharge over many cells is a trickle in each, and does not fan out.
      int points = perCell() * (int) Math.ceil(FAN * Math.min(1, inflow / (FINEST * mean)));
      for (int span = 0; span < spans; span++) {
        double from = dt * span / spans;
        double to = dt * (span + 1) / spans;
        Batch batch =
            new Batch(
                gate, inflow / spans, flow.supply().mass(index, from, to), dt - from, to - from);
        if (gate.side() == Gate.INSIDE) {
          scatter(batch, (long) span * points, points, paths);
        } else {
          spreadOverFace(batch, paths);
        }
      }
    }
  }

  /** What enters a gate in one span, which starts when so much time is left of the step. */
  private record Batch(Gate gate, double volume, double mass, double left, double span) {}

  private void spreadOverFace(Batch batch, Paths paths) {
    int direction = batch.gate().side() / 2;
    for (int point = 0; point < perCell(); point++) {
      int when = point % rule.size();
      int where = point / rule.size();
      parcel.local[direction] = batch.gate().side() % 2;
      parcel.local[1 - direction] = rule.points()[where][0];
      double share = rule.weights()[when] * (layout.dimension == 1 ? 1 : rule.weights()[where]);
      send(batch, share, rule.points()[when][0], paths);
    }
  }

  /** Gauss points would leave a well along a few rays, so these differ from span to span. */
  private void scatter(Batch batch, long sent, int points, Paths paths) {
    for (int point = 0; point < points; point++) {
      for (int d = 0; d < layout.dimension; d++) {
        parcel.local[d] = (0.5 + (sent + point + 1) * STRIDES[d]) % 1;
      }
      send(batch, 1.0 / points, (point + 0.5) / points, paths);
    }
  }

  private void send(Batch batch, double share, double when, Paths paths) {
    parcel.fill(batch.gate().cell(), share * batch.volume(), share * batch.mass());
    paths.carry(parcel, batch.left() - when * batch.span());
  }
}
