package org.wellspring.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wellspring.simulation.Units.BAR;
import static org.wellspring.simulation.Units.DAY;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wellspring.participant.Inputs;
import org.wellspring.participant.Outcome;
import org.wellspring.participant.Outputs;
import org.wellspring.participant.Participant;
import org.wellspring.participant.ParticipantFactory;
import org.wellspring.participant.Port;
import org.wellspring.participant.Setup;
import org.wellspring.participant.Snapshot;
import org.wellspring.participant.Step;
import org.wellspring.reservoir.Component;
import org.wellspring.reservoir.ReservoirPorts;
import org.wellspring.simulation.Control;
import org.wellspring.simulation.Simulation;
import org.wellspring.testing.DeckRun;
import org.wellspring.testing.Invocation;
import org.wellspring.testing.SummaryTable;
import org.wellspring.verify.Exact;

/** What all explicit schemes share: wells, compressibility, stable steps and their control. */
class ExplicitStepsTest {
  private static final String UPWIND = "{scheme: upwind, steps: explicit}";
  private static final String SHARP = "{scheme: second-order}";
  private static final Path DECKS = Path.of("src/test/resources/flow").toAbsolutePath();

  private static final String LINE =
      """
      format: 1
      grid: {kind: cartesian, cells: [50, 1, 1], size: [500 m, 10 m, 10 m]}
      rock: {porosity: 0.2, permeability: 2000 mD}
      fluid:
        water: {density: 1000 kg/m3, viscosity: 1 cP, compressibility: 4e-5 1/bar}
        oil: {density: 800 kg/m3, viscosity: 5 cP, compressibility: 2e-4 1/bar}
      curves: {kind: corey, connate-water: 0.2, residual-oil: 0.2}
      initial: {pressure: 200 bar}
      wells:
        I: {type: injector, cell: [1, 1], water-rate: 100 m3/day}
        P: {type: producer, cell: [50, 1], bhp: 200 bar}
      schedule: [{duration: 60 day, reports: 3}]
      """;

  @TempDir Path folder;

  private Path save(String yaml, String transport) throws IOException {
    return Files.writeString(folder.resolve("case.yaml"), yaml + "transport: " + transport + "\n");
  }

  private DeckRun run(String yaml, String transport) throws IOException {
    Path out = Files.createTempDirectory(folder, "out");
    DeckRun run = DeckRun.of(save(yaml, transport), out).completed();
    assertThat(run.json().number("massBalanceError")).isLessThan(1e-10);
    return run;
  }

  /** The saturations at the start and at every report time. */
  private List<double[]> saturations(String yaml, String transport, ParticipantFactory... more)
      throws IOException {
    List<double[]> all = new ArrayList<>();
    try (Simulation run = Simulation.load(save(yaml, transport), more)) {
      all.add(run.field("water-saturation").values());
      while (!run.isFinished()) {
        run.step();
        all.add(run.field("water-saturation").values());
      }
    }
    return all;
  }

  private static void assertWithin(List<double[]> saturations, double low, double high) {
    DoubleSummaryStatistics all =
        saturations.stream().flatMapToDouble(Arrays::stream).summaryStatistics();
    assertThat(all.getMin()).isGreaterThan(low);
    assertThat(all.getMax()).isLessThan(high);
  }

  @ParameterizedTest
  @ValueSource(strings = {"CROSSFLOW", "GROUPPROD", "SEGCROSS", "NNC", "PINCH"})
  void aDeckProducesWhatFlowDoes(String name) throws IOException {
    SummaryTable reference = SummaryTable.read(DECKS.resolve(name + ".csv"));
    String yaml = "format: 1\ndeck: " + DECKS.resolve(name + ".DATA") + "\n";

    assertThat(run(yaml, UPWIND).summary().last("FOPT"))
        .isCloseTo(reference.last("FOPT"), withinPercentage(2));
    assertThat(run(yaml, SHARP).summary().last("FOPT"))
        .isCloseTo(reference.last("FOPT"), withinPercentage(8));
  }

