package org.wellspring.yaml;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ScenarioPageTest {
  private static final String REWRITE_PROPERTY = "rewriteKeywords";
  private static final String REWRITE_COMMAND =
      "mvn -pl scenarios -am test -Dtest=ScenarioPageTest -Dsurefire.failIfNoSpecifiedTests=false -D"
          + REWRITE_PROPERTY;

  @Test
  void theManualMatchesTheReader() throws IOException {
    Path page = Path.of("../docs/scenarios.md");
    String old = Files.readString(page).replace("\r\n", "\n");
    assertThat(old).containsOnlyOnce(ScenarioPage.MARKER);
    assertCurrent(
        page,
        old.substring(0, old.indexOf(ScenarioPage.MARKER))
            + ScenarioPage.MARKER
            + ScenarioPage.tables());
  }

  @Test
  void thePublishedSchemaMatchesTheReader() throws IOException {
    assertCurrent(Path.of("../docs/scenario.schema.json"), ScenarioPage.schema());
  }

  private static void assertCurrent(Path file, String current) throws IOException {
    if (System.getProperty(REWRITE_PROPERTY) != null) {
      Files.writeString(file, current);
    }
    assertThat(Files.readAllLines(file))
        .withFailMessage("%s is stale. Rewrite it:%n%s", file, REWRITE_COMMAND)
        .isEqualTo(current.lines().toList());
  }
}
