package org.wellspring.testing;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A JSON object, such as {@code run.json}. Asking for a key that it lacks is an error. */
public final class Json {
  private final Map<String, Object> members = new LinkedHashMap<>();

  private Json() {}

  public static Json read(Path file) {
    try (JsonParser parser = new JsonFactory().createParser(file.toFile())) {
      parser.nextToken();
      return (Json) value(parser);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Object value(JsonParser parser) throws IOException {
    if (parser.hasToken(JsonToken.START_OBJECT)) {
      Json object = new Json();
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String key = parser.currentName();
        parser.nextToken();
        object.members.put(key, value(parser));
      }
      return object;
    }
    if (parser.hasToken(JsonToken.START_ARRAY)) {
      List<Object> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(value(parser));
      }
      return items;
    }
    if (parser.hasToken(JsonToken.VALUE_NULL)) {
      return Double.NaN;
    }
    return parser.currentToken().isNumeric() ? parser.getDoubleValue() : parser.getText();
  }

  public List<String> keys() {
    return List.copyOf(members.keySet());
  }

  public String text(String key) {
    return (String) get(key);
  }

  /** A number; NaN for {@code null}. */
  public double number(String key) {
    return (Double) get(key);
  }

  public Json object(String key) {
    return (Json) get(key);
  }

  public List<Json> objects(String key) {
    return ((List<?>) get(key)).stream().map(Json.class::cast).toList();
  }

  private Object get(String key) {
    return Objects.requireNonNull(members.get(key), () -> "no " + key + " among " + keys());
  }
}
