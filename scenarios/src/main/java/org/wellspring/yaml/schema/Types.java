package org.wellspring.yaml.schema;

import java.util.List;

/** Makes the types of keys. */
public final class Types {
  private Types() {}

  /** A quantity of the same kind as the unit, which messages show and bounds are in. Read in SI. */
  public static Amount quantity(String unit) {
    Unit.parse(unit); // A unit that is not known fails here, not when a user gives the key.
    return new Amount(unit, Bounds.NONE, false);
  }

  /** A plain number, or a percentage. */
  public static Amount number() {
    return quantity("1");
  }

  /** A number from 0 to 1. */
  public static Amount fraction() {
    return number().atLeast(0).atMost(1);
  }

  public static Amount integer() {
    return new Amount("1", Bounds.NONE, true);
  }

  public static Type flag() {
    return Word.FLAG;
  }

  public static Type text() {
    return Word.TEXT;
  }

  public static Type date() {
    return Word.DATE;
  }

  /** The path of a file that exists, relative to the scenario. */
  public static Type file() {
    return Word.FILE;
  }

  /** The name of a unit of the same kind as this one, as for the numbers in a file. */
  public static Type unit(String like) {
    return new UnitName(like);
  }

  public static Type choice(String... choices) {
    return new Choice(List.of(choices));
  }

  public static Block block(Key... keys) {
    return block(List.of(keys));
  }

  public static Block block(List<Key> keys) {
    return new Block(List.copyOf(keys), List.of());
  }

  public static ListOf list(Type item) {
    return new ListOf(item, 0, Integer.MAX_VALUE);
  }

  /** A list of fixed length with a type for each place, such as a row of a table. */
  public static Type row(Type... columns) {
    return new Tuple(List.of(columns));
  }

  /** Values under names that the user chooses. */
  public static Type map(Type value) {
    return new MapOf(value);
  }

  /** The first of the alternatives that fits. Blocks are told apart by their keys. */
  public static Type either(Type... alternatives) {
    return new Either(List.of(alternatives));
  }
}
