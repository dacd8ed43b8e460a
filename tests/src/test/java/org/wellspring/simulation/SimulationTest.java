package org.wellspring.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.wellspring.simulation.Units.BAR;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wellspring.reservoir.Component;
import org.wellspring.testing.DeckRun;

class SimulationTest {
  @TempDir Path scratch;

  @Test
  void aDeckAFileAndTheBuilderGiveTheSameNumbers() throws IOException {
    try (Simulation deck = Flood.deck(scratch, "TSTEP|4*90 /");
        Simulation file =
            Simulation.load(Files.writeString(scratch.resolve("f.yaml"), Flood.YAML));
        Simulation built = Flood.builder().build()) {
      while (!deck.isFinished()) {
        List.of(deck, file, built).forEach(Simulation::step);
        Flood.assertAgree(file, deck);
        Flood.assertAgree(built, deck);
      }
      assertThat(deck.summary("FWPR")).as("water has broken through").isGreaterThan(1);
    }
  }

  @Test
  void twoRunAtOnceAsEachDoesAlone() throws Exception {
    ExecutorService threads = Executors.newFixedThreadPool(2);
    CyclicBarrier together = new CyclicBarrier(2);
    List<Future<Simulation>> runs = new ArrayList<>();
    List<String> viscosities = List.of("1 cP", "20 cP");
    for (String viscosity : viscosities) {
      runs.add(
          threads.submit(
              () -> {
                try (Simulation flood =
                    Flood.builder().set("fluid.oil.viscosity", viscosity).build()) {
                  while (!flood.isFinished()) {
                    together.await(1, TimeUnit.MINUTES);
                    flood.step();
                  }
                  return flood;
                }
              }));
    }
    threads.shutdown();
    assertThat(runs.get(0).get().summary("FOPT")).isGreaterThan(runs.get(1).get().summary("FOPT"));
    for (int at = 0; at < 2; at++) {
      try (Simulation alone =
          Flood.builder().set("fluid.oil.viscosity", viscosities.get(at)).build()) {
        alone.run();
        Flood.assertAgree(runs.get(at).get(), alone);
      }
    }
  }

  @Test
  void aResultDirectoryHoldsWhatTheCommandWrites() throws IOException {
    Path file = Files.writeString(scratch.resolve("f.yaml"), Flood.YAML);
    DeckRun command = DeckRun.of(file, scratch.resolve("command")).completed();
    try (Simulation flood = Simulation.load(file)) {
      flood.run(scratch.resolve("api"));
      assertThat(flood.isFinished()).isTrue();
      assertThat(flood.summaryUnit("FOPT")).isEqualTo("SM3");
      assertThat(flood.summary("FOPT")).isEqualTo(flood.well("PROD").produced(Component.OIL));
      assertThatThrownBy(() -> flood.run(scratch.resolve("again")))
          .hasMessageContaining("from the start");
    }
    assertThat(scratch.resolve("api/summary.csv"))
        .hasSameTextualContentAs(command.directory().resolve("summary.csv"));
    assertThat(scratch.resolve("api/run.json")).content().contains("completed");
  }

  @Test
  void fieldsRunOverIThenJThenK() {
    try (Simulation flood =
        Flood.builder()
            .participant("tracer", "dye", Map.of("injected", Map.of("INJ", "2 kg/m3")))
            .build()) {
      Field before = flood.field("water-saturation");
      flood.step();
      Field after = flood.field("water-saturation");
      assertThat(before.at(1, 1, 1)).isCloseTo(0.2, within(1e-12));
      assertThat(after.at(1, 1, 1)).isGreaterThan(0.6);
      assertThat(after.at(8, 6, 1)).isLessThan(0.21);
      assertThat(after.values()[2 + 8 * (1 + 6 * 2)]).isEqualTo(after.at(3, 2, 3));
      assertThat(flood.field("pressure").unit()).isEqualTo("Pa");
      assertThat(flood.field("dye-concentration").at(1, 1, 2)).isCloseTo(2, within(0.05));
      assertThatThrownBy(() -> after.at(0, 1, 1)).hasMessageContaining("(8,6,3)");
    }
  }

  @Test
  void oneExceptionListsEveryProblem() {
    ScenarioBuilder wrong =
        Flood.builder().set("rock.porosty", 0.1).set("fluid.oil.viscosity", "3 bar");
    assertThatThrownBy(wrong::build)
        .isInstanceOfSatisfying(InputException.class, e -> assertThat(e.problems()).hasSize(2))
        .hasMessageContainingAll("Did you mean", "porosity", "viscosity");
    assertThatThrownBy(() -> Simulation.load(scratch.resolve("none.yaml")))
        .isInstanceOf(InputException.class);
    assertThatThrownBy(() -> Simulation.example("five-spit"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Did you mean five-spot?");
  }

  @Test
  void anInterruptEndsTheRunAndKeepsTheLastState() {
    try (Simulation flood = Flood.builder().build()) {
      flood.step();
      double oil = flood.summary("FOPT");
      Thread.currentThread().interrupt();
      try {
        assertThatThrownBy(flood::run).isInstanceOf(SimulationException.class);
      } finally {
        assertThat(Thread.interrupted()).isTrue();
      }
      assertThatThrownBy(flood::step).isInstanceOf(SimulationException.class);
      assertThat(flood.time()).isEqualTo(90 * Units.DAY);
      assertThat(flood.summary("FOPT")).isEqualTo(oil);
    }
  }

  @Test
  void misuseIsRefusedAndHarmsNothing() {
    Simulation flood = Flood.builder().build();
    try (flood) {
      assertThatThrownBy(() -> flood.shut("PRDO")).hasMessageContaining("Did you mean PROD?");
      assertThatThrownBy(() -> flood.field("presure"))
          .hasMessageContaining("Did you mean pressure?");
      assertThatThrownBy(() -> flood.summary("FOPT")).hasMessageContaining("first step");
      assertThatThrownBy(() -> flood.step(Duration.ZERO)).hasMessageContaining("positive");
      assertThatThrownBy(() -> flood.control("INJ", Control.injector(Component.GAS, BAR)))
          .hasMessageContaining("gas");
      assertThatThrownBy(() -> Control.producer(BAR).withLiquidRate(-1)).hasMessageContaining("-1");
      flood.run();
      assertThatThrownBy(flood::step).hasMessageContaining("end of its schedule");
    }
    assertThatThrownBy(() -> flood.step(Duration.ofDays(1))).hasMessageContaining("closed");
    assertThat(flood.summary("FOPT")).isPositive();
  }
}
