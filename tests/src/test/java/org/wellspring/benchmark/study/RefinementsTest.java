package org.wellspring.benchmark.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wellspring.verify.Comparison;

class RefinementsTest {
  private record Order(String name, double got) implements Refinement {
    @Override
    public String description() {
      return "an order of convergence";
    }

    @Override
    public List<Comparison> run(Path directory, PrintWriter out) {
      return List.of(new Comparison("order", 2, got, 0.1));
    }
  }

  @TempDir Path results;
  private final StringWriter text = new StringWriter();

  private int run(String... names) throws IOException {
    PrintWriter out = new PrintWriter(text, true);
    return new Refinements(List.of(new Order("second", 1.95), new Order("first", 1)))
        .run(List.of(names), results, out, out);
  }

  @Test
  void onlyTheChosenStudyRuns() throws IOException {
    assertThat(run("second")).isZero();
    assertThat(text.toString()).contains("1.95", "ok").doesNotContain("first");
  }

  @Test
  void oneMissFailsTheCommand() throws IOException {
    assertThat(run("all")).isEqualTo(1);
    assertThat(text.toString()).contains("ok", "FAILED");
  }

  @Test
  void anUnknownNameRunsNothing() throws IOException {
    assertThat(run("second", "frist")).isEqualTo(2);
    assertThat(text.toString()).contains("there is no study frist").doesNotContain("ok");
  }
}
