package org.wellspring.verify;

import java.util.ArrayList;
import java.util.List;
import org.wellspring.run.InMemory;

/** The fingering study on the cases of Glimm, Marchesin and McBryan (1981). */
final class Fingers {
  /** The paper's unit square is 100 m wide here, and its unit of time is 100 days. */
  private static final String SQUARE =
      """
      format: 1
      grid: {kind: cartesian, cells: [CELLS, CELLS, 1], size: [100 m, 100 m, 10 m]}
      rock: {porosity: 0.2, permeability: 234.55 mD}
      fluid:
        water: {density: 1000 kg/m3, viscosity: 1 cP}
        oil: {density: 900 kg/m3, viscosity: VISCOSITY cP}
      curves: {kind: corey}
      initial: {pressure: 200 bar}
      boundaries:
        inlet: {side: y-min, pressure: 210 bar}
        outlet: {side: y-max, pressure: 200 bar}
      """;

  private Fingers() {}

  static List<Comparison> checks() {
    List<Comparison> checks = new ArrayList<>();
    int[] viscosities = {2, 3, 4, 10};
    double[] ratios = {0.845299, 1, 1.105573, 1.396977};
    for (int at = 0; at < ratios.length; at++) {
      InMemory flat = run(2, viscosities[at], "{duration: 1 day}", "");
      checks.add(
          new Comparison(
              "frontal mobility ratio at " + viscosities[at] + " cP",
              ratios[at],
              figure(flat, "Frontal mobility ratio"),
              1e-6));
    }
    InMemory comb =
        run(
            30,
            10,
            "{duration: 200 day, reports: 8}",
            ", inflow: shock, disturbance: {shape: comb, fingers: 5, length: 30 m}");
    double[] theory = {36.7, 43.4, 50.2, 57.1, 64.1, 71.2, 78.3, 85.6};
    checks.add(
        new Comparison(
            "critical viscosity ratio", 3, figure(comb, "Critical viscosity ratio"), 1e-6));
    checks.add(Comparison.worst("tips in theory (m)", theory, comb.column("FRONT:theory"), 0.1));
    checks.add(Comparison.worst("tips of the comb (m)", theory, comb.column("FRONT:leading"), 7));
    return checks;
  }

  private static InMemory run(int cells, int viscosity, String period, String options) {
    return InMemory.run(
        SQUARE.replace("CELLS", "" + cells).replace("VISCOSITY", "" + viscosity)
            + ("schedule: [" + period + "]\nstudy: {kind: fingering" + options + "}\n"));
  }

  private static double figure(InMemory run, String label) {
    return run.figure("Stability of the front", label);
  }
}
