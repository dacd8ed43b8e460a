package org.wellspring.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wellspring.physics.geometry.CornerPoints;
import org.wellspring.run.CaseRun;
import org.wellspring.run.Cases;
import org.wellspring.run.Ending;
import org.wellspring.scenario.Scenario;
import org.wellspring.testing.DeckRun;
import org.wellspring.testing.SummaryTable;

class VtkTest {
  private static final String PYTHON = "/usr/bin/python3";

  /** Cell (3,2,1) is the ninth in natural order, and the cell before it is inactive. */
  private static final int WATCHED = 7;

  /** The upper layer has no matrix. */
  static final String FRACTURED =
      """
      format: 1
      grid: {kind: cartesian, cells: [3, 1, 2], size: [30 m, 10 m, 10 m]}
      rock: {porosity: {layers: [0, 0.2]}, permeability: 0.01 mD}
      fractures: {kind: dual-permeability, porosity: 0.01, permeability: 9 mD, shape-factor: 0.01 1/m2}
      fluid: {water: {density: 1000 kg/m3, viscosity: 1 cP, compressibility: 1e-4 1/bar}}
      initial: {pressure: 200 bar}
      wells: {P: {type: producer, cell: [1, 1], bhp: 100 bar}}
      observations: {M: {cell: [3, 1, 2], in: matrix}, F: {cell: [3, 1, 2]}}
      schedule: [{duration: 1 day}]
      output: {vtk: true}
      """;

  @TempDir Path scratch;

  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void meshioReadsTheValuesOfTheRunInEitherHandedness(int mirror) throws Exception {
    assumeMeshio();
    Path out = run(mirror);
    SummaryTable summary = SummaryTable.read(out.resolve("summary.csv"));

    Map<String, double[]> read = read(out.resolve("vtk/series.pvd"));

    assertThat(read.get("times")).containsExactly(0, 30, 60, 120, 180);
    double[] volumes =
        IntStream.range(0, 35).mapToDouble(cell -> 20 * 30 * (cell < 17 ? 4 : 6)).toArray();
    assertThat(read.get("reservoir-0004/volume")).containsExactly(volumes, within(1e-6));
    assertThat(read.get("reservoir-0004/volume-opposite")).containsExactly(volumes, within(1e-6));
    assertThat(read.get("reservoir-0004/z")).startsWith(-1002).endsWith(-1007);
    assertThat(read.get("reservoir-0004/PERMX")).startsWith(100).endsWith(300);
    assertThat(read.get("reservoir-0004/PRESSURE")[WATCHED])
        .isCloseTo(summary.last("BPR:3,2,1"), within(1e-4));
    assertThat(read.get("reservoir-0004/SWAT")[WATCHED])
        .isCloseTo(summary.last("BWSAT:3,2,1"), within(1e-6));
    assertThat(read.get("reservoir-0000/age")[0]).isNaN();
    assertThat(read.get("reservoir-0001/age"))
        .startsWith(30 * 86_400 + 1002)
        .endsWith(30 * 86_400 + 1007);
    assertThat(read.get("wells-0004/number of <b>&1")).containsExactly(3);
    assertThat(read.get("wells-0004/WELL")).containsExactly(1, 1, 2, 2, 3, 3);
    assertThat(read.get("wells-0004/WOPR")[2]).isCloseTo(summary.last("WOPR:PROD"), within(1e-4));
    assertThat(read.get("wells-0004/WWIR")[0]).isCloseTo(60, within(1e-4));
  }

  private static void assumeMeshio() throws Exception {
    assumeTrue(
        Files.isExecutable(Path.of(PYTHON))
            && new ProcessBuilder(PYTHON, "-c", "import meshio").start().waitFor() == 0,
        "needs Debian's python3-meshio");
  }

  @Test
  void bothContinuaShareOneCell() throws Exception {
    assumeMeshio();
    DeckRun run =
        DeckRun.of(
                Files.writeString(scratch.resolve("dual.yaml"), FRACTURED), scratch.resolve("out"))
            .completed();

    Map<String, double[]> read = read(run.directory().resolve("vtk/series.pvd"));

    assertThat(read.get("reservoir-0001/volume")).hasSize(6);
    assertThat(read.get("wells-0001/WELL")).hasSize(2);
    assertThat(read.get("reservoir-0001/PRESSURE_MATRIX")[0]).isNaN();
    assertThat(read.get("reservoir-0001/PRESSURE_MATRIX")[5])
        .isCloseTo(run.summary().last("BPR:M"), within(1e-4));
    assertThat(read.get("reservoir-0001/PRESSURE_FRACTURES")[5])
        .isCloseTo(run.summary().last("BPR:F"), within(1e-4));
    assertThat(Arrays.stream(read.get("reservoir-0001/WATER_TRANSFER_TOTAL"), 3, 6).sum())
        .isPositive()
        .isCloseTo(run.summary().last("FWTT"), withinPercentage(1e-3));
  }

  @Test
  void theNextRunRemovesTheSeriesAndNothingElse() throws IOException {
    Path vtk = run(1).resolve("vtk");
    Path mine = Files.writeString(vtk.resolve("view.pvsm"), "mine");

    DeckRun.ofText(Decks.FLOOD, scratch).completed();

    assertThat(vtk.toFile().list()).containsExactly(mine.getFileName().toString());
  }

  private Path run(int mirror) throws IOException {
    String deck = Decks.asking("BPR\n 3 2 1 /\n/\nBWSAT\n 3 2 1 /\n/").replace("SIDE", "'<b>&1'");
    Scenario base =
        Cases.read(Files.writeString(scratch.resolve("CASE.DATA"), deck)).scenario().orElseThrow();
    CornerPoints shape = base.geometry();
    double[] pillars = shape.pillars().clone();
    for (int y = 1; y < pillars.length; y += 3) {
      pillars[y] *= mirror;
    }
    Scenario scenario =
        Age.addedTo(
            base,
            new CornerPoints(
                shape.dimensions(), pillars, shape.depths(), shape.stacked(), null, false));
    Path out = scratch.resolve("out");
    assertThat(CaseRun.run(scenario, out, 1).kind()).isEqualTo(Ending.Kind.COMPLETED);
    return out;
  }

  private static Map<String, double[]> read(Path index) throws Exception {
    Path script = Path.of(VtkTest.class.getResource("/read_vtk.py").toURI());
    Process python =
        new ProcessBuilder(PYTHON, script.toString(), index.toString())
            .redirectErrorStream(true)
            .start();
    String printed = new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(python.waitFor()).as(printed).isZero();
    Map<String, double[]> arrays = new HashMap<>();
    for (String line : printed.replace("\tnan", "\tNaN").lines().toList()) {
      String[] words = line.split("\t", -1);
      arrays.put(words[0], Arrays.stream(words).skip(1).mapToDouble(Double::parseDouble).toArray());
    }
    return arrays;
  }
}
