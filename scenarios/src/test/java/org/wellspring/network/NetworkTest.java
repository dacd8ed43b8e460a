package org.wellspring.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wellspring.coupling.plan.Member;
import org.wellspring.participant.Inputs;
import org.wellspring.participant.Participant;
import org.wellspring.participant.Step;
import org.wellspring.participant.Workers;
import org.wellspring.run.Cases;
import org.wellspring.run.Example;
import org.wellspring.run.InMemory;
import org.wellspring.scenario.Reading;
import org.wellspring.scenario.Standalone;

class NetworkTest {
  private static final String NODES =
      """
      node,x (um),y (um),z (um),pressure (Pa),inflow (nL/min)
      IN,0,50,50,,3
      A,40,50,50,,
      B,100,90,50,,
      C,160,50,50,,
      OUT,200,50,50,100,
      """;
  private static final String CONDUITS =
      """
      from,to,radius (um)
      IN,A,5
      A,B,4
      C,B,4
      A,C,3
      C,OUT,5
      """;
  private static final String LAYOUT = NODES + CONDUITS;
  private static final String CASE =
      """
      format: 1
      network:
        file: net.csv
        viscosity: 2 cP
        wall-permeability: 10 um/s
        matrix:
          size: [200 um, 100 um, 100 um]
          cells: [10, 5, 5]
          diffusivity: 500 um2/s
          initial: 1 kg/m3
        step: 2 s
        duration: 20 s
        reports: 2
      """;
  private static final String REACTING =
      CASE.replace(
              "initial: 1 kg/m3",
              """
      uptake: {maximum: 0.3 kg/m3/s, half-saturation: 0.001 kg/m3}
        feed: 1 kg/m3
        binding: {capacity: 50 kg/m3, half-saturation: 0.4 kg/m3, exponent: 3}""")
          .replace("10 um/s", "500 um/s");

  @TempDir private Path directory;

  private Reading read(String yaml, String layout) throws IOException {
    Files.writeString(directory.resolve("net.csv"), layout);
    return Cases.read(Files.writeString(directory.resolve("case.yaml"), yaml));
  }

  private InMemory run(String yaml, String layout) throws IOException {
    Reading reading = read(yaml, layout);
    assertThat(reading.problems()).isEmpty();
    InMemory run = InMemory.run((Standalone) reading.found().orElseThrow());
    assertThat(run.massBalanceError()).isLessThan(1e-10);
    assertThat(run.effort().rejectedSteps()).isZero();
    return run;
  }

  @Test
  void parallelPathsShareTheFlowByPoiseuillesLaw() throws IOException {
    double bent = 2 * Math.hypot(60, 40) / Math.pow(4, 4);
    double straight = 120 / Math.pow(3, 4);
    double resistance =
        8 * 2e-3 / Math.PI * 1e18 * (80 / Math.pow(5, 4) + 1 / (1 / bent + 1 / straight));
    InMemory run = run(CASE, LAYOUT);
    assertThat(Arrays.stream(run.field("network", "flow")).min().orElseThrow())
        .isCloseTo(5e-14 * bent / (bent + straight), withinPercentage(1e-8));
    assertThat(run.results().get(0).exhibits().tables().get(0).figures())
        .filteredOn(figure -> figure.label().equals("Pressure at IN"))
        .singleElement()
        .satisfies(
            figure ->
                assertThat(figure.value())
                    .isCloseTo(100 + 5e-14 * resistance, withinPercentage(1e-8)));
  }

  @Test
  void aSpreadsheetsTwoFilesGiveTheSameNetwork() throws IOException {
    double expected = run(CASE, LAYOUT).last("MEAN:matrix");
    Files.writeString(
        directory.resolve("pipes.csv"),
        "Pipes\r\nNote;Diameter [mm];To;From\r\nfeed;0,01;A;IN\r\n;0,008;A;B\r\n;0,008;C;B\r\n;0,006;C;A\r\n;0,01;OUT;C\r\n");
    assertThat(
            run(CASE.replace("net.csv", "[pipes.csv, net.csv]"), NODES.replace(',', '\t'))
                .last("MEAN:matrix"))
        .isCloseTo(expected, withinPercentage(1e-6));
  }

