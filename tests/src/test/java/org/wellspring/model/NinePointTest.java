package org.wellspring.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.wellspring.simulation.Units.BAR;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wellspring.simulation.Control;
import org.wellspring.simulation.Field;
import org.wellspring.simulation.Simulation;
import org.wellspring.testing.DeckRun;
import org.wellspring.testing.SummaryTable;

/** The nine-point schemes and the mean mobilities, from scenario files. */
class NinePointTest {
  private static final String NINE = "transport: {scheme: nine-point}\n";

  private static final String FLOOD =
      """
      format: 1
      grid: {kind: cartesian, cells: [8, 6, 2], size: [160 m, 120 m, 8 m], growth: [1.1, 0.9, 2]}
      rock:
        porosity: 0.2
        permeability: {lognormal: {median: 300 mD, sigma: 1, seed: 3}}
      fluid:
        water: {density: 1000 kg/m3, viscosity: 1 cP, compressibility: 4e-5 1/bar}
        oil: {density: 800 kg/m3, viscosity: 10 cP, compressibility: 1e-4 1/bar}
      curves: {kind: corey}
      initial: {pressure: 200 bar, water-saturation: 0}
      wells:
        I: {type: injector, cell: [1, 1], water-rate: 50 m3/day, bhp: 900 bar}
        P: {type: producer, cell: [8, 6], bhp: 190 bar}
      schedule: [{duration: 300 day}]
      """;

  private static final String WELLS =
      """
      WELSPECS
      I G 1 1 1* WATER /
      P G 2 3 1* OIL /
      /
      COMPDAT
      * 2* 2 4 OPEN 2* 0.2 /
      /
      WCONINJE
      I WATER OPEN RATE 200 1* 400 /
      /
      WCONPROD
      P OPEN BHP 5* 190 /
      /
      """;

  @TempDir Path scratch;

  private Simulation run(String yaml) {
    try (Simulation simulation = Simulation.load(new Models(scratch).save("case.yaml", yaml))) {
      simulation.run();
      return simulation;
    }
  }

  private static double[] active(Simulation simulation, String field) {
    return Arrays.stream(simulation.field(field).values()).filter(Double::isFinite).toArray();
  }

