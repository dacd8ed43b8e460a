package org.wellspring.physics.pressure;

import org.wellspring.physics.grid.Links;
import org.wellspring.physics.linear.SparseMatrix;
import org.wellspring.physics.reservoir.Domain;
import org.wellspring.physics.reservoir.FaceFlows;
import org.wellspring.physics.reservoir.PhaseTable;

/**
 * The connections' part of the pressure equation under a {@link FluxLaw} other than the usual. A
 * stencil reaches only the neighbours of its connection's cells, so the matrix keeps its pattern.
 */
final class LawTerms {
  private final Domain domain;
  private final SparseMatrix matrix;
  private final PhaseTable phases;
  private final FaceFlows flows;
  private final double[] partialVolumes;
  private final int[] first;
  private final int[] second;
  private final double[] flowChanges;
  private final double[][] rowOfSlab;

  LawTerms(Domain domain, SparseMatrix matrix, PhaseTable phases, double[] partialVolumes) {
    this.domain = domain;
    this.matrix = matrix;
    this.phases = phases;
    this.partialVolumes = partialVolumes;
    flows = new FaceFlows(domain, phases);
    first = domain.grid().connections().first();
    second = domain.grid().connections().second();
    flowChanges = new double[domain.faces()];
    rowOfSlab = new double[domain.slabs().count()][domain.cells()];
  }

  /**
   * Writes the total flux at the iterate, and enters it in the rows of the own cells.
   *
   * @param leastMobility the least slope of a flow, as a share of its cells' mobility
   */
  void add(double[] pressure, double leastMobility, double[] flux, double[] rhs) {
    flows.measure(pressure);
    domain.forEachFace(
        face -> {
          flux[face] = flows.flux(face);
          double inFirst = phases.totalMobility(first[face] * phases.stride);
          double inSecond = phases.totalMobility(second[face] * phases.stride);
          double least = leastMobility * (inFirst < inSecond ? inFirst : inSecond);
          flows.slopes[face] = least > flows.slopes[face] ? least : flows.slopes[face];
        });
    domain.forEachSlab(
        slab -> {
          PhaseSplit split = new PhaseSplit(phases, partialVolumes);
          for (int cell = domain.firstCell(slab); cell < domain.endCell(slab); cell++) {
            rhs[cell] -= addRow(cell, flux, split, rowOfSlab[slab]);
          }
        });
  }

  /** Returns the volume rate that the cell loses. {@code byCell} holds zeros, before and after. */
  private double addRow(int cell, double[] flux, PhaseSplit split, double[] byCell) {
    Links links = domain.links();
    double[] transmissibility = domain.grid().connections().transmissibility();
    int from = links.start()[cell];
    int to = links.start()[cell + 1];
    double loss = 0;
    for (int link = from; link < to; link++) {
      int face = links.side()[link] >> 1;
      double sign = Links.sign(links.side()[link]);
      split.split(cell, links.neighbour()[link], sign * flux[face], transmissibility[face]);
      loss += split.loss;
      double outward = sign * Math.max(split.ratio, PressureEquation.MIN_VOLUME_RATIO);
      int[] offsets = flows.stencils.offsets()[face];
      double[] weights = flows.stencils.weights()[face];
      for (int term = 0; term < offsets.length; term++) {
        int other = face + offsets[term];
        double slope = outward * weights[term] * flows.slopes[other];
        byCell[first[other]] += slope;
        byCell[second[other]] -= slope;
      }
    }
    // A row starts with its diagonal and its neighbours.
    int start = matrix.rowStart()[cell];
    for (int at = start; at <= start + to - from; at++) {
      matrix.values()[at] += byCell[matrix.columns()[at]];
      byCell[matrix.columns()[at]] = 0;
    }
    return loss;
  }

  /** Adds to the total flux what a change in pressure does to it. */
  void follow(double[] change, double[] flux) {
    domain.forEachFace(
        face ->
            flowChanges[face] = flows.slopes[face] * (change[first[face]] - change[second[face]]));
    domain.forEachFace(face -> flux[face] += flows.stencils.shift(face, flowChanges));
  }
}
