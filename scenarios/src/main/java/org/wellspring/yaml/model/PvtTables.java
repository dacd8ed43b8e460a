package org.wellspring.yaml.model;

import java.util.ArrayList;
import java.util.List;
import org.wellspring.physics.fluid.LiveOil;
import org.wellspring.physics.fluid.PhasePvt;
import org.wellspring.physics.fluid.PvtBranch;
import org.wellspring.physics.fluid.TabulatedPhase;
import org.wellspring.yaml.schema.Amount;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Type;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;

/** Oil and gas whose volume factor and viscosity are tabulated against pressure. */
final class PvtTables {
  static final Amount GAS_RATIO = Types.quantity("sm3/sm3").atLeast(0);

  private PvtTables() {}

  static Key tableKey(int fewestRows, String description) {
    Type row =
        Types.row(
            FluidSection.PRESSURE,
            Types.quantity("rm3/sm3").positive(),
            Types.quantity("cP").positive());
    return Key.required("table", Types.list(row).atLeast(fewestRows), description);
  }

  static Key liveKey() {
    Type branch =
        Types.block(
            Key.required("dissolved-gas", GAS_RATIO, "Rs, rising from entry to entry"),
            tableKey(1, "pressure, volume factor and viscosity, from the bubble point up"));
    return Key.required(
        "live", Types.list(branch).atLeast(2), "oil that dissolves gas, as PVTO has it");
  }

  /** Dead oil or dry gas. */
  static PhasePvt dead(Value table) {
    PvtBranch rows = branch(0, table);
    return new TabulatedPhase(rows.arguments(), rows.volumeFactors(), rows.viscosities());
  }

  static PhasePvt live(Value entries) {
    List<PvtBranch> branches = new ArrayList<>();
    for (Value entry : entries.list()) {
      PvtBranch next = branch(entry.get("dissolved-gas").number(), entry.get("table"));
      PvtBranch last = branches.isEmpty() ? null : branches.get(branches.size() - 1);
      if (last != null
          && (next.key() <= last.key() || next.arguments()[0] <= last.arguments()[0])) {
        throw new Refusal(
            entry,
            "the dissolved gas and the bubble point must rise from entry to entry",
            "Correct this one");
      }
      branches.add(next);
    }
    if (branches.get(branches.size() - 1).rows() < 2) {
      throw new Refusal(
          entries.list().get(branches.size() - 1),
          "the last entry has no row for undersaturated oil",
          "Add one at a higher pressure");
    }
    return LiveOil.of(branches, Double.POSITIVE_INFINITY);
  }

  private static PvtBranch branch(double dissolved, Value table) {
    List<double[]> rows = table.list().stream().map(Value::numbers).toList();
    for (int at = 1; at < rows.size(); at++) {
      if (rows.get(at)[0] <= rows.get(at - 1)[0] || rows.get(at)[1] > rows.get(at - 1)[1]) {
        throw new Refusal(
            table.list().get(at),
            "the pressure must rise, and the volume factor must not",
            "Correct this row");
      }
    }
    return new PvtBranch(dissolved, column(rows, 0), column(rows, 1), column(rows, 2));
  }

  private static double[] column(List<double[]> rows, int column) {
    return rows.stream().mapToDouble(row -> row[column]).toArray();
  }
}
