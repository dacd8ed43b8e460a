package org.wellspring.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wellspring.simulation.Units.BAR;
import static org.wellspring.simulation.Units.CENTIPOISE;
import static org.wellspring.simulation.Units.MILLIDARCY;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wellspring.scenario.Scenario;
import org.wellspring.simulation.Field;
import org.wellspring.simulation.Simulation;
import org.wellspring.testing.DeckRun;

/** MPFA-O fluxes, from scenario files. */
class MultipointTest {
  private static final String MPFA = "pressure: {flux: mpfa-o}\n";

  /** 100 m by 30 m by 10 m; the tensor is [[9, 2], [2, 5]] mD in the plane. */
  private static final String SLAB =
      """
      format: 1
      gravity: false
      grid: {kind: cartesian, cells: [5, 3, 1], size: [100 m, 30 m, 10 m]}
      rock: {porosity: 0.2, permeability: {tensor: [[9 mD, 2 mD, 0 mD], [2 mD, 5 mD, 0 mD], [0 mD, 0 mD, 1 mD]]}}
      pressure: {flux: mpfa-o}
      fluid: {water: {viscosity: 1 cP}}
      initial: {pressure: 200 bar}
      coupling: {tolerance: 1e-8}
      boundaries:
        west: {side: x-min, pressures: [199 bar, 197 bar, 195 bar]}
        east: {side: x-max, pressures: [149 bar, 147 bar, 145 bar]}
      schedule: [{duration: 1 day}]
      """;

