package org.wellspring.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wellspring.deck.DeckReader;
import org.wellspring.input.Problem;
import org.wellspring.physics.mesh.Point;
import org.wellspring.physics.well.Completion;
import org.wellspring.physics.well.Perforation;
import org.wellspring.physics.well.Well;
import org.wellspring.physics.well.WellSetting;
import org.wellspring.run.Example;
import org.wellspring.scenario.Reading;
import org.wellspring.scenario.Scenario;

class WellPathTest {
  private static final String BASE =
      """
      format: 1
      grid: {kind: cartesian, cells: [10, 4, 2], size: [1000 m, 400 m, 20 m], top: 390 m}
      rock: {porosity: 0.2, permeability: 100 mD}
      fluid: {water: {density: 1000 kg/m3, viscosity: 1 cP, compressibility: 4e-5 1/bar}}
      initial: {pressure: 200 bar}
      wells:
        W:
          type: producer
          bhp: 100 bar
          survey: {file: path.csv, wellhead: [0 m, 150 m, 5 m]}
          perforations: [[571.239 m, 900 m]]
          branches:
            a: {from: 600 m, trajectory: [[600 m, 350 m, 405 m]]}
            b: {parent: a, from: 700 m, trajectory: [[450 m, 390 m, 395 m]]}
          segments:
            valves: {V: {branch: a, at: 620 m, diameter: 20 mm}}
            nozzles: [{branch: b, diameter: 4 mm, spacing: 10 m}]
      schedule: [{duration: 1 day}, {duration: 1 day, wells: {W: {valves: {V: 0.5}}}}]
      """;

  /** Down for 100 m, then a quarter of a circle of 300 m to the east. */
  private static final String SURVEY = "MD (m),Inc,Azi\n100,0,0\n571.238898,90,90\n1200,90,90\n";

  @TempDir Path scratch;

  private Reading reading(String survey, String yaml) {
    Models models = new Models(scratch);
    models.save("path.csv", survey);
    return models.reading(yaml);
  }

  private List<Completion> completions(String survey, String yaml) {
    Reading reading = reading(survey, yaml);
    assertThat(reading.problems()).isEmpty();
    return reading.scenario().orElseThrow().wells().get(0).settings().get(0).completions();
  }