  /** A deck of 4 x 3 x 4 cells with three phases, sharp contacts, dipping layers and a hole. */
  private String deck(String runspec, String edits, String schedule) {
    String tops =
        IntStream.range(0, 12)
            .mapToObj(at -> Integer.toString(2000 + 2 * (at % 4) + 3 * (at / 4)))
            .collect(Collectors.joining(" "));
    new Models(scratch)
        .save(
            "BOX.DATA",
            """
            RUNSPEC
            DIMENS
            4 3 4 /
            OIL
            WATER
            GAS
            %s
            GRID
            TOPS
            %s /
            EQUALS
            DX 50 /
            DY 40 /
            DZ 10 /
            PORO 0.2 /
            PERMX 300 /
            PERMY 100 /
            PERMZ 30 /
            PORO 0 4 4 2 2 2 2 /
            %s
            /
            PROPS
            SWOF
            0.2 0 1 0
            1 1 0 0 /
            SGOF
            0 0 1 0
            0.8 1 0 0 /
            PVTW
            200 1 0 0.5 0 /
            PVDO
            50 1.0000001 2
            400 1 2 /
            PVDG
            50 0.0100001 0.02
            400 0.01 0.02 /
            DENSITY
            800 1000 1 /
            ROCK
            200 5e-5 /
            SOLUTION
            EQUIL
            2025 200 2038.5 0 2012.5 0 2* 0 /
            SCHEDULE
            %sTSTEP
            100 /
            """
                .formatted(runspec, tops, edits, schedule));
    return "format: 1\ndeck: BOX.DATA\n";
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        NINE,
        "transport: {scheme: nine-point, variant: 9p1s}",
        NINE + "pressure: {mobility: harmonic}",
        "pressure: {mobility: arithmetic}"
      })
  void fluidsAtRestStayAtRest(String scheme) {
    try (Simulation rest =
        Simulation.load(new Models(scratch).save("case.yaml", deck("", "", "") + scheme))) {
      double[] pressure = active(rest, "pressure");
      double[] water = active(rest, "water-saturation");
      double[] gas = active(rest, "gas-saturation");
      rest.run();

      assertThat(gas).contains(new double[] {0, 0.8}, within(1e-6));
      assertThat(active(rest, "pressure")).containsExactly(pressure, within(1.0));
      assertThat(active(rest, "water-saturation")).containsExactly(water, within(1e-6));
      assertThat(active(rest, "gas-saturation")).containsExactly(gas, within(1e-6));
    }
  }

  /** The wells lie before the barrier, and drive water along it. */
  @ParameterizedTest
  @CsvSource({
    "MULTX 0 2 2 1 3 1 4 /, 9p2s",
    "MULTX 1e-12 2 2 1 3 1 4 /, 9p2s",
    "MULTX 1e-12 2 2 1 3 1 4 /, 9p1s",
    "PERMX 1e-10 3 3 1 3 1 4 /, 9p2s",
    "PERMX 1e-10 2 4 1 3 1 4 /, 9p2s"
  })
  void nothingCrossesABarrier(String barrier, String variant) {
    // A looser linear solve would itself move the pressure behind it.
    String yaml =
        deck("", barrier, WELLS.replace("P G 2 3", "P G 1 3"))
            + "coupling: {tolerance: 1e-5, max-iterations: 80, fixed-step: 10 day}\n";
    Simulation flood = run(yaml + "transport: {scheme: nine-point, variant: " + variant + "}");
    Field before = run(deck("", barrier, "")).field("water-saturation");
    Field after = flood.field("water-saturation");

    assertThat(after.at(1, 2, 3)).isGreaterThan(before.at(1, 2, 3) + 0.05);
    for (int j = 1; j <= 3; j++) {
      for (int k = 1; k <= 4; k++) {
        assertThat(after.at(3, j, k)).isCloseTo(before.at(3, j, k), within(1e-6));
      }
    }
  }

  /** Two tight cells that touch at a corner seal a square's other two from each other. */
  @ParameterizedTest
  @ValueSource(strings = {"9p1s", "9p2s"})
  void nothingSlipsBetweenTwoTightCells(String variant) {
    new Models(scratch).save("k.txt", "100 1e-7 1e-7 100");
    Simulation flow =
        run(
            """
            format: 1
            gravity: false
            grid: {kind: cartesian, cells: [2, 2, 1], size: [20 m, 20 m, 1 m]}
            rock: {porosity: 0.2, permeability: {file: k.txt, unit: mD}}
            fluid: {water: {viscosity: 1 cP}}
            initial: {pressure: 200 bar}
            wells:
              I: {type: injector, cell: [1, 1], bhp: 210 bar}
              P: {type: producer, cell: [2, 2], bhp: 190 bar}
            schedule: [{duration: 1 day}]
            coupling: {tolerance: 1e-6}
            transport: {scheme: nine-point, variant: %s}
            """
                .formatted(variant));

    // Two ways, each through a whole tight cell: k h / mu x 20 bar each
    assertThat(flow.summary("FWPR")).isCloseTo(2 * 1e-7 * 0.00852702 * 20, withinPercentage(1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"9p1s", "9p2s"})
  void flowAlongUnevenStripesIsExact(String variant) {
    new Models(scratch).save("k.txt", "1 1 1 1 1 50 50 50 50 50 7 7 7 7 7");
    Simulation flow =
        run(
            """
            format: 1
            gravity: false
            grid: {kind: cartesian, cells: [5, 3, 1], size: [[10 m, 30 m, 20 m, 15 m, 25 m], [10 m, 20 m, 30 m], 1 m]}
            rock: {porosity: 0.2, permeability: {file: k.txt, unit: mD}}
            fluid: {water: {viscosity: 1 cP}}
            initial: {pressure: 200 bar}
            boundaries:
              west: {side: x-min, pressure: 200 bar}
              east: {side: x-max, pressure: 100 bar}
            schedule: [{duration: 1 day}]
            coupling: {tolerance: 1e-8}
            transport: {scheme: nine-point, variant: %s}
            """
                .formatted(variant));

    double[] centres = {5, 25, 50, 67.5, 87.5};
    double[] exact = new double[15];
    Arrays.setAll(exact, cell -> (200 - centres[cell % 5]) * BAR);
    assertThat(flow.field("pressure").values()).containsExactly(exact, within(1.0));
  }

  /** Five points with Peaceman's radius give the true drawdown, so nine must give the same. */
  @ParameterizedTest
  @CsvSource({"310 m, 100 mD", "620 m, 100 mD", "310 m, 400 mD"})
  void aWellKeepsItsDrawdown(String width, String permeability) {
    String yaml =
        """
        format: 1
        gravity: false
        grid: {kind: cartesian, cells: [31, 31, 1], size: [310 m, %s, 10 m]}
        rock: {porosity: 0.2, permeability: {x: 100 mD, y: %s, z: 1 mD}}
        fluid: {water: {viscosity: 1 cP}}
        initial: {pressure: 200 bar}
        boundaries:
          west: {side: x-min, pressure: 200 bar}
          north: {side: y-max, pressure: 200 bar}
        wells: {P: {type: producer, cell: [16, 16], water-rate: 100 m3/day, bhp: 1 bar}}
        schedule: [{duration: 1 day}]
        coupling: {tolerance: 1e-6}
        """
            .formatted(width, permeability);
    Simulation five = run(yaml);
    Simulation nine = run(yaml + NINE);

    assertThat(200 - nine.summary("WBHP:P"))
        .isCloseTo(200 - five.summary("WBHP:P"), withinPercentage(0.1));
    assertThat(200 * BAR - nine.field("pressure").at(16, 16, 1))
        .isGreaterThan(1.03 * (200 * BAR - five.field("pressure").at(16, 16, 1)));
  }

  /** That takes the other assembly of the pressure, with gravity and three phases. */
  @Test
  void aThetaOfZeroGivesTheFivePointAnswer() {
    String yaml =
        deck("", "", WELLS)
            + "coupling: {fixed-step: 5 day, tolerance: 1e-6, max-iterations: 80}\n";
    Simulation five = run(yaml);
    Simulation nine = run(yaml + "transport: {scheme: nine-point, theta: 0}");

    assertThat(active(nine, "water-saturation"))
        .containsExactly(active(five, "water-saturation"), within(1e-4));
    assertThat(active(nine, "pressure"))
        .containsExactly(active(five, "pressure"), within(1e-3 * BAR));
  }

  /** Water alone is mobile in the first cell, and oil alone in the second. */
  @ParameterizedTest
  @CsvSource({"upstream, 1", "arithmetic, 0.625", "harmonic, 0.4"})
  void aFaceTakesTheChosenMobility(String mean, double mobility) {
    new Models(scratch).save("s.txt", "1 0");
    Field pressure =
        run("""
            format: 1
            gravity: false
            grid: {kind: cartesian, cells: [2, 1, 1], size: [20 m, 10 m, 1 m]}
            rock: {porosity: 0.2, permeability: 100 mD}
            fluid: {water: {viscosity: 1 cP}, oil: {viscosity: 4 cP}}
            curves: {kind: corey}
            initial: {pressure: 200 bar, water-saturation: {file: s.txt}}
            boundaries:
              west: {side: x-min, fluxes: [0.1 m/day]}
              east: {side: x-max, pressure: 200 bar}
            schedule: [{duration: 1 s}]
            coupling: {tolerance: 1e-8}
            pressure: {mobility: %s}
            """
                .formatted(mean))
            .field("pressure");

    assertThat((pressure.at(1, 1, 1) - pressure.at(2, 1, 1)) / BAR)
        .isCloseTo(1 / (0.852702 * mobility), withinPercentage(0.01));
  }

  @Test
  void aScenarioOverrulesTheKeywordAndNeverAddsToIt() {
    double five = run(deck("", "", WELLS)).summary("FOPT");
    double nine = run(deck("", "", WELLS) + NINE).summary("FOPT");
    String keyword = deck("NINEPOIN", "", WELLS);

    assertThat(nine).isNotCloseTo(five, withinPercentage(0.1));
    assertThat(
            DeckRun.of(scratch.resolve("BOX.DATA"), scratch.resolve("out"))
                .completed()
                .summary()
                .last("FOPT"))
        .isCloseTo(nine, withinPercentage(1e-4));
    assertThat(run(keyword).summary("FOPT")).isEqualTo(nine);
    assertThat(run(keyword + NINE).summary("FOPT")).isEqualTo(nine);
    assertThat(run(keyword + "transport: {scheme: upwind}").summary("FOPT")).isEqualTo(five);
    assertThat(
            new Models(scratch).reading(keyword + "pressure: {flux: mpfa-o}").problems().toString())
        .contains("case.yaml:3", "NINEPOIN");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "fractures: {kind: dual-permeability, porosity: 0.01, permeability: 1 D, shape-factor: 0.01 1/m2}\n"
      })
  void subdomainsAgreeAndATracerFollowsTheWater(String fractures) {
    Path file =
        new Models(scratch)
            .save(
                "case.yaml",
                FLOOD
                    + NINE
                    + fractures
                    + """
                    coupling: {fixed-step: 30 day, tolerance: 1e-5, max-iterations: 80}
                    participants: [{kind: tracer, name: dye, injected: {I: 1 kg/m3}}]
                    """);
    DeckRun whole = DeckRun.of(file, scratch.resolve("one")).completed();
    DeckRun parts = DeckRun.of(file, scratch.resolve("three"), "--subdomains", "3").completed();

    assertThat(whole.summary().last("FWPT")).isGreaterThan(100);
    assertThat(parts.summary().last("FWPT"))
        .isCloseTo(whole.summary().last("FWPT"), withinPercentage(0.01));
    assertThat(parts.json().number("massBalanceError")).isLessThan(1e-10);
    // All water was injected.
    assertThat(parts.summary().last("dye-concentration:P")).isCloseTo(1, within(1e-3));
  }

  /** Along an axis the diagonals smear no more than the faces, so the profiles must be equal. */
  @Test
  void aTracerDispersesByTheWholeFlux() {
    String yaml =
        """
        format: 1
        gravity: false
        grid: {kind: cartesian, cells: [20, 4, 1], size: [100 m, 20 m, 1 m]}
        rock: {porosity: 0.2, permeability: 1 D}
        fluid: {water: {viscosity: 1 cP}}
        initial: {pressure: 200 bar}
        boundaries:
          west: {side: x-min, flux: 0.2 m/day}
          east: {side: x-max, pressure: 200 bar}
        schedule: [{duration: 30 day}]
        coupling: {fixed-step: 3 day, tolerance: 1e-8}
        participants: [{kind: tracer, name: dye, boundary: 1 kg/m3, longitudinal-dispersivity: 20 m}]
        """;

    assertThat(active(run(yaml + NINE), "dye-concentration"))
        .containsExactly(active(run(yaml), "dye-concentration"), within(1e-4));
  }

  @Test
  void aWellKeepsItsFittedFactorWhenItIsControlledAnew() {
    String yaml =
        FLOOD.replace("300 day", "20 day, reports: 2")
            + NINE
            + "coupling: {fixed-step: 10 day, tolerance: 1e-6, max-iterations: 80}";
    double untouched = run(yaml).summary("WBHP:I");
    try (Simulation flood = Simulation.load(scratch.resolve("case.yaml"))) {
      flood.step();
      flood.control("P", Control.producer(190 * BAR));
      flood.step();

      assertThat(flood.summary("WBHP:I")).isCloseTo(untouched, within(0.01));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          theta: 0.25 | '' | below 0.25
          variant: 9p1s, theta: [0.1, 0.2] | '' | 9p1s has one theta
          variant: 9p1s, theta: 0.24 | '' | against the pressure
          courant: 0.5 | '' | no Courant limit
          variant: 9p2s | pressure: {flux: mpfa-o} | cannot handle mpfa-o fluxes
          """)
  void whatDoesNotFitIsNamedWhereItStands(String options, String more, String words) {
    String yaml = FLOOD + "transport: {scheme: nine-point, " + options + "}\n" + more;

    assertThat(new Models(scratch).reading(yaml).problems().toString())
        .contains("case.yaml:15", words);
  }

  @Test
  void aRadialGridIsRefused() {
    String yaml =
        """
        format: 1
        gravity: false
        grid: {kind: radial, rings: 3, inner-radius: 1 m, outer-radius: 9 m, thickness: 1 m}
        rock: {porosity: 0.2, permeability: 1 D}
        fluid: {water: {viscosity: 1 cP}}
        initial: {pressure: 200 bar}
        schedule: [{duration: 1 day}]
        """;

    assertThat(new Models(scratch).reading(yaml + NINE).problems().toString())
        .contains("case.yaml:8", "cannot handle a radial grid", "upwind");
  }

  @Test
  void eggConservesMass() {
    Path deck = Path.of("../../shared/cases/egg/EGG.DATA").toAbsolutePath();
    assumeTrue(Files.exists(deck), "the public decks are not beside the project");

    DeckRun run = new Models(scratch).run("format: 1\ndeck: '" + deck + "'\n" + NINE);

    assertThat(run.summary().last("FOPT"))
        .isCloseTo(
            SummaryTable.read(deck.resolveSibling("EGG.csv")).last("FOPT"), withinPercentage(2));
  }
}
