package org.wellspring.physics.reservoir;

/**
 * The drop in potential across each face, which multi-point stencils combine: the sum over phases
 * of the phase's drop times its share of the mobility in its upstream cell. A phase that cannot
 * move adds nothing, so fluids at rest stay there, at a sharp contact too.
 */
public final class FaceDrops {
  /** In Pa, for the connections and then for the outer faces, which the owner fills in. */
  public final double[] values;

  /** The derivative of each by the difference in pressure. */
  public final double[] slopes;

  private final Domain domain;
  private final PhaseTable phases;

  public FaceDrops(Domain domain, PhaseTable phases) {
    this.domain = domain;
    this.phases = phases;
    values = new double[domain.faces() + domain.grid().multipoint().outerCells().length];
    slopes = new double[values.length];
  }

  /** Evaluates the connections, at the phases as they now stand. */
  public void measure(double[] pressure) {
    int[] first = domain.grid().connections().first();
    int[] second = domain.grid().connections().second();
    domain.forEachFace(
        face -> {
          int a = first[face] * phases.stride;
          int b = second[face] * phases.stride;
          double drop = pressure[first[face]] - pressure[second[face]];
          values[face] = 0;
          slopes[face] = 0;
          add(face, drop + phases.waterDrive(a, b), a, b, PhaseTable.WATER_MOBILITY);
          add(face, drop + phases.oilDrive(a, b), a, b, PhaseTable.OIL_MOBILITY);
          if (phases.hasGas) {
            add(face, drop + phases.gasDrive(a, b), a, b, PhaseTable.GAS_MOBILITY);
          }
        });
  }

  private void add(int face, double drop, int a, int b, int mobility) {
    double[] table = phases.values;
    int up = drop >= 0 ? a : b;
    if (table[up + mobility] > 0) {
      double total =
          table[up + PhaseTable.WATER_MOBILITY]
              + table[up + PhaseTable.OIL_MOBILITY]
              + (phases.hasGas ? table[up + PhaseTable.GAS_MOBILITY] : 0);
      double share = table[up + mobility] / total;
      values[face] += share * drop;
      slopes[face] += share;
    }
  }
}
