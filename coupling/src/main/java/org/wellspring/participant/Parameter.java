package org.wellspring.participant;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One key of a participant's block in a scenario. Start from a factory method, as in {@code
 * Parameter.quantity("conductivity", "W/(m K)", "of the wet rock").atLeast(0).orElse("2 W/(m K)")}.
 * A key without a default must be given.
 */
public final class Parameter {
  /** What a key holds. */
  public enum Type {
    /** A number with a unit, or a plain number where the unit is "1". */
    QUANTITY,
    INTEGER,
    FLAG,
    TEXT,
    /** A quantity for each of some wells, as in {@code {INJ1: 1 kg/m3}}. It may be left out. */
    BY_WELL
  }

  private final String name;
  private final Type type;
  private final String unit;
  private final String description;
  private final List<String> choices;
  private final double least;
  private final double most;
  private final @Nullable String fallback;

  private Parameter(
      String name,
      Type type,
      String unit,
      String description,
      List<String> choices,
      double least,
      double most,
      @Nullable String fallback) {
    this.name = name;
    this.type = type;
    this.unit = unit;
    this.description = description;
    this.choices = choices;
    this.least = least;
    this.most = most;
    this.fallback = fallback;
  }

  private static Parameter of(
      String name, Type type, String unit, String description, String... choices) {
    return new Parameter(
        name,
        type,
        unit,
        description,
        List.of(choices),
        Double.NEGATIVE_INFINITY,
        Double.POSITIVE_INFINITY,
        null);
  }

  /** A quantity, which users may give in any unit of the same kind. It arrives in {@code unit}. */
  public static Parameter quantity(String name, String unit, String description) {
    return of(name, Type.QUANTITY, unit, description);
  }

  public static Parameter integer(String name, String description) {
    return of(name, Type.INTEGER, "1", description);
  }

  public static Parameter flag(String name, String description) {
    return of(name, Type.FLAG, "", description);
  }

  /** One of the choices, or any text if there are none. */
  public static Parameter text(String name, String description, String... choices) {
    return of(name, Type.TEXT, "", description, choices);
  }

  public static Parameter byWell(String name, String unit, String description) {
    return of(name, Type.BY_WELL, unit, description);
  }

  /** With a lower bound, in its own unit. */
  public Parameter atLeast(double bound) {
    return new Parameter(name, type, unit, description, choices, bound, most, fallback);
  }

  public Parameter atMost(double bound) {
    return new Parameter(name, type, unit, description, choices, least, bound, fallback);
  }

  public Parameter positive() {
    return atLeast(Double.MIN_VALUE);
  }

  /** With a default, written as a user would write it. */
  public Parameter orElse(String text) {
    return new Parameter(name, type, unit, description, choices, least, most, text);
  }

  public String name() {
    return name;
  }

  public Type type() {
    return type;
  }

  public String unit() {
    return unit;
  }

  public String description() {
    return description;
  }

  public List<String> choices() {
    return choices;
  }

  public double least() {
    return least;
  }

  public double most() {
    return most;
  }

  public Optional<String> fallback() {
    return Optional.ofNullable(fallback);
  }
}
