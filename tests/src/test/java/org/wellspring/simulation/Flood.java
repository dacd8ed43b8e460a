package org.wellspring.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wellspring.simulation.Units.BAR;
import static org.wellspring.simulation.Units.CENTIPOISE;
import static org.wellspring.simulation.Units.DAY;
import static org.wellspring.simulation.Units.MILLIDARCY;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.wellspring.reservoir.Component;

/** One flood, written in three ways. */
final class Flood {
  static final String YAML =
      """
      format: 1
      grid: {kind: cartesian, cells: [8, 6, 3], size: [160 m, 120 m, 12 m], top: 2000 m}
      rock: {porosity: 0.2, permeability: 150 mD, compressibility: 5e-5 1/bar, reference-pressure: 200 bar}
      fluid:
        water: {density: 1000 kg/m3, viscosity: 0.5 cP, compressibility: 4e-5 1/bar, reference-pressure: 200 bar}
        oil: {density: 850 kg/m3, viscosity: 3 cP, compressibility: 1e-4 1/bar, reference-pressure: 200 bar}
      curves: {kind: table, water-saturation: [0.2, 0.4, 0.6, 0.8], krw: [0, 0.1, 0.45, 1], kro: [1, 0.45, 0.1, 0]}
      initial: {pressure: 200 bar, water-saturation: 0.2}
      wells:
        INJ: {type: injector, cell: [1, 1], diameter: 0.2 m, water-rate: 60 m3/day, bhp: 400 bar}
        PROD: {type: producer, cell: [8, 6], diameter: 0.2 m, bhp: 150 bar}
      schedule:
        - {duration: 360 day, reports: 4}
      """;

  private static final String MODEL =
      """
      RUNSPEC
      DIMENS
       8 6 3 /
      OIL
      WATER
      METRIC
      START
       1 JAN 2030 /
      GRID
      EQUALS
       DX 20 /
       DY 20 /
       DZ 4 /
       PORO 0.2 /
       PERMX 150 /
       PERMY 150 /
       PERMZ 150 /
       TOPS 2000 4* 1 1 /
      /
      PROPS
      SWOF
       0.2 0 1 0
       0.4 0.1 0.45 0
       0.6 0.45 0.1 0
       0.8 1 0 0 /
      PVTW
       200 1 4e-5 0.5 0 /
      PVCDO
       200 1 1e-4 3 0 /
      DENSITY
       850 1000 1 /
      ROCK
       200 5e-5 /
      SOLUTION
      PRESSURE
       144*200 /
      SWAT
       144*0.2 /
      SCHEDULE
      WELSPECS
       INJ G 1 1 1* WATER /
       PROD G 8 6 1* OIL /
      /
      COMPDAT
       '*' 2* 1 3 OPEN 2* 0.2 /
      /
      WCONINJE
       INJ WATER OPEN RATE 60 1* 400 /
      /
      WCONPROD
       PROD OPEN BHP 5* 150 /
      /
      """;

  private Flood() {}

  /** The deck with the rest of its schedule, in which a bar stands for a new line. */
  static Simulation deck(Path directory, String schedule) throws IOException {
    Path file = Files.createTempFile(directory, "FLOOD", ".DATA");
    return Simulation.load(
        Files.writeString(file, MODEL + schedule.replace('|', '\n') + "\nEND\n"));
  }

  static ScenarioBuilder builder() {
    Control injection =
        Control.injector(Component.WATER, 400 * BAR).withRate(Component.WATER, 60 / DAY);
    return Simulation.builder("flood")
        .cartesianGrid(8, 6, 3, 160, 120, 12)
        .set("grid.top", "2000 m")
        .rock(0.2, 150 * MILLIDARCY)
        .set("rock", Map.of("compressibility", "5e-5 1/bar", "reference-pressure", "200 bar"))
        .water(1000, 0.5 * CENTIPOISE, 4e-5 / BAR)
        .oil(850, 3 * CENTIPOISE, 1e-4 / BAR)
        .set("fluid.water.reference-pressure", "200 bar")
        .set("fluid.oil.reference-pressure", "200 bar")
        .set("curves.kind", "table")
        .set("curves.water-saturation", new double[] {0.2, 0.4, 0.6, 0.8})
        .set("curves.krw", new double[] {0, 0.1, 0.45, 1})
        .set("curves.kro", new double[] {1, 0.45, 0.1, 0})
        .initialPressure(200 * BAR)
        .initialWaterSaturation(0.2)
        .well("INJ", 1, 1, injection)
        .well("PROD", 8, 6, Control.producer(150 * BAR))
        .set("wells.INJ.diameter", "0.2 m")
        .set("wells.PROD.diameter", "0.2 m")
        .period(Duration.ofDays(360), 4);
  }

  /** Two simulations have the same time, fields and summary, to 1e-9. */
  static void assertAgree(Simulation got, Simulation expected) {
    assertThat(got.time()).isEqualTo(expected.time());
    assertThat(got.field("pressure").values())
        .containsExactly(expected.field("pressure").values(), within(1e-9 * 150 * BAR));
    assertThat(got.field("water-saturation").values())
        .containsExactly(expected.field("water-saturation").values(), within(1e-9));
    assertThat(expected.summaryNames()).contains("FOPT", "WBHP:INJ");
    for (String name : expected.summaryNames()) {
      double value = expected.summary(name);
      assertThat(got.summary(name)).as(name).isCloseTo(value, within(1e-9 * (1 + Math.abs(value))));
    }
  }
}
