package org.wellspring.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.wellspring.plugins.Factories;
import org.wellspring.scenario.Reading;
import org.wellspring.scenario.Scenario;
import org.wellspring.testing.DeckRun;
import org.wellspring.yaml.ScenarioReader;

/** Saves scenarios in a scratch directory, and reads or runs them. */
record Models(Path scratch) {
  /** Incompressible water in a bar of 100 m by 10 m by 10 m, less its rock and its schedule. */
  static final String BAR =
      """
      format: 1
      gravity: false
      grid: {kind: cartesian, cells: [10, 2, 2], size: [100 m, 10 m, 10 m], growth: [1.2, 2, 3]}
      fluid: {water: {viscosity: 1 cP}}
      initial: {pressure: 200 bar}
      """;

  Path save(String name, String text) {
    try {
      return Files.writeString(scratch.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Reading reading(String yaml) {
    return ScenarioReader.read(save("case.yaml", yaml), Factories.builtIn());
  }

  Scenario read(String yaml) {
    Reading reading = reading(yaml);
    return reading.scenario().orElseThrow(() -> new AssertionError(reading.problems()));
  }

  DeckRun run(String yaml) {
    DeckRun run = DeckRun.of(save("case.yaml", yaml), scratch.resolve("yaml")).completed();
    assertThat(run.json().number("massBalanceError")).isLessThan(1e-10);
    return run;
  }
}