  private static Perforation shape(Completion completion) {
    return Objects.requireNonNull(completion.perforation());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        SURVEY,
        "Well 7, 2024\n\nWell;Azimuth [deg];Inclination [deg];Measured Depth [m];Note\nP1;0;0;100;tie\nP1;90;90;571,238898\nP1;90;90;1200\n",
        ",MD,INCL,AZIM\n,ft,rad,deg\n0,328.08399,0,0\n1,1874.14337,1.57079633,90\n2,3900,1.57079633,90\n",
        "# exported\n  MD (m)   TVD   AZIM  INCL\n  0 0 0 0\n100 100 0 0\n571.238898 400 90 90\n1200 400 90 90\n",
        "md_m\tx_m\ty_m\ttvd_m\n0\t0\t0\t0\n571.238898\t300\t0\t400\n1171.238898\t900\t0\t400\n"
      })
  void aSurveyIsReadAsItIsExported(String survey) {
    List<Completion> open = completions(survey, BASE);
    assertThat(shape(open.get(0)).from().distanceTo(new Point(300, 150, 405))).isLessThan(1e-3);
    assertThat(shape(open.get(3)).to().distanceTo(new Point(628.761, 150, 405))).isLessThan(1e-3);
    assertThat(open.get(1).distance()).isCloseTo(721.239, within(1e-3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"100,0,0\n571.238898,90,90\n600,90,90\n", ""})
  void aBranchsSurveyStartsAtItsJunction(String shared) {
    // A quarter of a circle of 200 m, from east to north.
    new Models(scratch).save("a.csv", shared + "914.159265,90,0\n920,90,0\n");
    String yaml =
        BASE.replace(
            "trajectory: [[600 m, 350 m, 405 m]]",
            "survey: {file: a.csv, unit: m, columns: [md, inclination, azimuth]}");
    Point toe = new Point(528.761102, 355.840735, 405);
    assertThat(completions(SURVEY, yaml)).anyMatch(each -> shape(each).to().distanceTo(toe) < 1e-4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      571.239 m, 900 m | 300 m, 900 m | 11 | open outside the grid, from the measured depth 300 m
      perforations: [[571.239 m, 900 m]] | '' | 10 | first enters at 476.
      900 m]] | 1300 m]] | 11 | 1300 m is not on the main stem
      900 m]] | 900 m], [800 m, 950 m]] | 11 | before the last one ends
      [[600 m, 350 m, 405 m]] | [[600 m, 450 m, 405 m]] | 13 | open outside the grid
      a: {from | a: {parent: b, from | 14 | loop: a leaves b leaves a
      parent: a | parent: b | 14 | loop: b leaves b
      parent: a | parent: c | 14 | no branch c
      from: 700 m | from: 500 m | 14 | not on branch a
      at: 620 m | at: 20 m | 16 | not on branch a
      20 mm | 2 m | 16 | wider than its pipe
      20 mm | 20 mm, changes: [[1 day, 0]] | 16 | for a deck's well
      spacing: 10 m} | spacing: 10 m}, {branch: b, diameter: 3 mm, spacing: 9 m} | 17 | overlaps
      {branch: b, | {between: [0 m, 90 m], | 17 | no connection
      V: 0.5 | U: 0.5 | 18 | no valve U
      branch: a, at: 620 m | at: 950 m | 16 | no connection lies behind
      nozzles: [{ | sections: [{between: [0 m, 500 m], diameter: 5 cm}];nozzles: [{ | 17 | above the top node
      nozzles: [{ | sections: [{branch: a}];nozzles: [{ | 17 | changes nothing
      390 m, 395 m]] | 390 m, 395 m]], perforations: [] | 14 | branch meets no cell
      , wellhead: [0 m, 150 m, 5 m] | '' | 10 | where the well is
      path.csv, | path.csv, unit: ft, | 1 | does not have the unit
      MD (m) | MD | 10 | has no unit
      Inc,Azi | One,Two | 10 | no header
      1200,90 | 500,90 | 4 | does not increase
      1200,90,90 | 1200,90,270 | 4 | straight back
      1200,90,90 | 1200,190,90 | 4 | out of range
      1200,90,90 | 1200,,90 | 4 | column 2 is empty
      1200,90,90 | 1,200,90,90 | 4 | 3 columns
      """)
  void aMistakeIsLocated(String old, String replacement, int line, String words) {
    assertThat(BASE + SURVEY).contains(old);
    List<Problem> problems =
        reading(
                SURVEY.replace(old, replacement),
                BASE.replace(old, replacement.replace(";", "\n      ")))
            .problems();
    assertThat(problems).hasSize(1);
    assertThat(problems.get(0).toString()).contains(":" + line + ":", words);
  }

  @Test
  void aPathThroughADecksFaultedGridKeepsItsLengthAndTheControls() throws IOException {
    Path deck = Example.GAS_INJECTION.copyTo(scratch);
    Scenario plain = DeckReader.read(deck).scenario().orElseThrow();
    List<Well> wells = plain.wells();
    Point from = shape(wells.get(0).settings().get(0).completions().get(0)).to();
    Point to = shape(wells.get(1).settings().get(0).completions().get(0)).to();
    String yaml =
        "format: 1\ndeck: GAS_INJECTION.DATA\nwells: {%s: {trajectory: [%s, %s]}}"
            .formatted(wells.get(1).name(), written(from), written(to));
    Scenario changed = new Models(scratch).read(yaml);
    List<WellSetting> settings = changed.wells().get(1).settings();
    assertThat(settings.stream().map(WellSetting::control))
        .isEqualTo(wells.get(1).settings().stream().map(WellSetting::control).toList());
    assertThat(settings.get(0).completions()).hasSizeGreaterThan(5);
    assertThat(
            settings.get(0).completions().stream().mapToDouble(each -> shape(each).length()).sum())
        .isCloseTo(from.distanceTo(to), within(1e-6));
    assertThat(changed.wells().get(0)).isEqualTo(wells.get(0));
  }

  private static String written(Point point) {
    return "[" + point.x() + " m, " + point.y() + " m, " + point.depth() + " m]";
  }
}
