package org.wellspring.yaml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.wellspring.plugins.Factories;
import org.wellspring.yaml.schema.JsonSchema;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Type;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.databind.json.JsonMapper;

/** Writes the JSON Schema and the manual's tables of keys from the reader's own description. */
final class ScenarioPage {
  /** The page is prose above this line, and generated below it. */
  static final String MARKER = "<!-- ScenarioPageTest generates the rest of this page. -->\n";

  private static final String HEADER = "| Key | Holds | Default | Meaning |\n|---|---|---|---|\n";

  private final StringBuilder text = new StringBuilder();
  private final Map<Type, String> described = new HashMap<>();

  private ScenarioPage() {}

  private static Type root() {
    return ScenarioReader.keys(Factories.builtIn());
  }

  static String schema() {
    DefaultPrettyPrinter printer =
        new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter(" ", "\n"));
    return JsonMapper.shared()
            .writer()
            .with(printer)
            .writeValueAsString(JsonSchema.document("Wellspring scenario", root()))
        + "\n";
  }

  static String tables() {
    ScenarioPage page = new ScenarioPage();
    page.text.append("\n### Top level\n\n").append(HEADER);
    root()
        .visitKeys(
            "",
            (path, key) ->
                page.row(
                    path,
                    key,
                    keysWithin(key).isEmpty()
                        ? key.type().describe()
                        : "[see below](#" + path + ")"));
    root()
        .visitKeys(
            "",
            (path, key) -> {
              if (!keysWithin(key).isEmpty()) {
                page.text.append("\n### ").append(path).append("\n\n");
                page.text
                    .append("It holds ")
                    .append(key.type().describe())
                    .append(".\n\n")
                    .append(HEADER);
                key.type().visitKeys(path, page::rows);
              }
            });
    return page.text.toString();
  }

  private static List<Key> keysWithin(Key key) {
    List<Key> keys = new ArrayList<>();
    key.type().visitKeys("", (path, inner) -> keys.add(inner));
    return keys;
  }

  private void rows(String path, Key key) {
    String earlier = keysWithin(key).isEmpty() ? null : described.putIfAbsent(key.type(), path);
    row(path, key, earlier == null ? key.type().describe() : "as `" + earlier + "`");
    if (earlier == null) {
      key.type().visitKeys(path, this::rows);
    }
  }

  private static String sentence(String text) {
    return text.substring(0, 1).toUpperCase(Locale.ROOT)
        + text.substring(1).replaceFirst("\\.$", "");
  }

  private void row(String path, Key key, String holds) {
    String fallback =
        key.fallback() == null || key.fallback().isEmpty() ? "" : "`" + key.fallback() + "`";
    List<String> cells =
        List.of(
            "`" + path + "`",
            holds,
            key.needed() ? "required" : fallback,
            sentence(key.description()));
    text.append(
        cells.stream()
            .map(cell -> cell.replace("|", "\\|"))
            .collect(Collectors.joining(" | ", "| ", " |\n")));
  }
}
