package org.wellspring.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.wellspring.coupling.plan.Attempt;
import org.wellspring.coupling.plan.RunListener;
import org.wellspring.run.CaseRun;
import org.wellspring.run.Checkpointing;
import org.wellspring.run.Ending;
import org.wellspring.run.Engine;
import org.wellspring.scenario.Case;

/** Runs that break off on purpose, and the comparison of their files with a whole run's. */
final class Resumption {
  /** A checkpoint after every step. */
  static final Checkpointing FRESH = new Checkpointing(0, false);

  static final Checkpointing AGAIN = new Checkpointing(0, true);

  /** What differs between two runs of one case: the seconds, and the actors' order by them. */
  private static final String TIMINGS =
      "\"(wallSeconds|seconds|checkpoints|checkpointSeconds)\" ?: ?[-+.\\deE]+|\"actors\":\\[[^]]*]";

  private Resumption() {}

  /** The solver is at most four reports ahead, so a checkpoint is saved within every six. */
  static Predicate<Attempt> afterReport(Case subject, int count) {
    return attempt -> attempt.start() >= subject.periods().get(count - 1).end();
  }

  /** Runs until an attempt that the test picks, where writing seems to fail. */
  static Ending run(Case subject, Path directory, Checkpointing options, Predicate<Attempt> last)
      throws IOException {
    return run(subject, directory, options, 1, last);
  }

  static Ending run(
      Case subject, Path directory, Checkpointing options, int subdomains, Predicate<Attempt> last)
      throws IOException {
    RunListener breaker =
        new RunListener() {
          @Override
          public void onAttempt(Attempt attempt) {
            if (last.test(attempt)) {
              throw new UncheckedIOException(new IOException("broken off"));
            }
          }
        };
    try (Engine engine = new Engine(2)) {
      return new CaseRun(subject, List.of(), directory, System.nanoTime())
          .with(options)
          .on(engine, subdomains, breaker);
    }
  }

  /** Every file but the log, by its name from the directory, without timings. */
  static Map<String, String> files(Path directory) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(directory)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String name = directory.relativize(file).toString();
        String content = Files.readString(file, StandardCharsets.ISO_8859_1);
        boolean timed = name.equals("run.json") || name.equals("report.html");
        contents.put(name, timed ? content.replaceAll(TIMINGS, "") : content);
      }
    }
    contents.remove("run.log");
    return contents;
  }

  static void assertSameFiles(Path resumed, Path whole) throws IOException {
    Map<String, String> expected = files(whole);
    Map<String, String> actual = files(resumed);
    assertThat(actual.keySet()).contains("summary.csv", "report.html").isEqualTo(expected.keySet());
    assertThat(
            expected.keySet().stream()
                .filter(name -> !Objects.equals(expected.get(name), actual.get(name))))
        .as("the files that differ")
        .isEmpty();
  }
}