  @Test
  void separatePartsExchangeThroughTheMatrixAndSettleAtTheirFeeds() throws IOException {
    String layout = NODES + "P,200,20,20,50,\nQ,0,20,20,0,\n" + CONDUITS + "P,Q,5\n";
    String yaml = CASE.replace("step: 2 s", "step: 100 s").replace("20 s", "2000 s");
    InMemory one = run(yaml + "  feeds: {P: 1 kg/m3}\n", layout);
    assertThat(one.last("OUTLET:OUT")).isBetween(0.05, 0.95);
    InMemory both =
        run(yaml.replace("initial: 1 kg/m3", "solubility: 3") + "  feed: 2 kg/m3\n", layout);
    assertThat(both.last("MEAN:matrix")).isCloseTo(6, withinPercentage(0.01));
  }

  @Test
  void aPulseShorterThanAStepEntersInFull() throws IOException {
    InMemory run =
        run(
            CASE + "  feed: {table: [[0 s, 0 kg/m3], [2.5 s, 4 kg/m3], [2.51 s, 0 kg/m3]]}\n",
            LAYOUT);
    assertThat(run.last("SOLUTE:in")).isCloseTo(5e-14 * 4 * 0.01, withinPercentage(1e-6));
  }

  @Test
  void steepLawsConvergeInAFewIterations() throws IOException {
    InMemory run = run(REACTING, LAYOUT);
    assertThat(run.effort().couplingIterations()).isLessThan(60);
    assertThat(run.last("SOLUTE:consumed")).isPositive().isLessThan(0.3 * 2e-12 * 20);
  }

  @Test
  void restoredParticipantsContinueBitForBit() throws IOException {
    NetworkModel model =
        (NetworkModel) ((Standalone) read(REACTING, LAYOUT).found().orElseThrow()).model();
    Supplier<List<Participant>> fresh =
        () ->
            model.plan(Workers.SERIAL, model.periods(), model.coupling()).members().stream()
                .map(Member::participant)
                .toList();
    List<Participant> first = fresh.get();
    advance(first, 0);
    advance(first, 1);
    List<Participant> second = fresh.get();
    for (int at = 0; at < 2; at++) {
      second.get(at).restore(first.get(at).snapshot());
    }
    assertThat(advance(second, 2)).usingRecursiveComparison().isEqualTo(advance(first, 2));
  }

  private static Map<String, double[]> advance(List<Participant> pair, int index) {
    Map<String, double[]> fields = new HashMap<>();
    Inputs in =
        new Inputs() {
          @Override
          public double[] get(String name) {
            return Objects.requireNonNull(fields.get(name));
          }

          @Override
          public List<Part> collect(String name) {
            return List.of();
          }
        };
    IntFunction<Step> pass =
        count -> new Step(index, 0, 0, count, 2.0 * index, 2.0 * index + 2, index == 0, 1e-5);
    pair.forEach(one -> one.begin(pass.apply(0), fields::put));
    pair.get(1).solve(pass.apply(0), in, fields::put);
    pair.get(0).solve(pass.apply(0), in, fields::put);
    pair.get(1).solve(pass.apply(1), in, fields::put);
    pair.forEach(one -> one.accept(pass.apply(0)));
    return fields;
  }

  @Test
  void theExampleIsCopiedWithItsNetworkAndOverwritesNoOther() throws IOException {
    Path copy = Example.NETWORK_WASHOUT.copyTo(directory);
    assertThat(Cases.read(copy).problems()).isEmpty();
    Files.delete(copy);
    Path network = Files.writeString(directory.resolve("network-washout.csv"), "mine");
    assertThatThrownBy(() -> Example.NETWORK_WASHOUT.copyTo(directory))
        .isInstanceOf(FileAlreadyExistsException.class);
    assertThat(network).hasContent("mine");
    assertThat(copy).doesNotExist();
  }

