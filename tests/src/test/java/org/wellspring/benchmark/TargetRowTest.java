package org.wellspring.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.wellspring.benchmark.timing.Effort;
import org.wellspring.benchmark.timing.Sample;
import org.wellspring.benchmark.timing.Series;
import org.wellspring.testing.Agreement;

class TargetRowTest {
  private static Series series(double seconds, double megabytes) {
    return new Series("any", List.of(new Sample(seconds, megabytes)), new Effort(1, 0, 1, 1));
  }

  private static TargetRow row(Series ours, TargetRow.Goal goal, double totalsError) {
    return new TargetRow(
        "case",
        ours,
        Optional.of(series(10, 100)),
        goal,
        Optional.of(new Agreement.Difference("FOPT", totalsError)));
  }

  @Test
  void speedCountsOnlyWithAccuracy() {
    TargetRow.Goal goal = new TargetRow.Goal.Faster(4);
    assertThat(row(series(2, 100), goal, 0.9).markdown()).contains("5.00 times as fast", "| met |");
    assertThat(row(series(3, 100), goal, 0.9).markdown()).contains("| missed |");
    assertThat(row(series(2, 100), goal, 1.1).markdown()).contains("missed: inaccurate");
  }

  @Test
  void aLargerModelMustKeepToBothTimeAndMemory() {
    TargetRow.Goal goal = new TargetRow.Goal.Within(15, 1500);
    assertThat(row(series(140, 1400), goal, 0).missed()).isFalse();
    assertThat(row(series(160, 1400), goal, 0).missed()).isTrue();
    assertThat(row(series(140, 1600), goal, 0).missed()).isTrue();
  }
}
