package org.wellspring.physics.transport;

import static org.wellspring.physics.reservoir.PhaseTable.GAS_MOBILITY;
import static org.wellspring.physics.reservoir.PhaseTable.OIL_MOBILITY;
import static org.wellspring.physics.reservoir.PhaseTable.WATER_CONTENT;
import static org.wellspring.physics.reservoir.PhaseTable.WATER_MOBILITY;

import java.nio.DoubleBuffer;
import org.wellspring.coupling.team.Peers;
import org.wellspring.physics.grid.Connections;
import org.wellspring.physics.reservoir.Domain;
import org.wellspring.physics.reservoir.FaceFlows;
import org.wellspring.physics.reservoir.PhaseTable;
import org.wellspring.physics.reservoir.Trend;

/**
 * Closes the books on a slab of cells, and measures the two ways in which the result falls short of
 * the fully implicit one: fluids that do not fill their pores, and a total flux that Darcy's law no
 * longer gives at the new mobilities.
 */
final class Audit {
  /** The number of values that {@link #overAll} sends. */
  private static final int PACKED = 25;

  /**
   * The largest |fluid volume - pore volume| over the cell's yardstick, and its cell. Cells are in
   * natural order here.
   */
  double volumeError;

  int volumeErrorCell;

  /** The sum over cells of |fluid volume - pore volume|. */
  double misfit;

  /** The sum over connections of |Darcy flux - total flux|, and the cell of its largest term. */
  double fluxDefect;

  double largestDefect;
  int largestDefectCell;

  /** The sum over connections and phases of |Darcy flux|. */
  double fluxSize;

  /**
   * Reservoir volumes by which the amounts differ from their prediction, the last step, the start.
   */
  double miss;

  double change;
  double moved;

  /** The reservoir volume rate that sources draw. */
  double drawn;

  double pores;

  final MeanState mean = new MeanState();

  /** The surface volume of each component that the step has added. */
  final double[] gain = new double[3];

  /** The surface rate of each component through sources, in and out together. */
  final double[] traffic = new double[3];

  /** Each component's volume factor, summed over the pore volume. */
  final double[] volumeFactors = new double[3];

  private final Ledger ledger;

  Audit(Ledger ledger) {
    this.ledger = ledger;
  }

  /** Brings the slab's part of the books up to date. */
  void close(int slab, Trend trend, double reach, double[] initial) {
    Domain domain = ledger.domain;
    for (int cell = domain.firstCell(slab); cell < domain.endCell(slab); cell++) {
      closeCell(cell, trend, reach, initial);
    }
    Connections connections = domain.grid().connections();
    int[] faceStart = domain.slabs().faceStart();
    FaceFlows flows = ledger.flows;
    boolean last = slab + 1 == domain.slabs().count();
    for (int face = faceStart[slab];
        face < (last ? domain.subdomain().ownedFaces() : faceStart[slab + 1]);
        face++) {
      if (flows != null) {
        checkFlow(face, connections.first()[face], flows);
      } else if (connections.transmissibility()[face] > 0) { // the exchange checks its own
        checkFace(face, connections.first()[face], connections.second()[face]);
      }
    }
  }

  /** Adds another slab's findings. */
  void add(Audit other) {
    if (other.volumeError > volumeError || Double.isNaN(other.volumeError)) {
      volumeError = other.volumeError;
      volumeErrorCell = other.volumeErrorCell;
    }
    if (other.largestDefect > largestDefect) {
      largestDefect = other.largestDefect;
      largestDefectCell = other.largestDefectCell;
    }
    misfit += other.misfit;
    fluxDefect += other.fluxDefect;
    fluxSize += other.fluxSize;
    miss += other.miss;
    moved += other.moved;
    for (int c = 0; c < 3; c++) {
      gain[c] += other.gain[c];
      traffic[c] += other.traffic[c];
      volumeFactors[c] += other.volumeFactors[c];
    }
    change += other.change;
    drawn += other.drawn;
    pores += other.pores;
    mean.add(other.mean);
  }

  /** The findings of all subdomains. Collective. */
  Audit overAll(Peers peers) {
    DoubleBuffer own = DoubleBuffer.allocate(PACKED);
    own.put(volumeError).put(volumeErrorCell).put(largestDefect).put(largestDefectCell);
    own.put(misfit)
        .put(fluxDefect)
        .put(fluxSize)
        .put(miss)
        .put(change)
        .put(moved)
        .put(drawn)
        .put(pores);
    own.put(mean.moments).put(gain).put(traffic).put(volumeFactors);
    Audit all = new Audit(ledger);
    for (double[] part : peers.gather(own.array())) {
      all.add(unpacked(DoubleBuffer.wrap(part)));
    }
    return all;
  }

