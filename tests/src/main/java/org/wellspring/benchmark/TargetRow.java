package org.wellspring.benchmark;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.wellspring.benchmark.timing.Series;
import org.wellspring.testing.Agreement;

/**
 * One line of the table of speed targets.
 *
 * @param other what Wellspring's time is set against; absent if Flow was left out
 * @param worst the column nearest to its limit in any run; absent if the deck has no reference
 */
record TargetRow(
    String label,
    Series ours,
    Optional<Series> other,
    Goal goal,
    Optional<Agreement.Difference> worst) {
  static final String HEADER =
      "| Case | Wellspring | Against | Ratio | Target | Verdict | Peak memory, and the other's"
          + " | Steps / iterations, and the other's | Worst column |\n"
          + "|---".repeat(9)
          + "|";

  /** What a row must reach. */
  sealed interface Goal {
    /** At least so many times as fast as the other. */
    record Faster(double times) implements Goal {}

    /** At most so many times as long as the other, in at most so much memory. */
    record Within(double times, double megabytes) implements Goal {}
  }

  /** Speed does not count without accuracy. */
  boolean missed() {
    return !accurate() || other.filter(series -> !reaches(series)).isPresent();
  }

  private boolean accurate() {
    return worst.map(Agreement.Difference::holds).orElse(true);
  }

  private boolean reaches(Series against) {
    return goal instanceof Goal.Within most
        ? ratio(against) <= most.times() && ours.megabytes() <= most.megabytes()
        : ratio(against) >= ((Goal.Faster) goal).times();
  }

  private double ratio(Series against) {
    double speedUp = against.medianSeconds() / ours.medianSeconds();
    return goal instanceof Goal.Faster ? speedUp : 1 / speedUp;
  }

  String markdown() {
    String ratio = goal instanceof Goal.Faster ? "%.2f times as fast" : "%.2f times as long";
    return "| "
        + String.join(
            " | ",
            label,
            ours.time(),
            other.map(series -> series.simulator() + ": " + series.time()).orElse("not run"),
            other.map(series -> String.format(Locale.ROOT, ratio, ratio(series))).orElse(""),
            goal instanceof Goal.Within most
                ? String.format(
                    Locale.ROOT, "at most %.1f, in %.0f MB", most.times(), most.megabytes())
                : String.format(Locale.ROOT, "at least %.1f", ((Goal.Faster) goal).times()),
            verdict(),
            ofBoth(series -> Math.round(series.megabytes()) + " MB"),
            ofBoth(series -> series.effort().steps() + " / " + series.effort().iterations()),
            worst.map(Agreement.Difference::text).orElse("no reference"))
        + " |";
  }

  private String verdict() {
    if (missed()) {
      return accurate() ? "missed" : "missed: inaccurate";
    }
    return other.isPresent() ? "met" : "not judged";
  }

  private String ofBoth(Function<Series, String> figure) {
    return figure.apply(ours) + other.map(series -> ", " + figure.apply(series)).orElse("");
  }
}
