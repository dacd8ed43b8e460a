package org.wellspring.physics.soil.galerkin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wellspring.participant.Inputs;
import org.wellspring.participant.Workers;
import org.wellspring.participant.testkit.GivenInputs;
import org.wellspring.participant.testkit.ParticipantContract;
import org.wellspring.participant.testkit.Script;
import org.wellspring.physics.soil.Medium;
import org.wellspring.physics.soil.PatchCondition;
import org.wellspring.physics.soil.Side;
import org.wellspring.physics.soil.Soil;
import org.wellspring.physics.soil.SoilDomain;
import org.wellspring.physics.soil.SoilField;
import org.wellspring.physics.soil.SoilMaterial;
import org.wellspring.physics.soil.SoilMethod;
import org.wellspring.physics.soil.VanGenuchten;
import org.wellspring.physics.soil.galerkin.GalerkinMethod.Form;
import org.wellspring.physics.soil.volumes.FiniteVolumes;
import org.wellspring.physics.table.TimeSeries;

class GalerkinSolverTest {
  private static final Medium LOAM = VanGenuchten.of(0.078, 0.43, 3.6, 1.56, 2.9e-6, 0);

  private static Soil loam(double head, PatchCondition top, PatchCondition bottom) {
    return new Soil(
        SoilDomain.column(0.5, 20),
        Cases.everywhere(SoilMaterial.of(LOAM)),
        true,
        List.of((x, y, z) -> head),
        List.of(Cases.patch(Side.TOP, top), Cases.patch(Side.BOTTOM, bottom)),
        List.of(new Soil.ObservationPoint("surface", 0.5, 0.5, 0)));
  }

  private static Drive run(Soil soil, double end) {
    return new Drive(soil, Cases.method(2, 1, Form.SYMMETRIC, end)).until(end);
  }

  @Test
  void theExchangeReversesBetweenSaturatedContinua() {
    Drive run = new Drive(Cases.saturatedPair(10), Cases.method(2, 1, Form.SYMMETRIC, 0.1));
    double[] early = run.until(0.02).get(SoilField.POINT_HEAD);
    double[] late = run.until(0.1).get(SoilField.POINT_HEAD);

    assertThat(early[Soil.FRACTURE]).isCloseTo(0.229137, withinPercentage(1));
    assertThat(early[Soil.MATRIX]).isCloseTo(0.0065685, withinPercentage(1));
    assertThat(late[Soil.FRACTURE]).isCloseTo(0.0019195, withinPercentage(1));
    assertThat(late[Soil.MATRIX]).isCloseTo(0.0078103, withinPercentage(1));
  }

  @Test
  void wetsTheColumnWithTheThesissDegreesAndForm() {
    double end = 0.1 * Cases.DAY;
    Drive run = new Drive(Cases.column(100, 0.01), Cases.method(3, 1, Form.NONSYMMETRIC, end));
    double[] heads = run.until(end).get(SoilField.POINT_HEAD);
    double[] etas = run.fields.get(GalerkinField.ESTIMATES.port());

    assertThat((run.gain(0) + run.gain(1)) / Cases.CM).isCloseTo(0.25, withinPercentage(1e-6));
    assertThat(run.gain(Soil.MATRIX) / Cases.CM).isCloseTo(0.2366, withinPercentage(1));
    assertThat(heads[Soil.FRACTURE] / Cases.CM - 2).isCloseTo(-75.5, withinPercentage(3));
    assertThat(heads[Soil.MATRIX] / Cases.CM - 2).isCloseTo(-476, withinPercentage(3));
    assertThat(etas[0]).isLessThan(0.01 * etas[1]);
    assertThat(etas[2]).isBetween(0.01 * etas[1], 0.5 * etas[1]);
  }

