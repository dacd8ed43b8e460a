package org.wellspring.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.wellspring.deck.DeckReader;
import org.wellspring.input.Origin;
import org.wellspring.input.Problem;
import org.wellspring.participant.Workers;
import org.wellspring.plugins.Factories;
import org.wellspring.results.summary.Selection;
import org.wellspring.scenario.Reading;
import org.wellspring.scenario.Scenario;
import org.wellspring.scenario.Transfer;
import org.wellspring.wiring.ReservoirPlan;
import org.wellspring.wiring.SetupException;
import org.wellspring.yaml.ScenarioReader;

/** Finds and reads the case that a user names. A file wins over an example of the same name. */
public final class Cases {
  private Cases() {}

  /** Reads a case that needs no plug-in. */
  public static Reading read(String name) {
    return read(name, Factories.builtIn());
  }

  /** Reads a deck, a YAML file or an example, whose participants come from these factories. */
  public static Reading read(String name, Factories factories) {
    try {
      Path file = Path.of(name);
      Optional<Example> example = Example.named(name);
      if (example.isPresent() && !Files.isRegularFile(file)) {
        return read(example.get(), factories);
      }
      if (Files.isDirectory(file)) {
        return refusal(name, "this is a directory", "Name the deck or YAML file inside it");
      }
      if (!Files.exists(file)) {
        return refusal(
            name,
            "there is no such file or example",
            "Check the path, or list the examples with 'wellspring examples'");
      }
      return read(file, factories);
    } catch (InvalidPathException e) {
      return refusal(name, "this is not a valid path", "Check its characters and the locale");
    } catch (IOException e) {
      return refusal(
          name,
          "the example cannot be unpacked: " + FileErrors.describe(e),
          "Copy it to a directory with 'wellspring examples NAME DIR'");
    }
  }

  /** Reads a file that needs no plug-in. */
  public static Reading read(Path file) {
    return read(file, Factories.builtIn());
  }

  /** Reads a file named {@code .yaml} or {@code .yml} as a scenario, and any other as a deck. */
  public static Reading read(Path file, Factories factories) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    boolean yaml = name.endsWith(".yaml") || name.endsWith(".yml");
    return checked(yaml ? ScenarioReader.read(file, factories) : DeckReader.read(file));
  }

  /** Adds the summary requests that cannot be met, and what is wrong with the wiring. */
  public static Reading checked(Reading reading) {
    if (reading.scenario().isEmpty()) {
      return reading;
    }
    Scenario scenario = reading.scenario().get();
    List<Problem> problems = new ArrayList<>(reading.problems());
    problems.addAll(new Selection(scenario).warnings());
    if (!scenario.extensions().isEmpty() || !scenario.transfer().equals(Transfer.STANDARD)) {
      try {
        ReservoirPlan.of(scenario, Workers.SERIAL);
      } catch (SetupException e) {
        problems.addAll(e.problems());
        return new Reading(Optional.empty(), problems);
      }
    }
    return new Reading(reading.scenario(), problems);
  }

  /** Reads an example, whatever files there are. */
  public static Reading read(Example example, Factories factories) throws IOException {
    Path directory = Files.createTempDirectory("wellspring");
    try {
      return read(example.copyTo(directory), factories);
    } finally {
      try (Stream<Path> files = Files.walk(directory)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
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