  private static final String WELLS =
      """
      WELSPECS
      I G 1 1 1* WATER /
      P G 4 3 1* OIL /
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

  /** With dp/dy = -(2 / 5) dp/dx nothing crosses the sealed sides, and 9 - 4 / 5 mD is left. */
  @Test
  void aSideMayTurnFromPressuresToARate() {
    double rate = 8.2 * MILLIDARCY / CENTIPOISE * 0.5 * BAR * 300;
    new Models(scratch).save("west.txt", "201 203 205");
    String yaml =
        SLAB.replace("[199 bar, 197 bar, 195 bar]", "{file: west.txt, unit: bar}")
            .replace("149 bar, 147 bar, 145 bar", "151 bar, 153 bar, 155 bar")
            .replace(
                "day}]", "day}, {duration: 1 day, boundaries: {west: {rate: " + rate + " m3/s}}}]");
    try (Simulation flow = Simulation.load(new Models(scratch).save("case.yaml", yaml))) {
      for (int day = 1; day <= 2; day++) {
        flow.step();
        double[] exact = new double[15];
        Arrays.setAll(exact, cell -> (196 - 10 * (cell % 5) + 2 * (cell / 5)) * BAR);
        assertThat(flow.field("pressure").values()).containsExactly(exact, within(1.0));
      }
    }
  }

  /**
   * Upwinding across the faces smears a front that runs askew, so the two meet only in the limit.
   */
  @Test
  void aFloodOnATurnedGridConvergesToThatOnAnAlignedOne() {
    double aligned = flood(2, 1, 0, MPFA);
    double coarseGap = Math.abs(flood(1, 0.8, 0.6, MPFA) - flood(1, 1, 0, MPFA));
    double gap = Math.abs(flood(2, 0.8, 0.6, MPFA) - aligned);

    assertThat(gap).isLessThan(0.7 * coarseGap);
    assertThat(gap).isLessThan(0.25 * Math.abs(flood(2, 0.8, 0.6, "") - aligned));
  }

  /**
   * A disc with an injector in its middle, and a producer on each principal axis. Returns the share
   * of oil in all that the one on the fast axis has produced.
   */
  private double flood(int refinement, double cos, double sin, String flux) {
    int half = 7 * refinement;
    int n = 2 * half + 1;
    Models models = new Models(scratch);
    models.save(
        "disc.txt",
        IntStream.range(0, n * n)
            .mapToObj(
                cell -> Math.hypot(cell % n - half, cell / n - half) < half + 0.5 ? "0.2" : "0")
            .collect(Collectors.joining(" ")));
    long along = Math.round(5 * refinement * cos);
    long across = Math.round(5 * refinement * sin);
    int middle = half + 1;
    int width = 20 * n / refinement;
    DeckRun run =
        models.run(
            flux
                + String.format(
                    Locale.ROOT,
                    """
                    format: 1
                    grid: {kind: cartesian, cells: [%d, %<d, 1], size: [%d m, %<d m, 10 m]}
                    rock:
                      porosity: {file: disc.txt}
                      permeability: {principal: [1 D, 100 mD, 1 D], rotation: [0, 0, %f]}
                      cross-terms: %s
                    fluid:
                      water: {density: 1000 kg/m3, viscosity: 1 cP, compressibility: 1e-5 1/bar}
                      oil: {density: 800 kg/m3, viscosity: 1 cP, compressibility: 1e-5 1/bar}
                    curves: {kind: corey, water-exponent: 2, oil-exponent: 2}
                    initial: {pressure: 200 bar, water-saturation: 0}
                    wells:
                      I: {type: injector, cell: [%d, %<d], water-rate: 100 m3/day, bhp: 900 bar}
                      A: {type: producer, cell: [%d, %d], liquid-rate: 50 m3/day, bhp: 10 bar}
                      B: {type: producer, cell: [%d, %d], liquid-rate: 50 m3/day, bhp: 10 bar}
                    schedule: [{duration: 500 day}]
                    """,
                    n,
                    width,
                    Math.toDegrees(Math.atan2(sin, cos)),
                    flux.isEmpty() ? "drop" : "refuse",
                    middle,
                    middle + along,
                    middle + across,
                    middle - across,
                    middle + along));
    return run.summary().last("WOPT:A") / (50 * 500);
  }

  /**
   * Three phases in layers with multipliers, net-to-gross and a hole, below a top by ZCORN's
   * indices.
   */
  private Path deck(IntBinaryOperator top, double barrier, String schedule) {
    StringBuilder grid = new StringBuilder("COORD\n");
    for (int pillar = 0; pillar < 5 * 4; pillar++) {
      String place = 50 * (pillar % 5) + " " + 50 * (pillar / 5);
      grid.append(place).append(" 0 ").append(place).append(" 1\n");
    }
    grid.append("/\nZCORN\n");
    for (int at = 0; at < 8 * 48; at++) {
      grid.append(2000 + top.applyAsInt(at % 8, at / 8 % 6) + 10 * ((at / 48 + 1) / 2))
          .append('\n');
    }
    return new Models(scratch)
        .save(
            "BOX.DATA",
            """
            RUNSPEC
            DIMENS
            4 3 4 /
            OIL
            WATER
            GAS
            METRIC
            START
            1 JAN 2000 /
            GRID
            %s/
            EQUALS
            PORO 0.2 /
            PERMX 300 /
            PERMY 100 /
            PERMZ 30 /
            NTG 1 /
            NTG 0.6 1 2 1 3 2 3 /
            PORO 0 2 2 2 2 2 2 /
            PERMZ 0 4 4 1 1 1 4 /
            MULTX %s 1 1 1 2 1 4 /
            MULTY 4 3 4 1 1 1 4 /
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
            2025 200 2038 0 2016 0 2* 0 /
            SCHEDULE
            %sTSTEP
            100 /
            """
                .formatted(grid, barrier, schedule));
  }

  private static int folded(int x, int y) {
    return (x + 1) / 2 * ((x + 1) / 2) + 3 * ((y + 1) / 2);
  }

  @Test
  void aTightBarrierInFoldedLayersActsAsASealedOne() {
    double[][] pressures =
        Stream.of(1e-9, 0.0)
            .map(barrier -> deck(MultipointTest::folded, barrier, WELLS))
            .map(
                deck ->
                    active(
                        run("format: 1\ndeck: " + deck.getFileName() + "\n" + MPFA)
                            .field("pressure")))
            .toArray(double[][]::new);
    assertThat(pressures[0]).containsExactly(pressures[1], within(1e-3 * BAR));
  }

  @Test
  void anOrthogonalDeckGivesTheTwoPointAnswer() {
    String yaml =
        "format: 1\ndeck: " + deck((x, y) -> x < 6 ? 0 : 4, 0.01, WELLS).getFileName() + "\n";
    Simulation twoPoint = run(yaml);
    Simulation multipoint = run(yaml + MPFA);
    assertThat(twoPoint.summary("FOPT")).isGreaterThan(1000);
    assertThat(multipoint.summary("FOPT")).isEqualTo(twoPoint.summary("FOPT"));
    assertThat(multipoint.field("pressure").values())
        .isEqualTo(twoPoint.field("pressure").values());
  }

  @Test
  void threePhasesWithSharpContactsStayAtRestInFoldedLayers() {
    Path deck = deck(MultipointTest::folded, 0.01, "");
    try (Simulation rest =
        Simulation.builder("rest").deck(deck).set("pressure.flux", "mpfa-o").build()) {
      Map<String, Double> allowed =
          Map.of("pressure", 1.0, "water-saturation", 1e-6, "gas-saturation", 1e-6);
      Map<String, Field> start =
          allowed.keySet().stream().collect(Collectors.toMap(name -> name, rest::field));
      rest.run();
      allowed.forEach(
          (name, change) ->
              assertThat(active(rest.field(name)))
                  .as(name)
                  .containsExactly(active(start.get(name)), within(change)));
      assertThat(active(rest.field("gas-saturation")))
          .contains(new double[] {0, 0.8}, within(1e-6));
    }
  }

  private static double[] active(Field field) {
    return Arrays.stream(field.values()).filter(Double::isFinite).toArray();
  }

  @Test
  void aUniformGridSharesItsStencils() {
    Scenario scenario =
        new Models(scratch)
            .read(
                SLAB.replace("[5, 3, 1]", "[30, 30, 30]")
                    .replaceAll("pressures: .*]", "pressure: 1 bar"));
    double[][] weights = scenario.reservoir().grid().multipoint().at(0).weights();
    assertThat(Arrays.stream(weights).distinct().count()).isBetween(2L, weights.length / 100L);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mpfa-o | two-point | 4 | Add 'pressure: {flux: mpfa-o}'
          0.2, | 0.2, cross-terms: drop, | 4 | mpfa-o carries the cross terms
          , 195 bar | '' | 10 | 2 values for 3 faces
          gravity: false | fractures: {porosity: 0.01, permeability: 1 D, shape-factor: 1 1/m2} | 5 | dual porosity
          """)
  void whatCannotBeIsRefusedWhereItStands(String old, String replacement, int line, String words) {
    String yaml = SLAB.replace(old, replacement).replace("1 cP", "1 cP, density: 1000 kg/m3");
    assertThat(new Models(scratch).reading(yaml).problems().toString())
        .contains("case.yaml:" + line, words);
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
    assertThat(new Models(scratch).reading(yaml + MPFA).problems().toString())
        .contains("case.yaml:8", "not supported on a radial grid");
  }
}
