package org.wellspring.yaml.schema;

import java.util.LinkedHashMap;
import java.util.Map;

/** Pieces of a JSON Schema, in draft 7, which editors know best. */
public final class JsonSchema {
  private JsonSchema() {}

  /** The whole schema of a file, as maps and lists. */
  public static Map<String, Object> document(String title, Type root) {
    Map<String, Object> schema = new LinkedHashMap<>();
    schema.put("$schema", "http://json-schema.org/draft-07/schema#");
    schema.put("title", title);
    schema.putAll(root.schema());
    return schema;
  }

  public static Map<String, Object> ofType(Object type) {
    return new LinkedHashMap<>(Map.of("type", type));
  }

  static Map<String, Object> array(Object items, int fewest, int most) {
    Map<String, Object> schema = ofType("array");
    schema.put("items", items);
    if (fewest > 0) {
      schema.put("minItems", fewest);
    }
    if (most < Integer.MAX_VALUE) {
      schema.put("maxItems", most);
    }
    return schema;
  }
}
