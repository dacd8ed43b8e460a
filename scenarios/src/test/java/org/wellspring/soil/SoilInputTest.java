package org.wellspring.soil;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wellspring.input.Problem;
import org.wellspring.run.InMemory;
import org.wellspring.scenario.Reading;
import org.wellspring.yaml.ScenarioReader;

class SoilInputTest {
  private static final List<String> SOUND =
      List.of(
          "domain: {depth: 1 m, cells: 10}",
          "materials: {loam: " + SoilRuns.LOAM + "}",
          "initial: {head: -1 m}",
          "duration: 1 day");

  @TempDir Path scratch;

  /** The sound scenario, with a line that adds a key or replaces one as line 3. */
  private static String with(String line) {
    String key = line.substring(0, line.indexOf(':'));
    return SoilRuns.text(
        Stream.concat(Stream.of(line), SOUND.stream().filter(own -> !own.startsWith(key)))
            .toArray(String[]::new));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          domain: {kind: section, depth: 1 m, cells: [2, 2]} | needs its width
          domain: {depth: 1 m, radius: 1 m, cells: 2} | has no radius
          domain: {depth: 1 m, cells: [2, 2]} | do not match
          materials: {} | no material
          materials: {a: {theta-r: 0.5, theta-s: 0.4, alpha: 1 1/m, n: 2, ks: 1 m/s}} | not below
          materials: {a: {theta-r: 0, theta-s: 0.4, alpha: 1 1/m, n: 1, ks: 1 m/s}} | out of range
          materials: {a: {theta-r: 0, theta-s: 0.4, alpha: 0.1, n: 2, ks: 1 m/s}} | no unit
          zones: [{material: laom}] | not a material
          zones: [{material: loam, depth: [0.5 m, 2 m]}] | outside
          zones: [{material: loam, depth: [0.5 m, 50 cm]}] | empty
          initial: {water-content: 0.05} | no head at this water content
          initial: {head: {table: [[0 m, -1 m], [0.5 m, 0 m]]}} | does not cover
          initial: {matrix: {head: 0 m}, fracture: {head: 0 m}} | one continuum
          boundaries: {a: {side: left, head: 0 m}} | no side left
          boundaries: {a: {side: top}} | exactly one condition
          boundaries: {a: {side: top, drainage: free}} | bottom side
          boundaries: {a: {side: top, head: 0 m, max-head: 1 m}} | only a flux
          boundaries: {a: {side: top, head: 0 m}, b: {side: top, head: 1 m}} | overlaps a
          boundaries: {a: {side: top, head: {table: [[1 h, 0 m]]}}} | no value at the start
          boundaries: {a: {side: top, head: {table: [[0 h, 0 m], [0 h, 1 m]]}}} | does not increase
          observations: {a: {depth: 1 cm, x: 1 cm}} | has no x
          reports: [2 day] | after the end
          """)
  void aMistakeIsNamedAtItsLine(String line, String cause) {
    Reading reading = ScenarioReader.parse(with(line), "soil");
    assertThat(reading.found()).isEmpty();
    assertThat(reading.problems()).hasSize(1);
    assertThat(reading.problems().get(0).cause()).contains(cause);
    assertThat(reading.problems().get(0).origin().line()).isEqualTo(3);
  }

  private String rainFrom(String content) throws IOException {
    Path file = Files.writeString(scratch.resolve("rain.csv"), content);
    return with(
        "boundaries: {rain: {side: top, flux: {file: '" + file + "', time-unit: h, unit: mm/h}}}");
  }

  @Test
  void rainComesFromAFileAndEachChangeIsReported() throws IOException {
    InMemory run =
        InMemory.run(rainFrom("hour,rain\r\n0,2\r\n# a pause\r\n1.5, 0\r\n23,1\r\n30,9\r\n"));
    assertThat(run.last("GAIN")).isCloseTo(4e-3, within(1e-10));
    assertThat(run.times()).contains(5400, 82_800).endsWith(86_400);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sep=;\nStation A;;\nh;mm/h;\n0;2,5;\n;;\n1,5;0;\n",
        "\"0\",\"2,5\"\r\"1,5\",\"0\"\r",
        "0\t2.5\n1.5\t0 # dry\n",
        "0,\t2.5\n1.5,\t0\n",
        "  0  25e-1\n  1.5  0"
      })
  void aFileMayComeFromAnySpreadsheet(String content) throws IOException {
    assertThat(InMemory.run(rainFrom(content)).last("GAIN")).isCloseTo(3.75e-3, within(1e-10));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,n/a | plain number",
        "1,#N/A | plain number",
        "1;1,500 | plain number",
        "1, | 1 value",
        "1,2,5 | 3 values",
        "2024-05-01,2 | a date"
      })
  void aMistakeInAFileIsNamedThere(String row, String cause) throws IOException {
    Problem problem = ScenarioReader.parse(rainFrom("0,2\n" + row), "soil").problems().get(0);
    assertThat(problem.cause()).contains(cause);
    assertThat(problem.origin().file()).endsWith("rain.csv");
    assertThat(problem.origin().line()).isEqualTo(2);
  }

  @Test
  void aSpoiltFirstRowIsNotTakenForAHeader() throws IOException {
    Problem problem = ScenarioReader.parse(rainFrom("h,mm/h\nO,2\n1,0"), "soil").problems().get(0);
    assertThat(problem.cause()).contains("'O' is not a plain number");
  }

  @Test
  void aLikelySlipOfSignOrUnitIsAWarning() throws IOException {
    assertThat(causes(rainFrom("0,2\n3,1\n6,1"))).singleElement().asString().contains("after 25 %");
    assertThat(causes(rainFrom("0,2\n8,1\n16,1"))).isEmpty();
    assertThat(causes(with("boundaries: {a: {side: top, flux: -1 mm/day, min-head: 150 m}}")))
        .singleElement()
        .asString()
        .contains("no water evaporates");
  }

  private static List<String> causes(String text) {
    Reading reading = ScenarioReader.parse(text, "soil");
    assertThat(reading.found()).isPresent();
    return reading.problems().stream().map(Problem::cause).toList();
  }
}