  @Test
  void agreesWithFiniteVolumesUnderARing() {
    GalerkinMethod method = Cases.adaptive(Cases.method(2, 1, Form.SYMMETRIC, 2), 0.05, 3, 100_000);
    Drive galerkin = new Drive(Cases.ring(4), method).until(2);
    // The ring's edge makes finite volumes first order, so twice the fine less the coarse is
    // better.
    SoilMethod volumes = (soil, workers) -> new FiniteVolumes(soil);
    Drive coarse = new Drive(Cases.ring(24), volumes).evenly(2, 30);
    Drive fine = new Drive(Cases.ring(48), volumes).evenly(2, 60);

    for (int c = 0; c < 2; c++) {
      assertThat(galerkin.gain(c))
          .isCloseTo(2 * fine.gain(c) - coarse.gain(c), withinPercentage(1));
      double head = 2 * fine.get(SoilField.POINT_HEAD)[c] - coarse.get(SoilField.POINT_HEAD)[c];
      assertThat(galerkin.get(SoilField.POINT_HEAD)[c]).isCloseTo(head, within(0.01));
    }
    assertThat(galerkin.imbalance()).isLessThan(1e-10);
  }

  @Test
  void rainThatVariesDrainsFreelyAtTheHeadWhoseConductivityCarriesIt() {
    double rain = LOAM.at(-0.2).conductivity;
    TimeSeries rising = new TimeSeries(new double[] {0, 1e5}, new double[] {0, rain}, true);
    Soil soil = loam(-1, PatchCondition.Flux.unlimited(rising), new PatchCondition.FreeDrainage());
    Drive run = run(soil, 1e7);

    assertThat(run.get(SoilField.INFLOW)[0]).isCloseTo(rain * (1e7 - 5e4), withinPercentage(1e-9));
    assertThat(Arrays.stream(run.get(SoilField.HEAD))).allMatch(psi -> Math.abs(psi + 0.2) < 1e-5);
  }

  @Test
  void heavyRainRunsOff() {
    PatchCondition rain = new PatchCondition.Flux(TimeSeries.constant(2e-5), -100, 0.01);
    Drive run = run(loam(-1, rain, Cases.SEALED), 3600);
    double runoff = run.get(SoilField.RUNOFF)[0];

    assertThat(run.get(SoilField.POINT_HEAD)[0]).isCloseTo(0.01, within(1e-3));
    assertThat(runoff).isGreaterThan(run.gain(0));
    assertThat(runoff + run.gain(0)).isCloseTo(2e-5 * 3600, withinPercentage(1e-6));
  }

  @Test
  void evaporationFallsShortAtItsLimit() {
    PatchCondition sun = new PatchCondition.Flux(TimeSeries.constant(-1e-7), -3, 0);
    Drive run = run(loam(-1, sun, Cases.SEALED), 1e6);

    assertThat(run.get(SoilField.POINT_HEAD)[0]).isCloseTo(-3, within(0.01));
    assertThat(-run.gain(0)).isBetween(1e-3, 0.5 * 1e-7 * 1e6);
  }

  @ParameterizedTest
  @EnumSource(Form.class)
  void theJacobianIsExact(Form form) {
    Soil soil = Cases.ring(4);
    GalerkinMethod method = Cases.method(2, 1, form, 1);
    Profile start = new Drive(soil, method).state().profile();
    TimeElement time = new TimeElement(1);
    Assembler assembler = new Assembler(start.space(), time, method);
    Slab slab = new Slab(assembler, new Forcing(soil, time.basis, 0, 0.01), start.water());
    Random random = new Random(1);
    double[][] heads = new double[2][start.heads().length];
    for (double[] point : heads) {
      Arrays.setAll(point, i -> 4 * start.heads()[i] + random.nextGaussian());
    }
    Slab.Iterate at = slab.evaluate(heads, true);
    double[] correction = new double[at.packed().length];
    assembler.jacobian.solve(at.packed(), correction, 1e-10, 500);

    double[] after = slab.evaluate(slab.corrected(heads, 1e-7, correction), false).packed();

    Arrays.setAll(after, i -> (at.packed()[i] - after[i]) / 1e-7);
    assertThat(after).containsExactly(at.packed(), within(1e-5 * at.norm()));
  }

  @Test
  void keepsTheContractWhileItsMeshChanges() {
    GalerkinMethod method = Cases.adaptive(Cases.method(1, 1, Form.SYMMETRIC, 2), 0.3, 2, 10_000);
    Inputs none = new GivenInputs(Map.of());
    new ParticipantContract(
            () -> method.solver(Cases.ring(4), Workers.SERIAL), Script.of(0.02, none, none, none))
        .check();
  }
}
