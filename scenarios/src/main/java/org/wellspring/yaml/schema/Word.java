package org.wellspring.yaml.schema;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.wellspring.yaml.tree.Node;

/** The single values that are not numbers. */
enum Word implements Type {
  TEXT("a text"),
  FLAG("true or false"),
  DATE("a date such as 2030-01-31"),
  FILE("the path of a file");

  private final String description;

  Word(String description) {
    this.description = description;
  }

  @Override
  public Value check(Node node, Checker checker) {
    if (!(node instanceof Node.Scalar scalar)) {
      return checker.mismatch(node, this);
    }
    return switch (this) {
      case TEXT -> Value.of(node.origin(), scalar.text());
      case FLAG ->
          scalar.text().matches("(?i)true|false")
              ? Value.of(node.origin(), Boolean.valueOf(scalar.text()))
              : checker.mismatch(node, this);
      case DATE -> date(scalar, checker);
      case FILE -> file(scalar, checker);
    };
  }

  /** The forms in which day and month cannot be confused. */
  private Value date(Node.Scalar node, Checker checker) {
    String text = node.text().strip().replace('/', '-');
    DateTimeFormatter format =
        new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .appendPattern("[uuuu-M-d][d MMM uuuu][['T'][ ]H:mm[:ss]]")
            .parseDefaulting(ChronoField.HOUR_OF_DAY, 0)
            .toFormatter(Locale.ENGLISH)
            .withResolverStyle(ResolverStyle.STRICT);
    try {
      return Value.of(node.origin(), LocalDateTime.parse(text, format));
    } catch (DateTimeParseException e) {
      return checker.mismatch(node, this);
    }
  }

  private Value file(Node.Scalar node, Checker checker) {
    try {
      Path file = checker.directory().resolve(node.text().replace('\\', '/'));
      return Files.isRegularFile(file)
          ? Value.of(node.origin(), file)
          : checker.refuse(
              node.origin(),
              "there is no file " + file,
              "Give its path from the scenario's directory");
    } catch (InvalidPathException e) {
      return checker.mismatch(node, this);
    }
  }

  @Override
  public String describe() {
    return description;
  }

  @Override
  public Map<String, Object> schema() {
    return JsonSchema.ofType(
        switch (this) {
          case TEXT -> List.of("string", "number");
          case FLAG -> "boolean";
          case DATE, FILE -> "string";
        });
  }
}
