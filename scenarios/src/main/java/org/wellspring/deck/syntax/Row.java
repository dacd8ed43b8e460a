package org.wellspring.deck.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wellspring.deck.keyword.Item;
import org.wellspring.deck.keyword.Keyword;
import org.wellspring.input.Origin;
import org.wellspring.scenario.UnitSystem;

/** One record of items, which have been checked against the keyword's row of the table. */
public final class Row {
  /** An item as typed. Its text is null if it is defaulted, and its number NaN if it is none. */
  record Value(@Nullable String text, double number, int line) {}

  private final Keyword keyword;
  private final Origin origin;
  private final UnitSystem units;
  private final List<Value> values;
  private final boolean sound;

  Row(Keyword keyword, Origin origin, UnitSystem units, List<Value> values, boolean sound) {
    this.keyword = keyword;
    this.origin = origin;
    this.units = units;
    this.values = values;
    this.sound = sound;
  }

  /** False if a problem with the record has been reported; then its items may lack values. */
  public boolean isSound() {
    return sound;
  }

  public boolean isEmpty() {
    return values.isEmpty();
  }

  public Origin origin() {
    return origin;
  }

  public Origin origin(String item) {
    int position = keyword.positionOf(item);
    return position < values.size()
        ? new Origin(origin.file(), values.get(position).line(), origin.keyword())
        : origin;
  }

  /** Whether the item is given, not defaulted. */
  public boolean has(String item) {
    return given(keyword.positionOf(item)) != null;
  }

  /** The item or its default in SI; NaN if it has neither. */
  public double number(String item) {
    int position = keyword.positionOf(item);
    Item description = keyword.items().get(position);
    Value value = given(position);
    String fallback = description.fallback();
    double typed =
        value != null
            ? value.number()
            : fallback != null ? Double.parseDouble(fallback) : Double.NaN;
    return typed * description.quantity().unit(units);
  }

  public double numberOr(String item, double fallback) {
    return has(item) ? number(item) : fallback;
  }

  /** The item or its default; 0 if it has neither. */
  public int integer(String item) {
    return (int) number(item);
  }

  /** The item or its default; empty if it has neither. */
  public String text(String item) {
    int position = keyword.positionOf(item);
    Value value = given(position);
    return Objects.requireNonNullElse(
        value != null ? value.text() : keyword.items().get(position).fallback(), "");
  }

  /** Every item as typed, with an empty text for a defaulted one. */
  public List<String> texts() {
    List<String> texts = new ArrayList<>();
    for (Value value : values) {
      texts.add(Objects.requireNonNullElse(value.text(), ""));
    }
    return texts;
  }

  private @Nullable Value given(int position) {
    return position < values.size() && values.get(position).text() != null
        ? values.get(position)
        : null;
  }
}
