package org.wellspring.physics.soil.volumes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.wellspring.participant.Inputs;
import org.wellspring.participant.Outcome;
import org.wellspring.participant.Step;
import org.wellspring.participant.testkit.GivenInputs;
import org.wellspring.participant.testkit.ParticipantContract;
import org.wellspring.participant.testkit.Script;
import org.wellspring.physics.soil.Extent;
import org.wellspring.physics.soil.Patch;
import org.wellspring.physics.soil.PatchCondition;
import org.wellspring.physics.soil.Side;
import org.wellspring.physics.soil.Soil;
import org.wellspring.physics.soil.SoilDomain;
import org.wellspring.physics.soil.SoilMaterial;
import org.wellspring.physics.soil.VanGenuchten;
import org.wellspring.physics.soil.WaterExchange;
import org.wellspring.physics.table.TimeSeries;

class FiniteVolumesTest {
  private static final Inputs NONE = new GivenInputs(Map.of());

  private static Soil section(PatchCondition top) {
    SoilMaterial material =
        new SoilMaterial(
            List.of(
                VanGenuchten.of(0.1, 0.5, 0.5, 1.5, 1e-7, 1e-5),
                VanGenuchten.of(0, 0.5, 10, 2, 2e-4, 0)),
            0.05,
            WaterExchange.gerke(3, 0.01, 0.4, 0.01));
    double[] planes = SoilDomain.even(0, 1, 3);
    return new Soil(
        new SoilDomain(
            SoilDomain.Shape.SECTION, planes, new double[] {0, 1}, SoilDomain.even(-0.2, 0, 6)),
        List.of(new Soil.Zone(Extent.EVERYWHERE, material)),
        true,
        List.of((x, y, z) -> -1 - x, (x, y, z) -> -0.3),
        List.of(new Patch("top", Side.TOP, Extent.EVERYWHERE, List.of(top, top))),
        List.of(new Soil.ObservationPoint("probe", 0.4, 0.5, -0.03)));
  }

  @Test
  void keepsTheContractOfAParticipant() {
    Soil soil = section(new PatchCondition.Flux(TimeSeries.constant(2e-5), -100, 0));
    new ParticipantContract(() -> new FiniteVolumes(soil), Script.of(20, NONE, NONE, NONE, NONE))
        .check();
  }

  @Test
  void aFailureNamesItsCell() {
    Soil soil = section(PatchCondition.Flux.unlimited(TimeSeries.constant(-1)));
    Step step = new Step(0, 0, 0, 0, 0, 100, true, 1e-2);
    Outcome outcome = new FiniteVolumes(soil).solve(step, NONE, (name, values) -> {});
    assertThat(outcome)
        .isInstanceOfSatisfying(
            Outcome.Failed.class,
            failed -> {
              assertThat(failed.location())
                  .matches("(matrix|fractures) of cell \\(\\d,1,1\\), .* m deep");
              assertThat(failed.cause()).contains("min-head");
            });
  }

  @Test
  void theJacobianMatchesDifferences() {
    SoilCells cells =
        new SoilCells(section(new PatchCondition.Head(TimeSeries.constant(-0.05), false)));
    WaterBalance balance = new WaterBalance(cells);
    balance.prepare(new Step(0, 0, 0, 0, 0, 100, true, 1e-2), new double[cells.unknowns]);
    double[] psi = new Random(5).doubles(cells.unknowns, -0.3, 0.05).toArray();
    balance.assemble(psi);
    double[] entries = balance.jacobian.values().clone();
    for (int j = 0; j < psi.length; j++) {
      double[] above = shifted(balance, psi, j, 1e-7);
      double[] below = shifted(balance, psi, j, -1e-7);
      for (int i = 0; i < psi.length; i++) {
        double slope = 0;
        for (int k = cells.rowStart[i / 2]; k < cells.rowStart[i / 2 + 1]; k++) {
          slope += cells.columns[k] == j / 2 ? entries[4 * k + 2 * (i % 2) + j % 2] : 0;
        }
        assertThat((above[i] - below[i]) / 2e-7)
            .isCloseTo(slope, within(1e-6 * (1 + Math.abs(slope))));
      }
    }
  }

  private static double[] shifted(WaterBalance balance, double[] psi, int unknown, double by) {
    double[] moved = psi.clone();
    moved[unknown] += by;
    balance.assemble(moved);
    return balance.residual.clone();
  }
}
