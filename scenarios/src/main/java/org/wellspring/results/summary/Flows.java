package org.wellspring.results.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.wellspring.physics.well.WellReport;
import org.wellspring.results.Memo;

/** What a set of wells produces and injects. Streams are indexed as in {@link WellReport}. */
final class Flows {
  private static final int STREAMS = WellReport.RESERVOIR + 1;
  private static final List<Ledger> LEDGERS = List.of(Ledger.values());

  private record Member(WellPeriod well, double weight) {}

  private final List<Member> members = new ArrayList<>();
  private final double[][] totals = new double[LEDGERS.size()][STREAMS];

  /** Forgets the wells and keeps the totals. */
  void startPeriod() {
    members.clear();
  }

  /**
   * Adds a well for one period, so that its past stays behind if it moves to another group.
   *
   * @param weight the share of the time that it is at work, as this set sees it
   */
  void add(WellPeriod well, double weight) {
    members.add(new Member(well, weight));
    for (Ledger ledger : LEDGERS) {
      for (int stream = 0; stream < STREAMS; stream++) {
        totals[ledger.ordinal()][stream] += well.volume(ledger, stream);
      }
    }
  }

  void keep(Memo memo, String name) {
    Arrays.setAll(totals, memo.keepAll(name, List.of(totals), double[].class)::get);
  }

  double total(Ledger ledger, int stream) {
    return totals[ledger.ordinal()][stream];
  }

  double rate(Ledger ledger, int stream) {
    return rate(well -> well.rate(ledger, stream));
  }

  /** The weighted sum of some rate of the wells. */
  double rate(ToDoubleFunction<WellPeriod> ofWell) {
    double sum = 0;
    for (Member member : members) {
      sum += member.weight() * ofWell.applyAsDouble(member.well());
    }
    return sum;
  }

  /** The plain sum of some number of the wells. */
  double sum(ToDoubleFunction<WellPeriod> ofWell) {
    double sum = 0;
    for (Member member : members) {
      sum += ofWell.applyAsDouble(member.well());
    }
    return sum;
  }

  /** The report of a well that has never flowed. */
  static WellReport idle() {
    double[] none = new double[STREAMS];
    return new WellReport(WellReport.Mode.SHUT, 0, none, none, none, none);
  }
}
