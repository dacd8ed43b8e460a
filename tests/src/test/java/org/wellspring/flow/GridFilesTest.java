package org.wellspring.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wellspring.testing.DeckRun;

/** Our EGRID and INIT files against OPM Flow's, both opened with OPM's readers. */
class GridFilesTest {
  private static final String PYTHON = "/usr/bin/python3";
  private static final Path CASES = Path.of("../../shared/cases").toAbsolutePath().normalize();
  private static final String AROUND_REEK =
      """
      RUNSPEC
      DIMENS
       40 64 14 /
      OIL
      WATER
      GRIDOPTS
       YES /
      TABDIMS
      /
      START
       1 JAN 2000 /
      %s
      PROPS
      SWOF
       0.2 0 1 0
       1 1 0 0 /
      PVTW
       200 1 4e-5 0.5 0 /
      PVDO
       50 1.2 2
       400 1.1 2.5 /
      DENSITY
       800 1000 1 /
      ROCK
       200 5e-5 /
      SOLUTION
      EQUIL
       1600 200 3000 0 4* 0 /
      SCHEDULE
      TSTEP
       0.01 /
      """;

  @TempDir Path scratch;

  @BeforeAll
  static void needsOpm() throws InterruptedException {
    assumeTrue(
        succeeds("flow", "--version") && succeeds(PYTHON, "-c", "import numpy, opm.io.ecl"),
        "needs Debian's libopm-simulators-bin, python3-opm-common and python3-numpy");
  }

  @ParameterizedTest
  @CsvSource({"LEFTHANDED, true", "NNC, true", "PINCH, false", "EDIT, false", "BYREGION, false"})
  void ownDecksAgree(String name, boolean hasLinks) throws Exception {
    assertAgreement(
        name, Files.readString(Path.of("src/test/resources/flow", name + ".DATA")), hasLinks);
  }

  @Test
  void theFaultedDeckAgrees() throws Exception {
    assertAgreement("FAULTED", shared("small/FAULTED.DATA"), true);
  }

  @Test
  void theReekGridAgrees() throws Exception {
    String model = shared("reek/model/2_R001_REEK-0.DATA");
    String grid = model.substring(model.indexOf("\nGRID\n"), model.indexOf("\nPROPS"));
    assertAgreement("Reek", AROUND_REEK.formatted(grid.replace("../", CASES + "/reek/")), true);
  }

  private static String shared(String name) throws IOException {
    assumeTrue(Files.exists(CASES.resolve(name)), "the public decks are not beside the project");
    return Files.readString(CASES.resolve(name), StandardCharsets.ISO_8859_1).replace("\r", "");
  }

  private void assertAgreement(String name, String deck, boolean hasLinks) throws Exception {
    DeckRun run = DeckRun.ofText(deck.replace("\nGRID\n", "\nGRID\nINIT\n"), scratch).completed();
    Path peer = scratch.resolve("flow");
    output(
        "flow",
        scratch.resolve("CASE.DATA").toString(),
        "--enable-dry-run=true",
        "--output-dir=" + peer);
    Map<String, Double> worst = new TreeMap<>();
    output(
            PYTHON,
            "src/test/resources/compare_grids.py",
            run.directory().resolve("CASE").toString(),
            peer.resolve("CASE").toString())
        .lines()
        .map(line -> line.split(" "))
        .forEach(fields -> worst.put(fields[0], Double.valueOf(fields[1])));
    System.out.println(name + ", non-neighbour links and worst relative differences: " + worst);

    assertThat(worst.remove("links") > 0).isEqualTo(hasLinks);
    assertThat(worst)
        .hasSize(7)
        .allSatisfy((array, gap) -> assertThat(gap).as(array).isLessThan(1e-4));
  }

  private static boolean succeeds(String... command) throws InterruptedException {
    try {
      return new ProcessBuilder(command).start().waitFor() == 0;
    } catch (IOException e) {
      return false;
    }
  }

  private static String output(String... command) throws IOException, InterruptedException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}
