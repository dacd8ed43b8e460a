package org.wellspring.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.wellspring.testing.Json;
import org.wellspring.testing.SummaryTable;

class SignalTest {
  @Test
  @Timeout(120)
  void sigtermKeepsTheResultsSoFarInTheDefaultDirectory(@TempDir Path scratch) throws Exception {
    Files.writeString(scratch.resolve("LONG.DATA"), Decks.FLOOD.replace("2*60 /", "50000*0.1 /"));
    Path out = scratch.resolve("LONG.out");
    Path err = scratch.resolve("stderr");
    Process process = Forked.start(scratch, "run", "LONG.DATA");
    try {
      while (process.isAlive() && out.resolve("summary.csv").toFile().length() < 2000) {
        Thread.sleep(10);
      }
      process.destroy();
      assertThat(process.waitFor()).as(Files.readString(err)).isEqualTo(143);
    } finally {
      process.destroyForcibly();
    }

    Json json = Json.read(out.resolve("run.json"));
    assertThat(json.text("status")).isEqualTo("failed");
    assertThat(SummaryTable.read(out.resolve("summary.csv")).rowCount())
        .isPositive()
        .isEqualTo((int) json.number("reports"));
    assertThat(err).content().contains("cancelled", "LONG.out").doesNotContain("\tat ");
  }
}
