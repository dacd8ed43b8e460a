package org.wellspring.physics.pressure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wellspring.participant.Inputs;
import org.wellspring.participant.Outputs;
import org.wellspring.participant.Port;
import org.wellspring.physics.grid.Links;
import org.wellspring.physics.grid.Multipoint;
import org.wellspring.physics.grid.Stencils;
import org.wellspring.physics.linear.SparseMatrix;
import org.wellspring.physics.reservoir.Domain;
import org.wellspring.physics.reservoir.FaceDrops;
import org.wellspring.physics.reservoir.Fields;
import org.wellspring.physics.reservoir.PhaseTable;

/**
 * The multi-point part of the pressure equation: each face's shift, and its derivatives. The
 * boundaries answer for their two-point flux, and learn their shifts after the solve.
 */
final class MultipointTerms {
  final Stencils stencils;

  /** Of the connections and then the outer faces, at the iterate, in Pa. */
  final double[] shifts;

  private final Domain domain;
  private final PressurePattern pattern;
  private final WideMatrix wide;
  private final FaceDrops drops;
  private final int[] outerCells;
  private final double[] outerConductance;
  private final double[] dropChanges;
  private final double[][] rowOfSlab;

  MultipointTerms(Domain domain, PressurePattern pattern, PhaseTable phases, Stencils stencils) {
    this.domain = domain;
    this.pattern = pattern;
    this.stencils = stencils;
    wide = new WideMatrix(domain, pattern.matrix(), stencils);
    drops = new FaceDrops(domain, phases);
    outerCells = domain.grid().multipoint().outerCells();
    outerConductance = new double[outerCells.length];
    shifts = new double[drops.values.length];
    dropChanges = new double[shifts.length];
    rowOfSlab = new double[domain.slabs().count()][pattern.matrix().columnCount()];
  }

  /** What the pressure exchanges with the boundaries and the transport; nothing for two points. */
  static List<Port> ports(Multipoint multipoint) {
    List<Port> ports = new ArrayList<>();
    for (Multipoint.Side side : multipoint.sides()) {
      ports.add(new Port.Input(Fields.OUTER_LAW + side.name(), "SI", 2 * side.cells().length));
      ports.add(new Port.Output(Fields.OUTER_SHIFT + side.name(), "Pa", side.cells().length));
    }
    if (!ports.isEmpty()) {
      ports.add(new Port.Output(Fields.OUTER_DROP, "Pa", multipoint.outerCells().length));
    }
    return ports;
  }

  SparseMatrix matrix() {
    return wide.matrix;
  }

  /** Takes the drop and the conductance of each outer face. */
  void readBoundaries(Inputs in) {
    int outer = 0;
    for (Multipoint.Side side : domain.grid().multipoint().sides()) {
      double[] law = in.get(Fields.OUTER_LAW + side.name());
      for (int at = 0; at < law.length; at += 2, outer++) {
        drops.values[domain.faces() + outer] = law[at];
        drops.slopes[domain.faces() + outer] = law[at + 1] > 0 ? 1 : 0;
        outerConductance[outer] = law[at + 1];
      }
    }
  }

  /** Evaluates the shifts, once the phases of all cells stand. */
  void measure(double[] pressure) {
    drops.measure(pressure);
    domain.forEachFace(face -> shifts[face] = stencils.shift(face, drops.values));
    for (int face = domain.faces(); face < shifts.length; face++) {
      shifts[face] = stencils.shift(face, drops.values);
    }
  }

  /**
   * Writes the whole matrix from the two-point one, and adds the outer shifts to its right side.
   */
  void complete(double[] rhs) {
    Links links = domain.links();
    double[] twoPoint = pattern.matrix().values();
    domain.forEachSlab(
        slab -> {
          for (int cell = domain.firstCell(slab); cell < domain.endCell(slab); cell++) {
            for (int link = links.start()[cell]; link < links.start()[cell + 1]; link++) {
              int face = links.side()[link] >> 1;
              double outward =
                  (links.side()[link] & 1) == 0
                      ? -twoPoint[pattern.upper()[face]]
                      : twoPoint[pattern.lower()[face]];
              wide.spread(face, outward, drops.slopes, rowOfSlab[slab]);
            }
            wide.copy(cell);
            wide.gather(cell, rowOfSlab[slab]);
          }
        });
    for (int row = domain.cells(); row < rhs.length; row++) {
      wide.copy(row);
    }
    for (int outer = 0; outer < outerCells.length; outer++) {
      int face = domain.faces() + outer;
      rhs[outerCells[outer]] -= outerConductance[outer] * shifts[face];
      wide.spread(face, outerConductance[outer], drops.slopes, rowOfSlab[0]);
      wide.gather(outerCells[outer], rowOfSlab[0]);
    }
  }

  /** Follows a change in pressure: adds its multi-point part to the connections' total flux. */
  void follow(double[] change, double[] conductance, double[] flux) {
    int[] first = domain.grid().connections().first();
    int[] second = domain.grid().connections().second();
    domain.forEachFace(
        face ->
            dropChanges[face] = drops.slopes[face] * (change[first[face]] - change[second[face]]));
    for (int face = domain.faces(); face < shifts.length; face++) {
      dropChanges[face] = drops.slopes[face] * change[outerCells[face - domain.faces()]];
    }
    domain.forEachFace(face -> flux[face] += conductance[face] * stencils.shift(face, dropChanges));
  }

  /** Publishes the shifts and drops of the outer faces, after the change that was followed. */
  void writeBoundaries(Outputs out) {
    int face = domain.faces();
    for (Multipoint.Side side : domain.grid().multipoint().sides()) {
      double[] now = new double[side.cells().length];
      for (int at = 0; at < now.length; at++, face++) {
        now[at] = shifts[face] + stencils.shift(face, dropChanges);
      }
      out.put(Fields.OUTER_SHIFT + side.name(), now);
    }
    if (outerCells.length > 0) {
      double[] now = new double[outerCells.length];
      Arrays.setAll(
          now, at -> drops.values[domain.faces() + at] + dropChanges[domain.faces() + at]);
      out.put(Fields.OUTER_DROP, now);
    }
  }
}