  @ParameterizedTest
  @ValueSource(strings = {UPWIND, SHARP})
  void anOilRateHoldsThroughBreakthroughAtATightTolerance(String transport) throws IOException {
    String yaml =
        LINE.replace("water-rate: 100 m3/day", "bhp: 300 bar")
                .replace("bhp: 200 bar}", "oil-rate: 10 m3/day}")
                .replace("60 day", "380 day")
            + "coupling: {tolerance: 1e-7}\n";

    DeckRun run = run(yaml, transport);

    assertThat(run.summary().last("FWPR")).isGreaterThan(10);
    assertThat(run.summary().last("FOPT")).isCloseTo(3800, within(1e-3));
    assertThat(run.json().number("steps")).isLessThan(150);
  }

  @ParameterizedTest
  @ValueSource(strings = {UPWIND, SHARP})
  void depletionNeedsNoShortSteps(String transport) throws IOException {
    String yaml =
        LINE.replace("water-rate: 100 m3/day", "water-rate: 1 m3/day, status: shut")
                .replace("bhp: 200 bar}", "liquid-rate: 2 m3/day}")
                .replace("{pressure: 200 bar}", "{pressure: 200 bar, water-saturation: 0.4}")
            + "coupling: {tolerance: 1e-7}\n";

    DeckRun run = run(yaml, transport);

    SummaryTable implicit = run(yaml, "{scheme: upwind}").summary();
    assertThat(run.summary().last("FPR")).isLessThan(120);
    assertThat(run.summary().last("FPR")).isCloseTo(implicit.last("FPR"), within(0.05));
    assertThat(run.json().number("steps")).isLessThan(20);
  }

  /** Equal mobilities hide the motion from the pressure, which must still follow it. */
  @ParameterizedTest
  @ValueSource(strings = {UPWIND, SHARP})
  void fluidsSideBySideInAClosedBoxSettle(String transport) throws IOException {
    Files.writeString(folder.resolve("s.txt"), "1 1 1 1 0 0 0 0\n".repeat(6));
    String yaml =
        """
        format: 1
        grid: {kind: cartesian, cells: [8, 1, 6], size: [40 m, 1 m, 12 m]}
        rock: {porosity: 0.2, permeability: 1000 mD}
        fluid:
          water: {density: 1000 kg/m3, viscosity: 1 cP, compressibility: 1e-5 1/bar}
          oil: {density: 800 kg/m3, viscosity: 1 cP, compressibility: 1e-5 1/bar}
        curves: {kind: corey, water-exponent: 1, oil-exponent: 1}
        initial: {pressure: 100 bar, water-saturation: {file: s.txt}}
        schedule: [{duration: 3000 day, reports: 1}]
        """;

    double[] end = saturations(yaml, transport).get(1);

    assertThat(IntStream.range(0, 48).mapToDouble(at -> Math.abs(end[at] - at / 24)).max())
        .hasValueCloseTo(0.0, within(0.01));
  }

  private static final String TWO_ROCKS =
      """
      format: 1
      grid: {kind: cartesian, cells: [6, 1, 6], size: [60 m, 10 m, 18 m], top: 1000 m}
      rock: {porosity: 0.2, permeability: 100 mD, curve-set: {layers: [1, 2, 1, 1, 2, 1]}}
      fluid:
        water: {density: 1000 kg/m3, viscosity: 1 cP, compressibility: 1e-6 1/bar}
        oil: {density: 800 kg/m3, viscosity: 2 cP, compressibility: 1e-6 1/bar}
      curves:
        - {kind: corey, connate-water: 0.2, residual-oil: 0.2,
           capillary-pressure: {entry-pressure: 0.05 bar, pore-size-index: 2}}
        - {kind: corey, connate-water: 0.2, residual-oil: 0.2,
           capillary-pressure: {entry-pressure: 0.1 bar, pore-size-index: 1}}
      """;

