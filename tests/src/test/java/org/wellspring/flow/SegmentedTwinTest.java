package org.wellspring.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wellspring.deck.DeckReader;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.segment.Segment;
import org.wellspring.physics.segment.Segments;
import org.wellspring.physics.well.Completion;
import org.wellspring.physics.well.Well;
import org.wellspring.physics.well.WellSetting;
import org.wellspring.scenario.Scenario;

/** Gives every well of a deck one segment for each connection, whatever its controls. */
class SegmentedTwinTest {
  private static Scenario deck(String name) {
    return DeckReader.read(Path.of("src/test/resources/flow", name + ".DATA"))
        .scenario()
        .orElseThrow();
  }

  private static Scenario segmented(Scenario plain, double diameter, boolean losses) {
    return plain
        .copy()
        .wells(
            plain.wells().stream()
                .map(
                    well ->
                        new Well(
                            well.name(),
                            well.settings().stream()
                                .map(setting -> segmented(setting, diameter, losses))
                                .toList()))
                .toList())
        .build();
  }

  private static WellSetting segmented(WellSetting old, double diameter, boolean losses) {
    double area = Math.PI * diameter * diameter / 4;
    List<Segment> segments =
        new ArrayList<>(
            List.of(
                new Segment(1, 1, -1, 0, old.referenceDepth(), diameter, 1e-4, area, 1e-5, null)));
    List<Completion> completions = new ArrayList<>();
    for (Completion completion : old.completions()) {
      int index = segments.size();
      segments.add(
          new Segment(
              index + 1,
              1,
              index - 1,
              50 * index,
              completion.depth(),
              diameter,
              1e-4,
              area,
              losses ? 50 * area : 1e-3,
              null));
      completions.add(completion.placed(index, 50 * index, completion.depth()));
    }
    return new WellSetting(
        old.from(),
        old.group(),
        old.status(),
        old.referenceDepth(),
        old.crossFlow(),
        completions,
        new Segments(segments, losses, losses),
        old.control(),
        old.efficiency(),
        old.observed(),
        old.guide(),
        old.economics());
  }

  private static double total(Solution run, Phase phase) {
    return run.scenario().wells().stream()
        .mapToDouble(well -> run.well(well.name(), run.last()).produced()[phase.ordinal()])
        .sum();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"CROSSFLOW", "GASCAP", "CONDENSATE", "GROUPPROD", "UPTIME", "HISTORY", "ECONOMIC"})
  void withoutLossesItIsTheOrdinaryWellAndWithThemItStillBalances(String name) {
    Solution plain = Solution.of(deck(name));
    Solution ideal = Solution.of(segmented(deck(name), 0.1, false));
    Solution narrow = Solution.of(segmented(deck(name), 0.03, true));
    for (Well well : ideal.scenario().wells()) {
      // Its segments hold a few litres, so more than that would be a leak that the balance hides.
      assertThat(Arrays.copyOf(ideal.well(well.name(), ideal.last()).stored(), 2))
          .containsOnly(new double[] {0}, within(0.05));
    }
    assertThat(total(ideal, Phase.OIL)).isCloseTo(total(plain, Phase.OIL), withinPercentage(0.5));
    assertThat(ideal.massBalanceError()).isLessThan(1e-10);
    assertThat(narrow.massBalanceError()).isLessThan(1e-10);
    assertThat(narrow.result().couplingIterations())
        .isLessThan(3 * plain.result().couplingIterations());
  }
}
