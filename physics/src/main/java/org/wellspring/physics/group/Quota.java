package org.wellspring.physics.group;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.wellspring.physics.group.Group.Stream;
import org.wellspring.physics.well.WellControl.Rate;
import org.wellspring.physics.well.WellSetting;

/** One limit of one group during an attempt at a step. Rates are indexed by well. */
final class Quota {
  /** The most by which the correction's factor may grow from one iteration to the next. */
  private static final double GROWTH = 10;

  /** A relative excess that is too small to show a trend. */
  private static final double NOISE = 2e-5;

  /** Within this of its target, a quota heeds the gap between the offers and the settled rates. */
  private static final double NEAR = 0.05;

  private static final double MAX_MAKE_UP = 5e-4;

  final Branch branch;
  final Rate kind;

  /** Whether it takes part in the sharing. */
  boolean active;

  private final String group;
  private final double value;
  private final double[] counted;
  private final double @Nullable [] source;
  private double makeUp;
  private double bias;
  private double factor = 1;
  private double lastExcess = Double.NaN;

  Quota(
      GroupTree tree,
      Group group,
      Stream stream,
      GroupLimit limit,
      List<Optional<WellSetting>> wells) {
    this.group = group.name();
    branch = Branch.of(tree, group, stream, wells);
    kind = limit.kind();
    value = limit.value();
    counted =
        weights(
            tree,
            group.name(),
            wells,
            of -> of == stream || (topsUp(stream, limit) && of != Stream.PRODUCTION));
    source =
        limit.source().isEmpty()
            ? null
            : weights(tree, limit.source(), wells, of -> of == Stream.PRODUCTION);
  }

  static boolean topsUp(Stream stream, GroupLimit limit) {
    return stream != Stream.PRODUCTION && limit.kind() == Rate.RESERVOIR;
  }

  private static double[] weights(
      GroupTree tree, String group, List<Optional<WellSetting>> wells, Predicate<Stream> counts) {
    double[] weights = new double[wells.size()];
    for (int well = 0; well < weights.length; well++) {
      WellSetting setting = wells.get(well).orElse(null);
      if (setting != null && counts.test(Stream.of(setting.control()))) {
        weights[well] = tree.weight(setting, group);
      }
    }
    return weights;
  }

  String label() {
    return "group " + group;
  }

  private double sum(double[] weights, double[][] rates) {
    double sum = 0;
    for (int well = 0; well < weights.length; well++) {
      sum += weights[well] * kind.in(rates[well]);
    }
    return sum;
  }

  private double target(double[][] rates) {
    return source == null ? value : value * sum(source, rates) * (1 + makeUp);
  }

  /**
   * Shifts a target that follows production, to make up a shortfall of earlier steps. Only
   * compressibility holds the pressure under such a target, so misses must not add up.
   *
   * @param share the shortfall over what this step is expected to inject
   */
  void makeUp(double share) {
    makeUp = Math.max(-MAX_MAKE_UP, Math.min(MAX_MAKE_UP, share));
  }

  /** The rate that production asks to be injected; zero for a fixed target. */
  double owed(double[][] rates) {
    return source == null ? 0 : value * sum(source, rates);
  }

  double rate(double[][] rates) {
    return sum(counted, rates);
  }

  /** How far the group's rate is above its target, in m3/s. */
  double excess(double[][] rates) {
    return sum(counted, rates) - target(rates);
  }

  /** The same above the rate at which the sharing aims. */
  double surplus(double[][] rates) {
    return excess(rates) - bias;
  }

  /** The size against which either is measured. */
  double scale(double[][] rates) {
    return Math.max(Math.max(sum(counted, rates), target(rates)), Double.MIN_NORMAL);
  }

  /**
   * Moves the aim against the excess of the last iteration's rates, from where the wells' offers
   * now put the group. What held wells give up, those on their pressure limits partly take, and in
   * stiff rock almost wholly; so for a quota that binds, Aitken's rule lengthens the move.
   */
  void correct(double[][] settled, double[][] present, boolean binds) {
    double excess = excess(settled);
    double size = Math.abs(excess) / scale(settled);
    if (!binds || size < NOISE) {
      aimPlainly();
    } else if (!Double.isNaN(lastExcess)) {
      factor = Math.max(1, factor / Math.max(1 - excess / lastExcess, 1 / GROWTH));
    }
    if (binds || size < NEAR) {
      lastExcess = binds && size >= NOISE ? excess : Double.NaN;
      bias = excess(present) - factor * excess;
    }
  }

  /** Aims at the target itself, and forgets the earlier iterations. */
  void aimPlainly() {
    bias = 0;
    factor = 1;
    lastExcess = Double.NaN;
  }
}
