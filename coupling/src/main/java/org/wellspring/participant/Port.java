package org.wellspring.participant;

/** A named field that a participant reads or writes. Both ends must state the same unit. */
public sealed interface Port {
  /**
   * The size of an {@link Output} or a {@link Contribution} whose length may change from solve to
   * solve, as on a mesh that adapts, and of the {@link Input}s that read it. It cannot be sampled
   * or accelerated.
   */
  int ANY_SIZE = Integer.MIN_VALUE;

  String name();

  String unit();

  /** Writes a field of {@code size} values. No other participant may write the same name. */
  record Output(String name, String unit, int size) implements Port {}

  /** Reads a whole field of {@code size} values. */
  record Input(String name, String unit, int size) implements Port {}

  /**
   * Reads part of a field of {@code size} values that holds {@code width} values for each entry,
   * such as a cell. It receives those of the listed entries alone, in their order.
   */
  record Sample(String name, String unit, int size, int width, int[] entries) implements Port {}

  /**
   * Writes {@code size} values about the listed entries, as one of any number of contributors to
   * the name. A source uses it to say what it does to its cells.
   */
  record Contribution(String name, String unit, int size, int[] entries) implements Port {}

  /** Reads every contribution to the name; there may be none. */
  record Collector(String name, String unit) implements Port {}
}
