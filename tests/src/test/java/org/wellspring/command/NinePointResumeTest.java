package org.wellspring.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wellspring.run.Cases;
import org.wellspring.scenario.Case;
import org.wellspring.testing.DeckRun;

class NinePointResumeTest {
  @TempDir Path scratch;

  @ParameterizedTest
  @CsvSource({"implicit, 9p2s, 2", "explicit, 9p1s, 1"})
  void aResumedRunWritesTheSameFiles(String steps, String variant, int subdomains)
      throws IOException {
    Files.writeString(scratch.resolve("CASE.DATA"), Decks.FLOOD.replace("2*60 /", "24*5 /"));
    Path file =
        Files.writeString(
            scratch.resolve("case.yaml"),
            "format: 1\ndeck: CASE.DATA\ntransport: {scheme: nine-point, steps: %s, variant: %s}"
                .formatted(steps, variant));
    Case subject = Cases.read(file).found().orElseThrow();
    Path out = scratch.resolve("out");
    String parts = Integer.toString(subdomains);
    Resumption.run(subject, out, Resumption.FRESH, subdomains, Resumption.afterReport(subject, 12));

    DeckRun resumed = DeckRun.of(file, out, "--resume", "--threads", "2", "--subdomains", parts);
    DeckRun whole =
        DeckRun.of(file, scratch.resolve("whole"), "--threads", "2", "--subdomains", parts);

    assertThat(resumed.completed().err()).contains("Resuming");
    Resumption.assertSameFiles(out, whole.completed().directory());
  }
}
