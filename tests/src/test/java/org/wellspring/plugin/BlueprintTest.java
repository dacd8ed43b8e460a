package org.wellspring.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wellspring.actors.wire.RecordCodec;
import org.wellspring.coupling.plan.Member;
import org.wellspring.coupling.plan.Plan;
import org.wellspring.participant.Participant;
import org.wellspring.participant.Workers;
import org.wellspring.physics.rock.SaturationFunctions;
import org.wellspring.physics.rock.SaturationValues;
import org.wellspring.plugins.Factories;
import org.wellspring.run.Cases;
import org.wellspring.run.Example;
import org.wellspring.scenario.Scenario;
import org.wellspring.wiring.Plans;

/** The flow of every own deck and example, built without its files. */
class BlueprintTest {
  private static final Factories BUILT_IN = Factories.builtIn();
  private static final String DECKS = "src/test/resources/flow/";

  private static final List<String> SAMPLE =
      List.of(
          DECKS + "CONDENSATE.DATA",
          DECKS + "DUALGAS.DATA",
          DECKS + "SCALE_THREE_POINT.DATA",
          DECKS + "SWATINIT.DATA",
          "second-order");

  private static final Map<String, Scenario> CASES = new TreeMap<>();

  @BeforeAll
  static void read() throws IOException {
    try (Stream<Path> files = Files.list(Path.of(DECKS))) {
      files
          .map(file -> DECKS + file.getFileName())
          .filter(name -> name.endsWith(".DATA"))
          .forEach(name -> CASES.put(name, Cases.read(name).scenario().orElseThrow()));
    }
    for (String name : Example.labels()) {
      if (Cases.read(name).found().orElseThrow() instanceof Scenario scenario) {
        CASES.put(name, scenario);
      }
    }
  }

  @AfterAll
  static void forget() {
    CASES.clear();
  }

  static Collection<String> cases() {
    return CASES.keySet();
  }

  static Collection<String> sample() {
    return Rebuilt.ALL ? cases() : SAMPLE;
  }

  private static int[] counts(Scenario scenario) {
    return Plans.refusal(scenario, 3).isEmpty() ? new int[] {1, 3} : new int[] {1};
  }

  @ParameterizedTest
  @MethodSource("cases")
  void aMessageGivesTheSamePortsAndState(String name) {
    for (int subdomains : counts(CASES.get(name))) {
      Plan plan = Plans.of(CASES.get(name), Workers.SERIAL, subdomains);
      assertThat(Rebuilt.stayingKinds(plan))
          .doesNotContain("pressure", "transport", "exchange", "tracer");
      Iterator<Member> twins = Rebuilt.of(plan, BUILT_IN).members().iterator();
      for (Member member : plan.members()) {
        Participant twin = twins.next().participant();
        assertThat(RecordCodec.encode(twin.ports()))
            .isEqualTo(RecordCodec.encode(member.participant().ports()));
        Rebuilt.assertSameBits(
            member.name(), twin.snapshot().arrays(), member.participant().snapshot().arrays());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("sample")
  void aMessageGivesTheSameReports(String name) {
    for (int subdomains : counts(CASES.get(name))) {
      Rebuilt.assertSameReports(
          () -> Plans.of(CASES.get(name), Workers.SERIAL, subdomains), BUILT_IN);
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void restrictedCurvesAreThoseOfTheirCellsAndHoldNoOthers(String name) {
    SaturationFunctions whole = CASES.get(name).reservoir().curves();
    int count = CASES.get(name).reservoir().grid().cellCount();
    int[] cells = IntStream.range(0, 40).map(at -> (count - 1) * (39 - at) / 39).toArray();
    SaturationFunctions part = whole.restrictedTo(cells);
    for (int at = 0; at < cells.length; at++) {
      assertThat(values(part, at)).isEqualTo(values(whole, cells[at]));
    }
    SaturationFunctions crowd = whole.restrictedTo(new int[10_000]);
    assertThat(RecordCodec.encode(crowd.restrictedTo(new int[1])))
        .hasSameSizeAs(RecordCodec.encode(whole.restrictedTo(new int[1])));
  }

  private static double[] values(SaturationFunctions curves, int cell) {
    SaturationValues at = new SaturationValues();
    curves.evaluate(cell, 0.45, 0.2, at);
    return new double[] {
      at.krw,
      at.kro,
      at.krg,
      at.pcow,
      at.pcgo,
      curves.minWater(cell),
      curves.maxWater(cell),
      curves.minGas(cell),
      curves.maxGas(cell),
      curves.region(cell)
    };
  }
}