  private Audit unpacked(DoubleBuffer values) {
    Audit audit = new Audit(ledger);
    audit.volumeError = values.get();
    audit.volumeErrorCell = (int) values.get();
    audit.largestDefect = values.get();
    audit.largestDefectCell = (int) values.get();
    audit.misfit = values.get();
    audit.fluxDefect = values.get();
    audit.fluxSize = values.get();
    audit.miss = values.get();
    audit.change = values.get();
    audit.moved = values.get();
    audit.drawn = values.get();
    audit.pores = values.get();
    values.get(audit.mean.moments).get(audit.gain).get(audit.traffic).get(audit.volumeFactors);
    return audit;
  }

  private void weigh(int cell) {
    PhaseTable phases = ledger.phases;
    int at = cell * phases.stride;
    double water = ledger.iterate[ledger.components * cell] / phases.values[at + WATER_CONTENT];
    mean.add(
        ledger.poreVolume[cell],
        water,
        ledger.pressure[cell],
        phases.hasGas ? phases.values[at + PhaseTable.RS] : 0,
        phases.hasGas ? phases.values[at + PhaseTable.RV] : 0);
  }

  private void closeCell(int cell, Trend trend, double reach, double[] initial) {
    if (!ledger.booked[cell]) {
      ledger.book(cell);
    }
    int first = ledger.components * cell;
    count(cell, 0, trend, reach, initial);
    count(cell, 1, trend, reach, initial);
    if (ledger.components == 3) {
      count(cell, 2, trend, reach, initial);
    }
    pores += ledger.poreVolume[cell];
    drawn += ledger.sources.draw(cell);
    weigh(cell);
    double fullness =
        ledger.phases.values[cell * ledger.phases.stride + WATER_CONTENT]
            * ledger.volumeFactor[first];
    double gap = Math.abs(fullness - 1) * ledger.poreVolume[cell];
    misfit += gap;
    if (gap > volumeError * ledger.yardstick[cell] || Double.isNaN(gap)) {
      volumeError = gap / ledger.yardstick[cell];
      volumeErrorCell = ledger.domain.grid().naturalIndex()[cell];
    }
  }

  private void count(int cell, int component, Trend trend, double reach, double[] initial) {
    int at = ledger.components * cell + component;
    double amount = ledger.iterate[at];
    double volumeFactor = ledger.volumeFactor[at];
    gain[component] += ledger.books[at] - ledger.start[at];
    traffic[component] +=
        ledger.sources.draw(cell) * ledger.content[at] + ledger.sources.injection(cell, component);
    volumeFactors[component] += ledger.poreVolume[cell] * volumeFactor;
    miss += Math.abs(amount - trend.predict(at, reach)) * volumeFactor;
    change += Math.abs(amount - trend.latest()[at]) * volumeFactor;
    moved += Math.abs(amount - initial[at]) * volumeFactor;
  }

  private void checkFace(int face, int i, int j) {
    PhaseTable phases = ledger.phases;
    int a = i * phases.stride;
    int b = j * phases.stride;
    double drop = ledger.pressure[i] - ledger.pressure[j];
    if (ledger.shifts != null) {
      drop += ledger.shifts.of(face);
    }
    double water = darcy(drop + phases.waterDrive(a, b), a + WATER_MOBILITY, b + WATER_MOBILITY);
    double oil = darcy(drop + phases.oilDrive(a, b), a + OIL_MOBILITY, b + OIL_MOBILITY);
    double gas =
        phases.hasGas ? darcy(drop + phases.gasDrive(a, b), a + GAS_MOBILITY, b + GAS_MOBILITY) : 0;
    double t = ledger.transmissibility[face];
    compare(
        face, i, t * (water + oil + gas), t * (Math.abs(water) + Math.abs(oil) + Math.abs(gas)));
  }

  private void checkFlow(int face, int i, FaceFlows flows) {
    if (flows.governs(face)) {
      compare(face, i, flows.flux(face), ledger.transmissibility[face] * flows.sizes[face]);
    }
  }

  private void compare(int face, int i, double darcy, double size) {
    double defect = Math.abs(darcy - ledger.totalFlux[face]);
    fluxDefect += defect;
    fluxSize += size;
    if (defect > largestDefect) {
      largestDefect = defect;
      largestDefectCell = ledger.domain.grid().naturalIndex()[i];
    }
  }

  private double darcy(double drop, int firstMobility, int secondMobility) {
    return drop * ledger.phases.values[PhaseTable.upstream(drop, firstMobility, secondMobility)];
  }
}
