package org.wellspring.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wellspring.scenario.Si;
import org.wellspring.testing.SummaryTable;

class BoundaryTest {
  /** Darcy's law for 100 mD, 1 cP, 100 m2 and 100 m, in m3/day for each bar. */
  private static final double RATE_PER_BAR = 100 * Si.MILLIDARCY / Si.CENTIPOISE * Si.BAR * Si.DAY;

  private static final String SLAB =
      """
      format: 1
      grid: {kind: cartesian, cells: [10, 1, 6], size: [100 m, 10 m, 30 m], top: 1000 m}
      rock: {porosity: 0.2, permeability: 500 mD, compressibility: 5e-5 1/bar}
      """;

  private static final String OIL_AND_WATER =
      """
      fluid:
        water: {density: 1000 kg/m3, viscosity: 1 cP, compressibility: 4e-5 1/bar}
        oil: {density: 700 kg/m3, viscosity: 2 cP, compressibility: 1e-4 1/bar}
      curves: {kind: corey, connate-water: 0.2, residual-oil: 0.2}
      """;

  @TempDir Path scratch;

  @Test
  void linearFlowIsExactUnderEveryKindOfCondition() {
    SummaryTable table =
        new Models(scratch)
            .run(
                Models.BAR
                    + """
                    rock: {porosity: 0.2, permeability: 100 mD}
                    boundaries:
                      west: {side: x-min, pressure: 210 bar}
                      east: {side: x-max, pressure: 200 bar}
                    observations: {first: {cell: [1, 2, 2]}}
                    coupling: {tolerance: 1e-6}
                    schedule:
                      - {duration: 10 day}
                      - {duration: 10 day, boundaries: {west: {rate: 5 m3/day}}}
                      - {duration: 10 day, boundaries: {west: {flux: -0.02 m/day}}}
                    """)
            .summary();
    double rate = 10 * RATE_PER_BAR;
    assertThat(table.column("XWIR:west")).containsExactly(new double[] {rate, 5, 0}, within(1e-3));
    assertThat(table.column("XWPR:east")).containsExactly(new double[] {rate, 5, 0}, within(1e-3));
    assertThat(table.last("XWIR:east")).isCloseTo(2, within(1e-3));
    assertThat(table.last("XWPT:west")).isCloseTo(20, within(1e-2));
    double remaining = 1 - 0.5 * 0.2 / (Math.pow(1.2, 10) - 1);
    assertThat(table.at("BPR:first", 20))
        .isCloseTo(200 + remaining * 5 / RATE_PER_BAR, within(1e-3));
  }

  @Test
  void stillWaterStaysStillBesideAnOpenSideAndTop() {
    SummaryTable table =
        new Models(scratch)
            .run(
                SLAB
                    + """
                    fluid: {water: {density: 1020 kg/m3, viscosity: 1 cP, compressibility: 4e-5 1/bar}}
                    initial: {pressure: 100 bar, datum: 1000 m}
                    boundaries:
                      west: {side: x-min, pressure: 100 bar}
                      lid: {side: top, pressure: 100 bar}
                    schedule: [{duration: 100 day}]
                    """)
            .summary();
    // An error of 1 % in the water's weight would drive about 1 m3/day.
    for (String name : List.of("XWIR:west", "XWPR:west", "XWIR:lid", "XWPR:lid")) {
      assertThat(table.last(name)).as(name).isCloseTo(0, within(1e-3));
    }
  }

  @Test
  void oilLeavesByTheTopOfASideWhileOnlyWaterEntersBelow() {
    SummaryTable table =
        new Models(scratch)
            .run(
                SLAB
                    + OIL_AND_WATER
                    + """
                    initial: {pressure: 100 bar, datum: 1015 m, water-contact: 1100 m}
                    boundaries: {west: {side: x-min, pressure: 100 bar}}
                    observations: {low: {cell: [1, 1, 6]}, high: {cell: [1, 1, 1]}}
                    schedule: [{duration: 200 day, reports: 2}]
                    """)
            .summary();
    assertThat(table.last("XOPT:west")).isGreaterThan(50);
    assertThat(table.last("XWIT:west") - table.last("XWPT:west"))
        .isCloseTo(table.last("XOPT:west"), withinPercentage(1));
    assertThat(table.last("BSWAT:low")).isGreaterThan(0.6);
    assertThat(table.last("BSWAT:high")).isCloseTo(0.2, within(0.01));
  }

  @Test
  void aFloodBetweenBoundariesRecoversWhatWelgeSays() {
    SummaryTable table =
        new Models(scratch)
            .run(
                """
                format: 1
                gravity: false
                grid: {kind: cartesian, cells: [200, 1, 1], size: [100 m, 10 m, 5 m]}
                rock: {porosity: 0.2, permeability: 500 mD}
                fluid: {water: {viscosity: 1 cP}, oil: {viscosity: 1 cP}}
                curves: {kind: corey}
                initial: {pressure: 100 bar}
                boundaries:
                  in: {side: x-min, rate: 10 m3/day}
                  out: {side: x-max, pressure: 100 bar}
                schedule: [{duration: 144.5 day, max-step: 0.5 day}]
                """)
            .summary();
    // f = S^2 / (S^2 + (1 - S)^2) is 16/17 at S = 0.8, where 1/f' is 1.445 pore volumes.
    assertThat(table.last("XOPT:out")).isCloseTo(1000 * (0.8 + 1.445 / 17), withinPercentage(1));
  }

  @Test
  void aTracerEntersByABoundaryAndShowsAtAnObservation() {
    SummaryTable table =
        new Models(scratch)
            .run(
                Models.BAR
                    + """
                    rock: {porosity: 0.2, permeability: 100 mD}
                    boundaries:
                      west: {side: x-min, rate: 100 m3/day}
                      east: {side: x-max, pressure: 200 bar}
                    observations: {near: {cell: [2, 1, 1]}}
                    participants: [{kind: tracer, name: dye, boundary: 2 kg/m3}]
                    schedule: [{duration: 100 day, reports: 10}]
                    """)
            .summary();
    assertThat(table.last("dye-concentration:near")).isCloseTo(2, within(1e-3));
    assertThat(table.last("dye-injected")).isCloseTo(2 * 100 * 100, within(1e-3));
  }
}
