package org.wellspring.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wellspring.scenario.Si;
import org.wellspring.testing.SummaryTable;

class RadialFlowTest {
  private static final String RINGS =
      """
      format: 1
      gravity: false
      grid: {kind: radial, rings: %d, inner-radius: 0.1 m, outer-radius: 5 km, thickness: [4 m, 6 m]}
      rock: {porosity: 0.2, permeability: 100 mD, compressibility: %s 1/bar}
      fluid: {water: {viscosity: 1 cP}}
      initial: {pressure: 200 bar}
      wells: {W: {type: producer, water-rate: 100 m3/day, skin: 1.5}}
      """;

  /** q mu / (2 pi k h), in bar. */
  private static final double SLOPE =
      100 / Si.DAY * Si.CENTIPOISE / (2 * Math.PI * 100 * Si.MILLIDARCY * 10) / Si.BAR;

  @TempDir Path scratch;

  @Test
  void steadyFlowIsExactOnFiveRings() {
    String rest =
        """
        boundaries: {far: {side: outer, pressure: 200 bar}}
        schedule: [{duration: 1 day}]
        coupling: {tolerance: 1e-6}
        """;
    SummaryTable table = new Models(scratch).run(RINGS.formatted(5, "0") + rest).summary();
    assertThat(200 - table.last("WBHP:W"))
        .isCloseTo(SLOPE * (Math.log(5e4) + 1.5), withinPercentage(0.001));
  }

  @Test
  void drawdownFollowsTheis() {
    String rest =
        """
        observations: {P: {cell: [51, 1, 1]}}
        schedule: [{duration: 1 day, reports: 120, growth: 1.07}]
        """;
    SummaryTable table = new Models(scratch).run(RINGS.formatted(80, "1e-4") + rest).summary();
    double radius = 0.1 * Math.pow(5e4, 50.5 / 80);
    for (int row : new int[] {100, 119}) {
      double seconds = table.column("TIME")[row] * Si.DAY;
      assertThat(200 - table.column("WBHP:W")[row])
          .isCloseTo(theis(0.1, seconds) + 1.5 * SLOPE, withinPercentage(0.2));
      assertThat(200 - table.column("BPR:P")[row])
          .isCloseTo(theis(radius, seconds), withinPercentage(2));
    }
  }

  /** The line source's drawdown in bar, by the series of the exponential integral. */
  private static double theis(double radius, double seconds) {
    double diffusivity = 100 * Si.MILLIDARCY / (0.2 * Si.CENTIPOISE * 1e-4 / Si.BAR);
    double u = radius * radius / (4 * diffusivity * seconds);
    double sum = -0.5772156649015329 - Math.log(u);
    double term = -1;
    for (int n = 1; n < 30; n++) {
      term *= -u / n;
      sum += term / n;
    }
    return 0.5 * SLOPE * sum;
  }
}
