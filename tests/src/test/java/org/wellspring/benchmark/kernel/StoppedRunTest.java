package org.wellspring.benchmark.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class StoppedRunTest {
  private static final Path EXAMPLES = Path.of("../scenarios/src/main/resources/examples");

  @Test
  void aRewoundSweepRepeatsThatOfTheRun() throws IOException {
    for (String deck : new String[] {"WATERFLOOD.DATA", "GAS_INJECTION.DATA"}) {
      try (StoppedRun run = new StoppedRun(EXAMPLES.resolve(deck), 3, 2)) {
        assertThat(run.repeats()).isTrue();
        run.useOneThread(true);
        assertThat(run.repeats()).isTrue();
      }
    }
  }
}
