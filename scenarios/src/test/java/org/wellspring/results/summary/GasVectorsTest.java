package org.wellspring.results.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.wellspring.input.Origin;
import org.wellspring.physics.fluid.Fluid;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.reservoir.Reservoir;
import org.wellspring.physics.reservoir.ReservoirState;
import org.wellspring.physics.well.WellReport;
import org.wellspring.results.Moment;
import org.wellspring.run.Cases;
import org.wellspring.scenario.OutputRequest;
import org.wellspring.scenario.Scenario;
import org.wellspring.scenario.Si;
import org.wellspring.scenario.Transfer;
import org.wellspring.scenario.Transport;
import org.wellspring.scenario.UnitSystem;
import org.wellspring.scenario.VectorRequest;

class GasVectorsTest {
  @Test
  void aCaseWithGasReportsItInItsOwnUnits() {
    Scenario scenario = withGas(Cases.read("waterflood").scenario().orElseThrow());
    double[] rates = {Si.BARREL / Si.DAY, 4 * Si.BARREL / Si.DAY, 8000 * Si.CUBIC_FOOT / Si.DAY, 0};
    double[] none = new double[4];
    WellReport well = new WellReport(WellReport.Mode.OIL, Si.PSI, rates, none, none, none);
    Summary summary = new Summary(scenario);

    Row row = summary.next(new Moment(0, Si.DAY, scenario.initial(), Collections.nCopies(5, well)));

    List<String> names = summary.columns().stream().map(Column::name).toList();
    Map.of(
            "FGPR",
            40.0,
            "WGPR:NE",
            8.0,
            "GGPR:EAST",
            16.0,
            "FGOR",
            2.0,
            "WWCT:NE",
            0.2,
            "FGIPL",
            0.0,
            "FGIPG",
            1323 / (1000 * Si.CUBIC_FOOT))
        .forEach(
            (name, value) ->
                assertThat(row.values()[names.indexOf(name)])
                    .as(name)
                    .isCloseTo(value, within(1e-9)));
    assertThat(summary.unitLabels())
        .containsEntry("FGPT", "MSCF")
        .containsEntry("FGOR", "MSCF/STB");
  }

  /** The same case in FIELD units, with a cubic metre of each component a cell, asking for ALL. */
  private static Scenario withGas(Scenario base) {
    Reservoir old = base.reservoir();
    Fluid fluid =
        new Fluid(EnumSet.allOf(Phase.class), old.fluid().regions(), old.fluid().regionOfCell());
    Reservoir reservoir =
        new Reservoir(old.grid(), fluid, old.curves(), old.compaction(), old.gravity());
    double[] amounts = new double[3 * old.grid().cellCount()];
    Arrays.fill(amounts, 1);
    VectorRequest all =
        new VectorRequest("ALL", List.of(), List.of(), new Origin("test", 1, "ALL"));
    return new Scenario(
        base.name(),
        base.title(),
        UnitSystem.FIELD,
        base.start(),
        base.geometry(),
        base.rock(),
        new ReservoirState(reservoir, base.initial().pressure(), amounts),
        base.wells(),
        base.groups(),
        base.dissolution(),
        base.periods(),
        new OutputRequest(List.of(all), Set.of(), base.output().regionOfCell()),
        base.coupling(),
        List.of(),
        List.of(),
        Transfer.STANDARD,
        Transport.UPWIND);
  }
}
