package org.wellspring.deck.keyword;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wellspring.scenario.Quantity;

/**
 * One item of a record, one column of a table, or the values of an array.
 *
 * @param fallback the default as a deck would give it; null if a defaulted item has no value
 * @param required whether defaulting the item is an error
 * @param choices the words that the item accepts; empty for any
 * @param refused the values that name unsupported physics; {@link #ALL_BUT_ZERO} for any number but
 *     0
 */
public record Item(
    String name,
    Type type,
    Quantity quantity,
    Range range,
    @Nullable String fallback,
    boolean required,
    List<String> choices,
    List<String> refused) {
  public static final String ALL_BUT_ZERO = "not 0";

  /** What kind of token the item takes. */
  public enum Type {
    INTEGER,
    NUMBER,
    /** A word, read in upper case. */
    WORD,
    /** A word that keeps its case. */
    NAME,
    /** The name of a cell array. */
    ARRAY,
    /** A file name, in which a slash does not end the record. */
    PATH,
    /** This item and all after it may be anything. */
    REST
  }

  private static Item of(String name, Type type, Quantity quantity, List<String> choices) {
    return new Item(name, type, quantity, Range.ANY, null, false, choices, List.of());
  }

  public static Item of(String name, Type type) {
    return of(name, type, Quantity.NUMBER, List.of());
  }

  public static Item integer(String name) {
    return of(name, Type.INTEGER);
  }

  public static Item number(String name) {
    return of(name, Type.NUMBER);
  }

  public static Item number(String name, Quantity quantity) {
    return of(name, Type.NUMBER, quantity, List.of());
  }

  public static Item word(String name, String... choices) {
    return of(name, Type.WORD, Quantity.NUMBER, List.of(choices));
  }

  /** A name that must be given. */
  public static Item name(String name) {
    return of(name, Type.NAME).needed();
  }

  public static Item rest() {
    return of("further items", Type.REST);
  }

  /** A number that stands for unsupported physics unless it is 0 or defaulted. */
  public static Item unsupported(String name) {
    return number(name).refusing(ALL_BUT_ZERO);
  }

  public Item in(Range allowed) {
    return new Item(name, type, quantity, allowed, fallback, required, choices, refused);
  }

  public Item positive() {
    return in(Range.POSITIVE);
  }

  public Item notNegative() {
    return in(Range.NOT_NEGATIVE);
  }

  public Item orElse(String value) {
    return new Item(name, type, quantity, range, value, required, choices, refused);
  }

  public Item needed() {
    return new Item(name, type, quantity, range, fallback, true, choices, refused);
  }

  public Item refusing(String... values) {
    return new Item(name, type, quantity, range, fallback, required, choices, List.of(values));
  }

  public boolean isNumeric() {
    return type == Type.INTEGER || type == Type.NUMBER;
  }

  /** Whether a number is of the item's type and in its range. */
  public boolean admits(double value) {
    return range.contains(value)
        && (type != Type.INTEGER
            || (value == Math.rint(value) && Math.abs(value) <= Integer.MAX_VALUE));
  }

  /** What {@link #admits} asks for, as it ends the sentence "It must be ...". */
  public String demand() {
    if (type != Type.INTEGER) {
      return range.describe();
    }
    return Double.isInfinite(range.low())
        ? "a whole number of at most nine digits"
        : "a whole number, " + range.describe();
  }
}
