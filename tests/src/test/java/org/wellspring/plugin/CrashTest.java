package org.wellspring.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wellspring.testing.DeckRun;

/** A plug-in throws late in a run whose wells have closed at their economic limits. */
class CrashTest {
  private static final String SOURCE =
      """
      import java.util.*;
      import org.wellspring.participant.*;

      public class Stumbler implements ParticipantFactory {
        int falls;
        public String kind() { return "stumbler"; }
        public List<Parameter> parameters() { return List.of(Parameter.integer("falls", "How often.")); }
        public Participant create(Setup setup) {
          return new Participant() {
            public List<Port> ports() { return List.of(); }
            public Outcome solve(Step step, Inputs in, Outputs out) {
              if (step.index() == 220 && falls++ < setup.parameters().integer("falls")) {
                throw new IllegalStateException("slipped");
              }
              return Outcome.solved();
            }
            public void accept(Step step) {}
            public Snapshot snapshot() { return new Snapshot(Map.of()); }
            public void restore(Snapshot snapshot) {}
          };
        }
      }
      """;

  @TempDir static Path folder;
  private static Path jar;

  @BeforeAll
  static void build() throws IOException {
    jar = Jars.of(folder, "Stumbler", SOURCE);
    Files.copy(Path.of("src/test/resources/flow/ECONOMIC.DATA"), folder.resolve("ECONOMIC.DATA"));
  }

  private static DeckRun run(int falls) throws IOException {
    String yaml =
        "format: 1\ndeck: ECONOMIC.DATA\nparticipants:\n  - {kind: stumbler, falls: "
            + falls
            + "}\n";
    Path file = Jars.write(folder.resolve("falls" + falls + ".yaml"), yaml);
    return DeckRun.of(file, folder.resolve("out" + falls), "--plugin", jar.toString());
  }

  /** The log's lines on steps and wells, without their wall times. */
  private static List<String> story(DeckRun run) {
    return run.log()
        .lines()
        .map(line -> line.replaceFirst("^\\S+ ", ""))
        .filter(line -> line.matches("(INFO step|WARN well) .*"))
        .sorted()
        .toList();
  }

  @Test
  void aPassingCrashLeavesTheSameResultsAndTellsOfNothingTwice() throws IOException {
    DeckRun sound = run(0).completed();
    DeckRun shaken = run(2).completed();
    assertThat(shaken.directory().resolve("summary.csv"))
        .hasSameBinaryContentAs(sound.directory().resolve("summary.csv"));
    assertThat(shaken.log()).containsPattern("(?s)WARN well .*slipped in solve");
    assertThat(story(shaken)).isEqualTo(story(sound));
  }

  @Test
  void aLastingCrashFailsTheRunByName() throws IOException {
    DeckRun run = run(4);
    assertThat(run.exitCode()).isEqualTo(3);
    assertThat(run.err())
        .containsPattern("error: .*participant 'stumbler' threw .*slipped in solve")
        .doesNotContain("\tat ");
    assertThat(run.json().number("steps")).isEqualTo(220);
  }
}
