package org.wellspring.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wellspring.simulation.Units.BAR;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wellspring.simulation.Simulation;
import org.wellspring.testing.Invocation;

/** The examples do what their opening comments say. That all run is shown by the usage test. */
class ExamplesTest {
  @TempDir Path scratch;

  @Test
  void waterBreaksThroughAroundDay35() {
    try (Simulation flood = Simulation.example("buckley-leverett")) {
      flood.step(Duration.ofDays(30));
      assertThat(flood.summary("FWCT")).isLessThan(0.01);
      flood.step(Duration.ofDays(10));
      assertThat(flood.summary("FWCT")).isGreaterThan(0.7);
    }
  }

  @Test
  void waterReachesTheRingOfWellsTogether() {
    try (Simulation flood = Simulation.example("nine-point")) {
      flood.step(Duration.ofDays(130));
      assertThat(flood.summary("WWCT:NE"))
          .isGreaterThan(0.2)
          .isCloseTo(flood.summary("WWCT:N"), withinPercentage(15));
    }
  }

  @Test
  void waterRunsAlongTheFastDiagonal() {
    try (Simulation flood = Simulation.example("rotated-rock")) {
      flood.step(Duration.ofDays(360));
      assertThat(flood.summary("WWCT:NE")).isGreaterThan(0.4);
      assertThat(flood.summary("WWCT:NW")).isLessThan(1e-3);
    }
  }

  @Test
  void theNetworkWashesItsInletSideOutFirst() {
    try (Simulation bed = Simulation.example("network-washout")) {
      bed.step(Duration.ofSeconds(8));
      assertThat(bed.summary("CONCENTRATION:upstream"))
          .isLessThan(bed.summary("CONCENTRATION:corner") - 0.1);
      assertThat(Arrays.stream(bed.field("matrix.concentration").values()).average().orElseThrow())
          .isCloseTo(bed.summary("MEAN:matrix"), withinPercentage(1e-6));
      assertThat(Arrays.stream(bed.field("flow").values()).min().orElseThrow()).isZero();
    }
  }

  @Test
  void theDrawdownHasTheSlopeOfTheis() {
    try (Simulation test = Simulation.example("pumping-test")) {
      test.step(Duration.ofHours(6));
      double early = test.well("PUMP").bottomHolePressure();
      test.step(Duration.ofHours(18));
      double slope = (early - test.well("PUMP").bottomHolePressure()) / Math.log(4);
      assertThat(slope / BAR).isCloseTo(0.093, withinPercentage(3));
    }
  }

  @Test
  void theValveShutsOffMostOfTheWater() {
    try (Simulation well = Simulation.example("multilateral")) {
      well.step(Duration.ofDays(360));
      double oil = well.summary("FOPR");
      well.step(Duration.ofDays(60));
      assertThat(well.summary("FOPR")).isGreaterThan(2 * oil);
    }
  }

  @Test
  void onlyTheHigherRateDrawsRiverWater() {
    try (Simulation bank = Simulation.example("river-bank")) {
      bank.step(Duration.ofDays(180));
      assertThat(bank.summary("XWIR:river")).isZero();
      bank.run();
      assertThat(bank.summary("XWIR:river")).isGreaterThan(800 - 0.02 * 820 * 20);
      assertThat(bank.summary("marker-concentration:PUMP")).isGreaterThan(0.3);
    }
  }

  @Test
  void theColumnsFieldsHoldWhatItsMatrixHasGained() {
    try (Simulation column = Simulation.example("infiltration-column")) {
      double before = Arrays.stream(column.field("matrix_content").values()).sum();
      column.run();
      double after = Arrays.stream(column.field("matrix_content").values()).sum();
      double gain = column.summary("GAIN:matrix");
      assertThat(gain / 0.25).isBetween(0.945, 0.955);
      assertThat(0.95 * 0.2 * (after - before)).isCloseTo(gain, withinPercentage(0.5));
      assertThat(column.field("z").at(1, 1, 1)).isCloseTo(-0.399, withinPercentage(1e-6));
      assertThat(column.field("matrix_head").at(1, 1, 1)).isCloseTo(-9.601, withinPercentage(1e-3));
      assertThat(column.field("exchange").unit()).isEqualTo("1/s");
    }
  }

  @Test
  void waterFromTheRingSpreadsFasterInTheFractures() {
    try (Simulation ring = Simulation.example("ring-infiltration")) {
      ring.step(Duration.ofMillis(500));
      assertThat(ring.summary("HEAD:beside.fracture"))
          .isGreaterThan(ring.summary("HEAD:beside.matrix") + 1);
    }
  }

  @Test
  void theDyeReachesTheWellsOnTheChannelFirst() {
    try (Simulation flood = Simulation.example("tracer")) {
      flood.step(Duration.ofDays(273));
      assertThat(flood.summary("dye-concentration:NE"))
          .isGreaterThan(1e-3 + 10 * flood.summary("dye-concentration:SW"));
    }
  }

  @Test
  void anExampleIsCopiedWithItsDeckOrNotAtAll() throws IOException {
    Path deck = Path.of(Invocation.of("examples", "waterflood", scratch).out().strip());
    Path scenario = Path.of(Invocation.of("examples", "tracer", scratch).out().strip());
    assertThat(Invocation.of("check", scenario).exitCode()).isZero();

    Files.delete(scenario);
    Files.writeString(deck, "edited");
    assertThat(Invocation.of("examples", "tracer", scratch).exitCode()).isEqualTo(2);
    assertThat(scenario).doesNotExist();
    assertThat(deck).hasContent("edited");
  }
}
