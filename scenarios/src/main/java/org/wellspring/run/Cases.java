package org.wellspring.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wellspring.deck.DeckReader;
import org.wellspring.input.Origin;
import org.wellspring.input.Problem;
import org.wellspring.results.summary.Selection;
import org.wellspring.scenario.Reading;

/** Finds and reads the case that a user names. A file wins over an example of the same name. */
public final class Cases {
  private Cases() {}

  /** Reads a deck or an example. The problems include the summary requests that cannot be met. */
  public static Reading read(String name) {
    try {
      Path file = Path.of(name);
      Optional<Example> example = Example.named(name);
      if (example.isPresent() && !Files.isRegularFile(file)) {
        return read(example.get());
      }
      if (Files.isDirectory(file)) {
        return refusal(name, "this is a directory", "Name the deck inside it");
      }
      if (!Files.exists(file)) {
        return refusal(
            name,
            "there is no such file or example",
            "Check the path, or list the examples with 'wellspring examples'");
      }
      return read(file);
    } catch (InvalidPathException e) {
      return refusal(name, "this is not a valid path", "Check its characters and the locale");
    } catch (IOException e) {
      return refusal(
          name,
          "the example cannot be unpacked: " + FileErrors.describe(e),
          "Copy it to a directory with 'wellspring examples NAME DIR'");
    }
  }

  /** Reads a deck. The problems include the summary requests that cannot be met. */
  public static Reading read(Path file) {
    Reading reading = DeckReader.read(file);
    List<Problem> problems = new ArrayList<>(reading.problems());
    if (reading.scenario().isPresent()) {
      problems.addAll(new Selection(reading.scenario().get()).warnings());
    }
    return new Reading(reading.scenario(), problems);
  }

  private static Reading read(Example example) throws IOException {
    Path directory = Files.createTempDirectory("wellspring");
    Path file = example.copyTo(directory);
    try {
      return read(file);
    } finally {
      Files.delete(file);
      Files.delete(directory);
    }
  }

  /** Where a case's results go by default: {@code <stem>.out} in the current directory. */
  public static Path defaultDirectory(String name) {
    String file = String.valueOf(Path.of(name).getFileName());
    int dot = file.lastIndexOf('.');
    return Path.of((dot > 0 ? file.substring(0, dot) : file) + ".out");
  }

  private static Reading refusal(String name, String cause, String remedy) {
    return new Reading(
        Optional.empty(), List.of(Problem.error(new Origin(name, 0, ""), cause, remedy)));
  }
}
