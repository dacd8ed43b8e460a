package org.wellspring.results.summary;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.group.Group;
import org.wellspring.physics.group.GroupTree;
import org.wellspring.physics.group.Groups;
import org.wellspring.physics.segment.Segments;
import org.wellspring.physics.well.Economics;
import org.wellspring.physics.well.Efficiency;
import org.wellspring.physics.well.Guide;
import org.wellspring.physics.well.Observed;
import org.wellspring.physics.well.Well;
import org.wellspring.physics.well.WellControl;
import org.wellspring.physics.well.WellReport;
import org.wellspring.physics.well.WellSetting;
import org.wellspring.results.Moment;
import org.wellspring.run.Cases;
import org.wellspring.scenario.Scenario;
import org.wellspring.scenario.Transfer;
import org.wellspring.scenario.Transport;

/** One well at half efficiency, in a group at 0.8 that moves from one parent to another. */
class WellBooksTest {
  private static final int OIL = Phase.OIL.ordinal();

  private final Scenario base = Cases.read("waterflood").scenario().orElseThrow();
  private final double first = base.periods().get(0).end();
  private final double second = base.periods().get(1).end();
  private final WellBooks books = new WellBooks(scenario());

  @Test
  void ratesTakeTheFactorsBelowAGroupAndTotalsTakeAll() {
    advance(0, first, WellReport.Mode.OIL, 10, 700);

    assertThat(flows(Level.WELL, "P").rate(Ledger.PRODUCED, OIL)).isEqualTo(10);
    assertThat(flows(Level.GROUP, "PAD").rate(Ledger.PRODUCED, OIL)).isEqualTo(5);
    assertThat(flows(Level.GROUP, "OLD").rate(Ledger.PRODUCED, OIL)).isEqualTo(4);
    assertThat(flows(Level.FIELD, "").rate(Ledger.OBSERVED_PRODUCED, OIL)).isEqualTo(8);
    assertThat(flows(Level.WELL, "P").rate(Ledger.OBSERVED_INJECTED, OIL)).isZero();
    assertThat(flows(Level.GROUP, "PAD").total(Ledger.PRODUCED, OIL)).isEqualTo(700);
    assertThat(flows(Level.WELL, "P").total(Ledger.OBSERVED_PRODUCED, OIL)).isEqualTo(8 * first);
  }

  @Test
  void aGroupThatMovesLeavesItsPastBehindAndAShutWellHasNoHistory() {
    advance(0, first, WellReport.Mode.OIL, 10, 700);
    advance(1, second, WellReport.Mode.SHUT, 0, 1000);

    assertThat(flows(Level.GROUP, "OLD").total(Ledger.PRODUCED, OIL)).isEqualTo(700);
    assertThat(flows(Level.GROUP, "NEW").total(Ledger.PRODUCED, OIL)).isEqualTo(300);
    assertThat(flows(Level.FIELD, "").total(Ledger.PRODUCED, OIL)).isEqualTo(1000);
    assertThat(flows(Level.FIELD, "").total(Ledger.OBSERVED_PRODUCED, OIL)).isEqualTo(8 * first);
  }

  private Flows flows(Level level, String name) {
    return books.of(new Subject(level, name, 0, 0));
  }

  private void advance(int period, double time, WellReport.Mode mode, double rate, double total) {
    double[] none = new double[4];
    WellReport report =
        new WellReport(
            mode, 0, new double[] {0, rate, 0, 0}, none, new double[] {0, total, 0, 0}, none);
    books.advance(new Moment(period, time, base.initial(), List.of(report)));
  }

  private Scenario scenario() {
    WellSetting setting =
        new WellSetting(
            0,
            "PAD",
            WellSetting.Status.OPEN,
            0,
            true,
            List.of(),
            Segments.NONE,
            new WellControl.Producer(Map.of(), 0),
            new Efficiency(0.5, 0.4),
            new Observed(0, 20, 0, 0),
            Guide.POTENTIAL,
            Economics.NONE);
    return new Scenario(
        base.name(),
        base.title(),
        base.units(),
        base.start(),
        base.geometry(),
        base.rock(),
        base.initial(),
        List.of(new Well("P", List.of(setting))),
        new Groups(List.of(tree(0, "OLD"), tree(first, "NEW"))),
        base.dissolution(),
        base.periods(),
        base.output(),
        base.coupling(),
        List.of(),
        List.of(),
        Transfer.STANDARD,
        Transport.UPWIND);
  }

  private static GroupTree tree(double from, String parent) {
    return new GroupTree(
        from,
        Stream.of(
                new Group("FIELD", "", 1),
                new Group(parent, "FIELD", 1),
                new Group("PAD", parent, 0.8))
            .collect(Collectors.toMap(Group::name, group -> group)));
  }
}
