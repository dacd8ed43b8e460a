package org.wellspring.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wellspring.testing.DeckRun;

class SteadyAquiferTest {
  @Test
  void takesLongStepsOnceTheFlowIsSteady(@TempDir Path scratch) throws IOException {
    Path file =
        Files.writeString(
            scratch.resolve("aquifer.yaml"),
            """
        format: 1
        grid: {kind: cartesian, cells: [20, 13, 1], size: [100 m, 65 m, 10 m], top: 10 m}
        rock: {porosity: 0.25, permeability: 10 D, compressibility: 5e-4 1/bar}
        fluid: {water: {density: 1000 kg/m3, viscosity: 1 cP, compressibility: 4.5e-5 1/bar}}
        initial: {pressure: 3 bar}
        boundaries:
          upland: {side: x-min, flux: 0.1 m/day}
          valley: {side: x-max, pressure: 3 bar}
        wells:
          FEED: {type: injector, cell: [5, 7], water-rate: 50 m3/day}
          PUMP: {type: producer, cell: [16, 7], water-rate: 100 m3/day}
        schedule: [{duration: 30 day, reports: 6}]
        """);

    DeckRun run = DeckRun.of(file, scratch.resolve("out")).completed();

    assertThat(run.json().number("steps")).isLessThan(40);
  }
}
