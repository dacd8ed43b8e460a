package org.wellspring.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wellspring.simulation.Units.BAR;
import static org.wellspring.simulation.Units.DAY;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wellspring.reservoir.Component;

/** A run that is steered from Java equals the same schedule in a deck. */
class SteppingTest {
  @TempDir Path scratch;

  private static void stepBoth(Simulation stepped, Simulation deck) {
    stepped.step();
    deck.step();
    Flood.assertAgree(stepped, deck);
  }

  private Simulation finished(String schedule) throws IOException {
    try (Simulation deck = Flood.deck(scratch, schedule)) {
      deck.run();
      return deck;
    }
  }

  @Test
  void controlsShutInsAndConversionsFollowTheDeck() throws IOException {
    String schedule =
        "TSTEP|60 /|WCONPROD|PROD OPEN LRAT 3* 40 1* 120 /|/|TSTEP|2*60 /"
            + "|WELOPEN|INJ SHUT /|/|TSTEP|60 /|WELOPEN|INJ OPEN /|/|TSTEP|60 /"
            + "|WCONPROD|INJ OPEN BHP 5* 140 /|/|WCONINJE|PROD WATER OPEN RATE 30 1* 300 /|/|TSTEP|60 /";
    try (Simulation stepped = Flood.deck(scratch, "TSTEP|6*60 /");
        Simulation deck = Flood.deck(scratch, schedule)) {
      stepBoth(stepped, deck);
      stepped.control("PROD", Control.producer(120 * BAR).withLiquidRate(40 / DAY));
      stepBoth(stepped, deck);
      assertThat(stepped.summary("FOPR") + stepped.summary("FWPR")).isCloseTo(40, within(0.1));
      stepBoth(stepped, deck);
      stepped.shut("INJ");
      stepBoth(stepped, deck);
      assertThat(stepped.well("INJ").isFlowing()).isFalse();
      stepped.open("INJ");
      stepBoth(stepped, deck);
      stepped.control("INJ", Control.producer(140 * BAR));
      stepped.control(
          "PROD", Control.injector(Component.WATER, 300 * BAR).withRate(Component.WATER, 30 / DAY));
      stepBoth(stepped, deck);
      assertThat(stepped.well("PROD").injectionRate(Component.WATER) * DAY)
          .isCloseTo(30, within(0.1));
      assertThat(stepped.isFinished()).isTrue();
    }
  }

  @Test
  void aDurationStopsBetweenReportTimesAndPastTheLast() throws IOException {
    try (Simulation stepped = Flood.deck(scratch, "TSTEP|2*60 /")) {
      stepped.step(Duration.ofDays(25));
      stepped.control("PROD", Control.producer(130 * BAR));
      stepped.step(Duration.ofDays(125));
      Flood.assertAgree(stepped, finished("TSTEP|25 /|WELTARG|PROD BHP 130 /|/|TSTEP|35 60 30 /"));
    }
  }

  @Test
  void aChangeHoldsUntilTheScheduleChangesTheSameThing() throws IOException {
    String later = "TSTEP|30 /|WPIMULT|PROD 2 /|/|TSTEP|30 /|WELTARG|PROD BHP 170 /|/|TSTEP|30 /";
    try (Simulation stepped = Flood.deck(scratch, later)) {
      stepped.control("PROD", Control.producer(130 * BAR));
      stepped.run();
      Flood.assertAgree(stepped, finished("WELTARG|PROD BHP 130 /|/|" + later));
    }
  }

  @Test
  void aControlThatChangesNothingDoesNotRestartTheSteps() throws IOException {
    try (Simulation stepped = Flood.deck(scratch, "TSTEP|3*60 /")) {
      while (!stepped.isFinished()) {
        stepped.control("PROD", Control.producer(150 * BAR));
        stepped.open("INJ");
        stepped.step();
      }
      Flood.assertAgree(stepped, finished("TSTEP|3*60 /"));
    }
  }

  @Test
  void aTracerFollowsTheChangedWells() {
    ScenarioBuilder dyed =
        Flood.builder().participant("tracer", "dye", Map.of("injected", Map.of("INJ", "1 kg/m3")));
    try (Simulation stepped = dyed.build();
        Simulation written =
            dyed.add(
                    "schedule",
                    Map.of(
                        "duration",
                        "90 day",
                        "wells",
                        Map.of("INJ", Map.of("water-rate", "20 m3/day"))))
                .build()) {
      stepped.run();
      stepped.control(
          "INJ", Control.injector(Component.WATER, 400 * BAR).withRate(Component.WATER, 20 / DAY));
      stepped.step(Duration.ofDays(90));
      written.run();
      Flood.assertAgree(stepped, written);
      assertThat(stepped.summary("dye-injected")).isCloseTo(360 * 60 + 90 * 20, within(5.0));
    }
  }

  @Test
  void aGroupSharesItsLimitAmongTheWellsAsTheyNowStand() throws IOException {
    String start =
        "WELSPECS|P2 G 8 1 1* OIL /|/|COMPDAT|P2 2* 1 3 OPEN 2* 0.2 /|/|WCONPROD|P2 SHUT BHP 5* 150 /|/"
            + "|GCONPROD|G ORAT 40 3* RATE /|/|TSTEP|30 /|";
    try (Simulation stepped = Flood.deck(scratch, start + "TSTEP|30 /")) {
      stepped.step();
      stepped.open("P2");
      stepped.step();
      assertThat(stepped.summary("WOPR:P2")).isBetween(5.0, 35.0);
      Flood.assertAgree(stepped, finished(start + "WELOPEN|P2 OPEN /|/|TSTEP|30 /"));
    }
  }
}
