package org.wellspring.singular;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wellspring.exhibit.Chart;
import org.wellspring.run.InMemory;
import org.wellspring.verify.ManufacturedWell;
import org.wellspring.yaml.ScenarioReader;

class SingularityRemovalTest {
  private static final double DAY = 86_400;
  private static final String OPEN =
      "sides: {x-min: 200 bar, x-max: 200 bar, y-min: 200 bar, y-max: 200 bar, top: 200 bar, bottom: 200 bar}";
  private static final String CUBE = "size: [100 m, 100 m, 100 m]";

  private static final String PAIR =
      """
      format: 1
      singularity-removal:
        size: [400 m, 300 m, 40 m]
        cells: [8, 6, 2]
        permeability: 100 mD
        viscosity: 1 cP
        wells:
          A: {heel: [100 m, 150 m, 5 m], toe: [130 m, 150 m, 35 m], diameter: 0.2 m, pressure: 190 bar}
          B: {heel: [300 m, 150 m, 5 m], toe: [270 m, 150 m, 35 m], diameter: 0.2 m, injection: 500 m3/day}
        observations:
          MIDDLE: [200 m, 20 m, 10 m]
      """;

  private static InMemory run(String... lines) {
    return balanced("format: 1\nsingularity-removal:\n" + String.join("\n", lines).indent(2));
  }

  private static InMemory balanced(String yaml) {
    InMemory run = InMemory.run(yaml);
    assertThat(run.massBalanceError()).isLessThan(1e-6);
    assertThat(run.effort().rejectedSteps()).isZero();
    return run;
  }

  private static double atToe(InMemory run) {
    double[] pressures = run.chart("well-pressure").curves().get(0).y();
    return pressures[pressures.length - 1];
  }

  @Test
  void aSealedBoxGivesBackWhatIsInjectedAndIsAntisymmetric() {
    InMemory run = balanced(PAIR);
    assertThat(run.last("RATE:A") * DAY).isCloseTo(500, withinPercentage(1e-4));
    assertThat(run.last("WBHP:B")).isGreaterThan(195e5);
    assertThat(run.last("PRESSURE:MIDDLE"))
        .isCloseTo((run.last("WBHP:A") + run.last("WBHP:B")) / 2, within(200.0));
  }

  @Test
  void aRateThatTakesAVacuumFailsUnlessPressuresAreRelative() {
    String overdrawn = PAIR.replace("injection: 500", "production: 50000");
    assertThatIllegalStateException()
        .isThrownBy(() -> InMemory.run(overdrawn))
        .withMessageContaining("the rate of well B");
    assertThat(balanced(overdrawn.replace("190 bar", "0 bar")).last("WBHP:B")).isNegative();
  }

  @Test
  void wellsAtRestTakeThePressureOfTheRock() {
    InMemory run = balanced(PAIR.replace("500 m3/day", "0 m3/day"));
    assertThat(run.last("WBHP:B")).isCloseTo(190e5, within(1.0));
  }

  @Test
  void aWellBesideASealedSideIsHalfOfAPair() {
    String well =
        "{heel: [100 m, %s m, 5 m], toe: [160 m, %s m, 30 m], diameter: 0.2 m, pressure: 190 bar}";
    String rock = "permeability: 1 D\nviscosity: 1 cP\nsides: {x-max: 200 bar}\nwells:";
    InMemory half =
        run(
            "size: [400 m, 150 m, 40 m]",
            "cells: [16, 6, 2]",
            rock,
            "  A: " + well.formatted(2, 9));
    InMemory whole =
        run(
            "size: [400 m, 300 m, 40 m]",
            "cells: [16, 12, 2]",
            rock,
            "  A: " + well.formatted(152, 159),
            "  B: " + well.formatted(148, 141));
    assertThat(half.last("RATE:A")).isCloseTo(whole.last("RATE:B"), withinPercentage(0.1));
  }

  /** Behind a large skin the rock hardly counts, and pw'' = m^2 (pw - p). */
  @Test
  void laminarFrictionGivesAHyperbolicProfile() {
    InMemory run =
        run(
            CUBE,
            "cells: [4, 4, 4]",
            "permeability: 1e-9 m2",
            "viscosity: 1000 cP",
            OPEN,
            "wells:",
            "  W: {heel: [30 m, 50 m, 50 m], toe: [70 m, 50 m, 50 m], diameter: 1 cm, skin: 1e4, pressure: 199 bar}");
    double beta = 2 * Math.PI * 1e-9 / 1e4;
    double m = Math.sqrt(beta * 128 / (Math.PI * 1e-8));
    assertThat(run.last("RATE:W"))
        .isCloseTo(beta * 1e5 * Math.tanh(40 * m) / m, withinPercentage(0.3));
    assertThat(200e5 - atToe(run)).isCloseTo(1e5 / Math.cosh(40 * m), withinPercentage(0.5));
  }