  @ParameterizedTest
  @ValueSource(strings = {UPWIND, SHARP})
  void aTransitionZoneStaysAtRest(String transport) throws IOException {
    String yaml =
        TWO_ROCKS
            + "initial: {pressure: 100 bar, datum: 1000 m, water-contact: 1024 m}\n"
            + "schedule: [{duration: 3000 day, reports: 1}]\n";

    double[] implicit = saturations(yaml, "{scheme: upwind}").get(1);

    assertThat(saturations(yaml, transport).get(1)).containsExactly(implicit, within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(strings = {UPWIND, SHARP})
  void dryRockImbibesWithinItsRange(String transport) throws IOException {
    String yaml =
        TWO_ROCKS
            + "initial: {pressure: 100 bar}\n"
            + "wells:\n  I: {type: injector, cell: [1, 1], water-rate: 10 m3/day}\n"
            + "  P: {type: producer, cell: [6, 1], bhp: 100 bar}\n"
            + "schedule: [{duration: 100 day, reports: 20}]\ncoupling: {tolerance: 1.0e-5}\n";

    assertWithin(saturations(yaml, transport), 0.2 - 1e-5, 0.8 + 1e-5);
  }

  /** The fractional flow rises by 0.9 within 0.002 of saturation. */
  @ParameterizedTest
  @ValueSource(strings = {UPWIND, SHARP})
  void aSteepTableMakesNoWiggles(String transport) throws IOException {
    String table =
        "curves: {kind: table, water-saturation: [0.2, 0.5003, 0.5023, 0.8], krw: [0, 0.001, 0.9, 1],"
            + " kro: [1, 0.5, 0.5, 0]}";
    String yaml = LINE.replaceFirst("curves.*", table).replace("60 day", "20 day");

    for (double[] s : saturations(yaml, transport)) {
      assertThat(IntStream.range(1, 50).filter(at -> s[at] > s[at - 1] + 1e-3)).isEmpty();
    }
  }

  /** Every cell has end points of its own, and some a narrow mobile range. */
  @ParameterizedTest
  @ValueSource(strings = {UPWIND, SHARP})
  void scaledCellsKeepToTheirOwnEndPoints(String transport) throws IOException {
    double[] critical =
        IntStream.range(0, 40).mapToDouble(k -> 0.2 + 0.012 * (k * 7 % 40)).toArray();
    String values = Arrays.stream(critical).mapToObj(s -> s + "\n").collect(Collectors.joining());
    String deck =
        Decks.deck(
            "OIL\nWATER\nENDSCALE\n/",
            "40 1 1",
            Decks.boxes(10, 10, 10, 1000),
            Decks.quadraticCurves(0.2, 0.8, 0, 12)
                + Decks.liquids(5, 1e-7)
                + "SWCR\n"
                + values
                + "/",
            "PRESSURE\n40*100 /\nSWAT\n" + values + "/",
            ("WELSPECS|I G 1 1 1* WATER /|P G 40 1 1* OIL /|/|COMPDAT|'*' 2* 1 1 OPEN 2* 0.2 /|/|"
                    + "WCONINJE|I WATER OPEN RATE 50 1* 900 /|/|WCONPROD|P OPEN BHP 5* 100 /|/|TSTEP|10*6 /")
                .replace('|', '\n'));
    Files.writeString(folder.resolve("SCALED.DATA"), deck);

    List<double[]> all = saturations("format: 1\ndeck: SCALED.DATA\n", transport);

    for (int report = 1; report < all.size(); report++) {
      for (int cell = 0; cell < 40; cell++) {
        assertThat(all.get(report)[cell]).isBetween(all.get(report - 1)[cell] - 1e-4, 0.8 + 1e-5);
      }
    }
    assertThat(all.get(10)[39]).isGreaterThan(critical[39] + 0.05);
  }

  @ParameterizedTest
  @ValueSource(strings = {UPWIND, SHARP})
  void aTracerInAllWaterStaysUniform(String transport) throws IOException {
    String yaml =
        LINE
            + "participants: [{kind: tracer, name: dye, initial: 1 kg/m3, injected: {I: 1 kg/m3}}]\n";
    try (Simulation run = Simulation.load(save(yaml, transport))) {
      run.run();

      assertThat(run.field("dye-concentration").values())
          .containsExactly(DoubleStream.generate(() -> 1).limit(50).toArray(), within(1e-9));
    }
  }

  /** Makes the oil 40 times as viscous beyond the first cell. */
  private record Thickener(Port.Output port) implements Participant {
    @Override
    public List<Port> ports() {
      return List.of(port);
    }

    @Override
    public void begin(Step step, Outputs out) {
      out.put(port.name(), IntStream.range(0, 50).mapToDouble(at -> at == 0 ? 1 : 40).toArray());
    }

    @Override
    public Outcome solve(Step step, Inputs in, Outputs out) {
      begin(step, out);
      return Outcome.solved();
    }

    @Override
    public void accept(Step step) {}

    @Override
    public Snapshot snapshot() {
      return new Snapshot(Map.of());
    }

    @Override
    public void restore(Snapshot snapshot) {}
  }

  @ParameterizedTest
  @ValueSource(strings = {UPWIND, SHARP})
  void stepsFollowTheViscosityOfAPlugIn(String transport) throws IOException {
    ParticipantFactory thickener =
        new ParticipantFactory() {
          @Override
          public String kind() {
            return "thickener";
          }

          @Override
          public Participant create(Setup setup) {
            return new Thickener(ReservoirPorts.viscosityFactor(Component.OIL, setup.grid()));
          }
        };
    String stiff =
        LINE.replaceAll("\\de-\\d 1/bar", "1e-9 1/bar").replace("100 m3/day", "2 m3/day");
    String yaml = stiff.replace("60 day", "3000 day") + "participants: [{kind: thickener}]\n";

    double[] end = saturations(yaml, transport, thickener).get(3);

    assertThat(IntStream.range(2, 50).filter(at -> end[at] > end[at - 1])).isEmpty();
    assertThat(Arrays.stream(end).sum() / 50 - 0.2)
        .isCloseTo(Exact.welgeRecovery(200, 0.6, 0.6), withinPercentage(3));
  }

  @Test
  void aProgramChangesControlsBetweenSteps() throws IOException {
    try (Simulation run = Simulation.load(save(LINE, SHARP))) {
      run.step();
      run.control(
          "I", Control.injector(Component.WATER, 900 * BAR).withRate(Component.WATER, 50 / DAY));
      run.step();
      run.shut("I");
      run.step();

      assertThat(run.well("I").injected(Component.WATER)).isCloseTo(3000, within(1e-6));
      assertThat(run.field("water-saturation").at(50, 1, 1)).isCloseTo(0.2, within(1e-3));
    }
  }

  /** A five-spot between two pressures, whose rate triples as the water spreads. */
  @Test
  void defaultStepsFindTheBreakthrough() throws IOException {
    String yaml =
        LINE.replace("[50, 1, 1], size: [500 m, 10 m", "[16, 16, 1], size: [100 m, 100 m")
            .replace("[50, 1]", "[16, 16]")
            .replace("water-rate: 100 m3/day", "bhp: 205 bar")
            .replace("60 day, reports: 3", "130 day");
    SummaryTable usual = run(yaml, SHARP).summary();
    SummaryTable fine = run(yaml + "coupling: {fixed-step: 0.25 day}\n", SHARP).summary();

    assertThat(fine.last("FWPT")).isPositive();
    double early = (usual.last("FWPT") - fine.last("FWPT")) / fine.last("FWPR");
    assertThat(early).as("days").isCloseTo(0, within(0.02 * 130));
  }

  @Test
  void subdomainsAreRefused() throws IOException {
    Path out = folder.resolve("out");
    Path file = save(LINE, SHARP);

    for (String options : List.of("--subdomains 2", "--join 127.0.0.1:25599 --min-nodes 2")) {
      DeckRun run = DeckRun.of(file, out, options.split(" "));
      assertThat(run.exitCode()).isEqualTo(2);
      assertThat(run.err()).contains("second-order", "cannot run on subdomains", "--subdomains 1");
    }
    assertThat(out).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({"SWATINIT, a case with gas", "DUALFAULT, fractured rock"})
  void otherModelsAreRefusedWithTheSchemesThatFit(String deck, String cause) throws IOException {
    String yaml = "format: 1\ndeck: " + DECKS.resolve(deck + ".DATA") + "\n";

    Invocation sharp = Invocation.of("check", save(yaml, SHARP));
    Invocation upwind = Invocation.of("check", save(yaml, UPWIND));

    assertThat(List.of(sharp.exitCode(), upwind.exitCode())).containsOnly(2);
    assertThat(sharp.out() + sharp.err()).contains("case.yaml:3", cause, "fits this model: upwind");
    assertThat(upwind.out() + upwind.err()).contains(cause, "Use implicit steps");
  }

  @Test
  void aSchemeThatWouldCrawlSaysSo() throws IOException {
    String yaml =
        TWO_ROCKS.replace("0.1 bar", "100 bar").replace("18 m", "0.6 m")
            + "initial: {pressure: 100 bar}\nschedule: [{duration: 3000 day}]\n";

    Invocation upwind = Invocation.of("check", save(yaml, UPWIND));
    Invocation sharp = Invocation.of("check", save(yaml, SHARP));

    assertThat(upwind.out() + upwind.err()).contains("capillarity will take", "second-order");
    assertThat(sharp.out() + sharp.err()).doesNotContain("capillarity");
  }
}
