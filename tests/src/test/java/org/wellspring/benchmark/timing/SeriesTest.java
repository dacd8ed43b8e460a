package org.wellspring.benchmark.timing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SeriesTest {
  @Test
  void summarisesRunsAndFlowsAttempts() {
    Effort effort =
        Effort.ofFlow(
            List.of(
                "  Time(day)  TStep(day) Lins NewtIt LinIt Conv",
                "          0           1    7      6    21    1",
                "          1           9   21     20   100    0",
                "          1           3    5      4    18    1"));
    List<Sample> samples =
        List.of(new Sample(9, 10), new Sample(1, 30), new Sample(4, 20), new Sample(2, 20));

    assertThat(new Series("Flow", samples, effort).row().split(" +"))
        .containsExactly("Flow", "3.00", "1.00", "9.00", "30", "2", "1", "30", "139");
  }
}
