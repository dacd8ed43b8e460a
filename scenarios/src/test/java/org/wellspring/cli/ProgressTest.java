package org.wellspring.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.wellspring.coupling.plan.Attempt;
import org.wellspring.results.Timeline;
import org.wellspring.run.Cases;

class ProgressTest {
  private final Timeline timeline = new Timeline(Cases.read("waterflood").scenario().orElseThrow());
  private final StringWriter screen = new StringWriter();
  private long nanos;

  @Test
  void aTerminalGetsABarWithDateAndTimeLeft() {
    Progress progress = progress(true);
    nanos = 7_000_000_000L;
    progress.onAttempt(stepTo(0.05));
    nanos += 40_000_000_000L;
    progress.onAttempt(stepTo(0.25));

    assertThat(screen.toString())
        .endsWith("\r[#######.....................] 25%  2031-01-01  2 min 30 s left");
    progress.clear();
    assertThat(screen.toString()).matches("(?s).*left\r +\r");
  }

  @Test
  void aFileGetsAFewPlainLines() {
    Progress progress = progress(false);
    for (int step = 1; step <= 1000; step++) {
      progress.onAttempt(stepTo(step / 1000.0));
    }

    assertThat(screen.toString().lines()).hasSize(4).noneMatch(line -> line.contains("#"));
  }

  @Test
  void aRecoveryTakesTheBarsPlace() {
    Progress progress = progress(true);
    progress.onAttempt(stepTo(0.05));

    progress.onRecovery("a node was lost");

    assertThat(screen.toString()).matches("(?s)\r\\[#.*\r +\ra node was lost\\R");
  }

  private Progress progress(boolean interactive) {
    PrintWriter writer = new PrintWriter(screen);
    return new Progress(timeline, new Terminal(writer, writer, interactive), () -> nanos);
  }

  private Attempt stepTo(double share) {
    return new Attempt(0, share * timeline.end(), 1, 0, 0, Optional.empty());
  }
}
