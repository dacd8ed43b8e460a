package org.wellspring.yaml;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Puts the schema before an independent validator, as an editor would. */
class JsonSchemaTest {
  private static final SchemaRegistry REGISTRY =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7);
  private static final Schema SCHEMA = REGISTRY.getSchema(ScenarioPage.schema(), InputFormat.JSON);
  private static final Pattern SNIPPET = Pattern.compile("(?s)```yaml\n(format: 1.*?)```");
  private static final String START = "format: 1\ndeck: A.DATA\n";

  @Test
  void theSchemaIsValidInDraft7() {
    Schema draft =
        REGISTRY.getSchema(SchemaLocation.of(SpecificationVersion.DRAFT_7.getDialectId()));
    assertThat(draft.validate(ScenarioPage.schema(), InputFormat.JSON)).isEmpty();
  }

  @Test
  void acceptsTheExamplesAndTheManualsScenarios() throws IOException {
    List<String> scenarios = new ArrayList<>();
    for (Path page : files("../docs", ".md")) {
      SNIPPET
          .matcher(Files.readString(page))
          .results()
          .forEach(found -> scenarios.add(found.group(1)));
    }
    for (Path example : files("src/main/resources/examples", ".yaml")) {
      scenarios.add(Files.readString(example));
    }
    assertThat(scenarios)
        .isNotEmpty()
        .allSatisfy(text -> assertThat(SCHEMA.validate(text, InputFormat.YAML)).isEmpty());
  }

  @Test
  void leavesThePlugInsKeysFree() {
    assertThat(SCHEMA.validate(START + "participants: [{kind: mine, size: 1 m}]", InputFormat.YAML))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cupling: {} | cupling", "coupling: {sheme: explicit} | sheme",
            "coupling: {scheme: implicit} | scheme",
        "coupling: {max-step: 10} | max-step", "coupling: {relaxation: 2} | relaxation",
            "participants: [{kind: tracer, injcted: {}}] | injcted"
      })
  void rejectsAWrongKeyOrValue(String text, String key) {
    assertThat(SCHEMA.validate(START + text, InputFormat.YAML))
        .singleElement()
        .asString()
        .contains(key);
  }

  private static List<Path> files(String directory, String ending) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(directory))) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }
}
