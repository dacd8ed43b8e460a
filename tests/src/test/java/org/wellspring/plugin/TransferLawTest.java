package org.wellspring.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wellspring.participant.Parameters;
import org.wellspring.reservoir.MatrixBlock;
import org.wellspring.reservoir.TransferLaw;
import org.wellspring.reservoir.TransferLawFactory;
import org.wellspring.simulation.Control;
import org.wellspring.simulation.ScenarioBuilder;
import org.wellspring.simulation.Simulation;
import org.wellspring.testing.DeckRun;

/** Builds the law of docs/fractures.md, and runs that page's scenario with it. */
class TransferLawTest {
  @TempDir Path scratch;

  static String block(String language) throws IOException {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(Files.readString(Path.of("../docs/fractures.md")))
        .results()
        .findFirst()
        .orElseThrow()
        .group(1);
  }

  static Path jar(Path scratch, String source) throws IOException {
    Path project = scratch.resolve("coated");
    Jars.write(project.resolve("src/main/java/Coated.java"), source);
    Jars.write(
        project.resolve(
            "src/main/resources/META-INF/services/" + TransferLawFactory.class.getName()),
        "Coated");
    return Jars.ofProject(project, scratch);
  }

  private DeckRun run(String yaml, String... options) throws IOException {
    return DeckRun.of(
        Files.writeString(scratch.resolve("case.yaml"), yaml), scratch.resolve("out"), options);
  }

  @Test
  void aSkinOfThreeActsAsBlocksOfTwiceTheSize() throws IOException {
    String yaml = block("yaml");
    double plain = run(yaml).completed().summary().last("FOPT");
    double larger =
        run(yaml.replace(
                "{x: 4 m, y: 4 m, z: 10 m}", "{x: 8 m, y: 8 m, z: 20 m}\n  block-height: 10 m"))
            .completed()
            .summary()
            .last("FOPT");
    double coated =
        run(
                yaml + "transfer: {law: coated, skin: 3}",
                "--plugin",
                jar(scratch, block("java")).toString())
            .completed()
            .summary()
            .last("FOPT");
    assertThat(coated).isCloseTo(larger, withinPercentage(1e-6)).isLessThan(0.95 * plain);
  }

  @Test
  void aFactoryThatObjectsStopsTheRunAtItsBlock() throws IOException {
    String source =
        block("java")
            .replace(
                "double skin =",
                "if (true) throw new IllegalArgumentException(\"too thick\"); double skin =");
    DeckRun run =
        run(
            block("yaml") + "transfer: {law: coated, skin: 3}",
            "--plugin",
            jar(scratch, source).toString());
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).containsPattern("case.yaml:\\d+: transfer.*too thick");
  }

  @Test
  void anUnsoundLawFailsTheRunAtItsCell() throws IOException {
    String source = block("java").replace("(1 + skin)", "(1 - skin)");
    DeckRun run =
        run(
            block("yaml") + "transfer: {law: coated, skin: 3}",
            "--plugin",
            jar(scratch, source).toString());
    assertThat(run.exitCode()).isEqualTo(3);
    assertThat(run.err()).contains("exchange", "(1,1,1)", "negative conductance");
  }

  @Test
  void aProgramPassesItsOwnLaw() {
    TransferLawFactory sealed =
        new TransferLawFactory() {
          @Override
          public String name() {
            return "sealed";
          }

          @Override
          public TransferLaw create(Parameters parameters) {
            return new TransferLaw() {
              @Override
              public double conductance(MatrixBlock block) {
                return 0;
              }
            };
          }
        };
    ScenarioBuilder builder =
        Simulation.builder("sealed")
            .cartesianGrid(1, 1, 1, 10, 10, 10)
            .rock(0.2, 1e-14)
            .water(1000, 1e-3, 1e-9)
            .set(
                "fractures",
                Map.of("porosity", 0.01, "permeability", "100 mD", "shape-factor", "1 1/m2"))
            .initialPressure(2e7)
            .well("P", 1, 1, Control.producer(1e7))
            .period(Duration.ofDays(10), 1);
    try (Simulation open = builder.build();
        Simulation closed = builder.transfer(sealed, Map.of()).build()) {
      open.run();
      closed.run();
      assertThat(open.field("pressure").at(1, 1, 1)).isCloseTo(1e7, within(1e4));
      assertThat(closed.field("pressure").at(1, 1, 1)).isCloseTo(2e7, within(1e-3));
    }
  }
}