  /** A slash with spaces around it stands for a new line. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      50,100,     | 50,,                  | net.csv:2    | the network has no outlet
      50,,3       | 50,,                  | net.csv:6    | nothing drives a flow
      50,,3       | 50,100,               | net.csv:2    | nothing drives a flow
      50,100,     | 50,,-3                | net.csv:2    | no node that holds a pressure
      50,,3       | 50,200,3              | net.csv:2    | both a pressure and an inflow
      C,OUT       | C,OUTT                | net.csv:12   | Did you mean OUT?
      B,100       | A,100                 | net.csv:4    | already on line 3
      from,to     | Z,1,1,1,, / from,to   | net.csv:7    | no conduit reaches node Z
      C,OUT,5     | C,OUT,5 / node,x (um),y (um),z (um) / P,1,1,1 / Q,9,9,9 / from,to,radius (um) / P,Q,1 | net.csv:14 | not connected to the rest
      A,C,3       | A,A,3                 | net.csv:11   | has no length
      A,C,3       | B,A,3                 | net.csv:11   | lies on that of line 9
      A,C,3       | A,C,0                 | net.csv:11   | has no width
      A,C,3       | A,C,3,5               | net.csv:11   | under no heading
      A,C,3       | A,C                   | net.csv:11   | is empty
      IN,0,50,50,,3 | IN 0 50 50 3        | net.csv:2    | which column is empty
      100,90      | 100,190               | net.csv:9    | leaves the matrix
      radius (um) | radius                | net.csv:7    | has no unit
      radius (um) | radius (s)            | net.csv:7    | wrong kind of unit
      inflow (    | inflw (               | net.csv:1    | Did you mean inflow?
      C,OUT,5     | C,OUT,0.0001          | case.yaml:3  | differ too widely
      """)
  void aFaultInTheFileIsLocated(String old, String fault, String place, String cause)
      throws IOException {
    Reading reading = read(CASE, LAYOUT.replace(old, fault.replace(" / ", "\n")));
    assertThat(reading.found()).isEmpty();
    assertThat(reading.problems().get(0).toString())
        .startsWith("error")
        .contains(place + ":", cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      step: 2 s        | piece-length: 0.1 um             | error   | 11 | dense limit of 2000
      [10, 5, 5]       | [1000, 500, 5]                   | error   | 8  | more than 250000 cells
      [10, 5, 5]       | [500, 20, 20]                    | error   | 8  | dense limit of 40000000
      initial: 1 kg/m3 | reach: 1 um                      | error   | 10 | leaves out cells
      step: 2 s        | feeds: {OUT: 1 kg/m3}            | error   | 11 | no liquid enters
      step: 2 s        | feed: -1 kg/m3                   | error   | 11 | negative
      step: 2 s        | observations: {P: [1 m, 0 m, 0 m]} | error | 11 | outside the matrix
      step: 2 s        | step: 0.1 s                      | warning | 11 | at least 0.8 s
      step: 2 s        | density: 1e9 kg/m3               | warning | 3  | Reynolds
      """)
  void aFaultInTheScenarioIsLocated(
      String old, String fault, String severity, int line, String cause) throws IOException {
    String yaml =
        CASE.replace(old, fault) + (fault.contains("[500") ? "  piece-length: 1 um\n" : "");
    assertThat(read(yaml, LAYOUT).problems())
        .singleElement()
        .asString()
        .startsWith(severity)
        .contains("case.yaml:" + line + ":", cause);
  }

  @Test
  void uptakeWithinACellOfTheWallsIsPointedOut() throws IOException {
    assertThat(read(REACTING.replace("0.3 kg/m3/s", "30 kg/m3/s"), LAYOUT).problems())
        .singleElement()
        .asString()
        .contains("warning", "do not resolve");
  }
}