  /** With even inflow, Blasius's law integrates to 1/2.75 of the loss at the full rate. */
  @Test
  void turbulentFrictionFollowsBlasius() {
    InMemory run =
        run(
            CUBE,
            "cells: [4, 4, 4]",
            "permeability: 1 D",
            "viscosity: 1 cP",
            OPEN,
            "wells:",
            "  W: {heel: [30 m, 50 m, 50 m], toe: [70 m, 50 m, 50 m], diameter: 0.1 m, skin: 500, production: 0.004 m3/s}");
    double speed = 0.004 / (Math.PI * 0.0025);
    double gradient = 0.3164 * Math.pow(1e5 * speed, -0.25) * 1000 * speed * speed / 0.2;
    assertThat(atToe(run) - run.last("WBHP:W"))
        .isCloseTo(gradient * 40 / 2.75, withinPercentage(3));
  }

  @ParameterizedTest
  @CsvSource({"1e-4 mD, 0", "100 D, 0", "10 mD, -3"})
  void pressureAndRateControlAgreeOnFlatCellsHoweverStiff(String permeability, double skin) {
    Function<String, InMemory> with =
        control ->
            run(
                "size: [2000 m, 400 m, 20 m]",
                "cells: [20, 4, 10]",
                "permeability: " + permeability,
                "viscosity: 0.5 cP",
                "sides: {x-min: 300 bar}",
                "wells:",
                "  W: {heel: [1900 m, 200 m, 8 m], toe: [400 m, 180 m, 12 m], diameter: 0.1 m, skin: "
                    + skin
                    + ", "
                    + control
                    + "}");
    InMemory held = with.apply("pressure: 280 bar");
    InMemory drawn = with.apply("production: " + held.last("RATE:W") + " m3/s");
    assertThat(drawn.last("WBHP:W")).isCloseTo(280e5, within(10.0));
    assertThat(held.effort().couplingIterations()).isLessThan(25);
  }

  @Test
  void theRadialProfileIsLogarithmicAndTheSplittingsAgree() {
    Function<String, InMemory> with =
        splitting ->
            run(
                CUBE,
                "cells: [16, 16, 16]",
                "permeability: 1e-13 m2",
                "viscosity: 1 cP",
                OPEN,
                "splitting: " + splitting,
                "wells:",
                "  W: {heel: [40 m, 45 m, 25 m], toe: [60 m, 55 m, 75 m], diameter: 0.1 m, elements: 8, pressure: 190 bar}");
    InMemory run = with.apply("potential");
    Chart.Curve radial = run.chart("radial-pressure").curves().get(0);
    double slope = (radial.y()[10] - radial.y()[0]) / Math.log(radial.x()[10] / radial.x()[0]);
    assertThat(2 * Math.PI * 1e-10 * slope)
        .isCloseTo(run.chart("well-inflow").curves().get(0).y()[4], withinPercentage(0.5));
    assertThat(radial.y()[0]).isCloseTo(190e5, within(3e3));
    assertThat(with.apply("axial").last("RATE:W"))
        .isCloseTo(run.last("RATE:W"), withinPercentage(1));
  }

  @Test
  void aBoreWiderThanACellIsAveragedAround() {
    assertThat(ManufacturedWell.line(16, 0.1).wellError()).isLessThan(1e-3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      100 mD              | [100 mD, 100 mD, 10 mD]       | 5 | permeability tensor
      viscosity: 1 cP     | viscosity: 1 cP;phases: [oil, water] | 7 | several phases
      viscosity: 1 cP     | viscosity: 1 cP;duration: 1 day | 7 | changes in time
      viscosity: 1 cP     | viscosity: 1 cP;splitting: axial | 7 | sealed sides
      viscosity: 1 cP     | viscosity: 1 cP;map-depth: 41 m | 7 | outside the box
      [270 m, 150 m, 35 m] | [270 m, 150 m, 45 m]         | 9 | outside the grid
      [270 m, 150 m, 35 m] | [100 m, 150 m, 30 m]         | 9 | overlaps A
      [270 m, 150 m, 35 m] | [300 m, 150 m, 5 m]          | 9 | no line source
      [200 m, 20 m, 10 m] | [200 m, -1 m, 10 m]           | 11 | outside the grid
      pressure: 190 bar   | production: 500 m3/day        | 7 | level of pressure
      pressure: 190 bar   | pressure: 190 bar, elements: 99 | 8 | shorter than 8 radii
      """)
  void refusesAtTheLine(String old, String replacement, int line, String cause) {
    String yaml = PAIR.replace(old, replacement.replace(";", "\n  "));
    assertThat(ScenarioReader.parse(yaml, "case").problems())
        .singleElement()
        .satisfies(
            problem -> {
              assertThat(problem.toString()).contains(cause);
              assertThat(problem.origin().line()).isEqualTo(line);
            });
  }

  @Test
  void refusesAWellThatTouchesAFixedPressure() {
    String yaml = PAIR.replace("150 m, 5 m]", "150 m, 0 m]") + "  sides: {top: 200 bar}\n";
    assertThat(ScenarioReader.parse(yaml, "case").problems())
        .hasSize(2)
        .allMatch(problem -> problem.toString().contains("touches the side top"));
  }
}
