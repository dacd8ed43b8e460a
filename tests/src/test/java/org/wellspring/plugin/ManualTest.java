package org.wellspring.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wellspring.cli.Wellspring;
import org.wellspring.testing.DeckRun;
import org.wellspring.testing.Invocation;
import org.wellspring.testing.SummaryTable;

/**
 * Follows docs/plugins.md in an empty folder: saves each named block, and runs each shell block.
 */
class ManualTest {
  private static final Pattern BLOCK =
      Pattern.compile("(?ms)(?:^`([\\w.]+)`:\\n\\n)?^```(\\w*)\\n(.*?)^```$");

  @TempDir static Path folder;
  @TempDir static Path tools;
  private static String printed = "";

  @BeforeAll
  static void followThePage() throws IOException, InterruptedException {
    assumeTrue(Files.isExecutable(Path.of("/bin/sh")), "there is no shell");
    Path launcher =
        Files.writeString(
            tools.resolve("wellspring"),
            "#!/bin/sh\nexec java -XX:TieredStopAtLevel=1 -cp \"$PRODUCT\" "
                + Wellspring.class.getName()
                + " \"$@\"\n");
    assertThat(launcher.toFile().setExecutable(true)).isTrue();
    Matcher block = BLOCK.matcher(Files.readString(Path.of("../docs/plugins.md")));
    while (block.find()) {
      if (block.group(2).equals("sh")) {
        printed += shell(block.group(3));
      } else {
        assertThat(block.group(1)).as("the file name above %s", block.group(3)).isNotNull();
        Files.writeString(folder.resolve(block.group(1)), block.group(3));
      }
    }
  }

  private static String shell(String script) throws IOException, InterruptedException {
    Path log = tools.resolve("log");
    ProcessBuilder shell = new ProcessBuilder("/bin/sh", "-ec", script).directory(folder.toFile());
    Path jdk = Path.of(System.getProperty("java.home"), "bin");
    shell.environment().put("PATH", tools + ":" + jdk + ":" + System.getenv("PATH"));
    shell.environment().put("PRODUCT", Invocation.of("classpath").out().strip());
    Process process = shell.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.descendants().forEach(ProcessHandle::destroy);
      process.destroy();
    }
    assertThat(process.exitValue()).as(Files.readString(log)).isZero();
    return Files.readString(log);
  }

  @Test
  void theFirstParticipantIsShortAndRuns() throws IOException {
    assertThat(Files.readAllLines(folder.resolve("Compaction.java"))).hasSizeLessThan(60);
    double[] strain =
        SummaryTable.read(folder.resolve("case.out/summary.csv")).column("peak-strain");
    // The producers draw their cells down from 200 bar, but never below their own 180 bar.
    assertThat(strain).isSorted();
    assertThat(strain[0]).isBetween(2e-5, 20 * 2e-5);
    assertThat(printed).contains("The contract holds.");
  }

  @Test
  void theTracersSlugIsAccountedFor() {
    SummaryTable dye = SummaryTable.read(folder.resolve("dye.out/summary.csv"));
    assertThat(dye.last("dye-injected")).isCloseTo(dye.at("FWIT", 90), withinPercentage(1e-5));
    assertThat(dye.last("dye-in-place") + dye.last("dye-produced"))
        .isCloseTo(dye.last("dye-injected"), withinPercentage(1e-5));
    assertThat(dye.last("dye-concentration:SE")).isPositive();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ReservoirPorts.pressure(grid)|rock|duplicate name",
        "new Port.Input(\"stress\", \"Pa\", grid.cells())||stress",
        "new Port.Input(\"pressure\", \"bar\", grid.cells())||bar"
      })
  void mistakesAreRefusedBeforeTheFirstStep(
      String port, String second, String cause, @TempDir Path scratch) throws IOException {
    String source = Files.readString(folder.resolve("Compaction.java"));
    Path jar =
        Jars.of(scratch, "Compaction", source.replace("ReservoirPorts.pressure(grid)", port));
    String more = second == null ? "" : "  - {kind: tracer, name: " + second + "}\n";
    Path yaml =
        Files.writeString(
            folder.resolve("wrong.yaml"), Files.readString(folder.resolve("case.yaml")) + more);
    DeckRun run = DeckRun.of(yaml, scratch.resolve("out"), "--plugin", jar.toString());
    assertThat(run.err())
        .containsPattern("error: .*wrong.yaml:[45]: .*" + cause)
        .contains("Nothing was run");
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.directory()).doesNotExist();
    assertThat(Invocation.of("check", yaml, "--plugin", jar).exitCode()).isEqualTo(2);
  }
}
