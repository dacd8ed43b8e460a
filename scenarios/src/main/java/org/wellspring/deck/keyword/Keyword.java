package org.wellspring.deck.keyword;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One row of the keyword table.
 *
 * @param purpose what a supported keyword gives, why one is ignored, or the physics that is refused
 * @param heading the items of a list's first record, if they differ from those of the others
 */
public record Keyword(
    String name,
    Status status,
    Set<Section> sections,
    Shape shape,
    String purpose,
    List<Item> items,
    List<Item> heading) {
  /** What the reader does with a keyword. */
  public enum Status {
    SUPPORTED,
    /** It only sizes, reports or tunes another simulator. */
    IGNORED,
    /** It asks for physics that is not implemented. */
    REFUSED
  }

  public static Keyword of(
      String name, Section section, Shape shape, String purpose, Item... items) {
    return new Keyword(
        name, Status.SUPPORTED, EnumSet.of(section), shape, purpose, List.of(items), List.of());
  }

  /** An array with a value for each cell. */
  public static Keyword cells(String name, Section section, Item values) {
    return of(name, section, Shape.CELLS, values.name(), values);
  }

  /** Rows for keywords that change no result, whose names are separated by spaces. */
  public static List<Keyword> ignored(
      String purpose, Shape shape, Set<Section> sections, String names) {
    return group(Status.IGNORED, purpose, shape, sections, names);
  }

  /** Rows for the keywords of some unsupported physics, whose names are separated by spaces. */
  public static List<Keyword> refused(String physics, String names) {
    return group(Status.REFUSED, physics, Shape.UNREAD, EnumSet.allOf(Section.class), names);
  }

  private static List<Keyword> group(
      Status status, String purpose, Shape shape, Set<Section> sections, String names) {
    List<Keyword> rows = new ArrayList<>();
    List<Item> items = List.of(Item.rest());
    for (String name : names.split(" ", -1)) {
      rows.add(new Keyword(name, status, sections, shape, purpose, items, List.of()));
    }
    return rows;
  }

  /** The same keyword, allowed in further sections. */
  public Keyword alsoIn(Section... more) {
    Set<Section> all = EnumSet.copyOf(sections);
    Collections.addAll(all, more);
    return new Keyword(name, status, all, shape, purpose, items, heading);
  }

  /** The same keyword, whose list follows one record of other items. */
  public Keyword after(Item... first) {
    return new Keyword(name, status, sections, shape, purpose, items, List.of(first));
  }

  /** The layout of the first record. */
  public Keyword firstRecord() {
    return heading.isEmpty()
        ? this
        : new Keyword(name, status, sections, shape, purpose, heading, List.of());
  }

  /** One member of a family of keywords. */
  Keyword named(String member) {
    return new Keyword(member, status, sections, shape, purpose, items, heading);
  }

  public Keyword anywhere() {
    return alsoIn(Section.values());
  }

  /** The first section that may hold the keyword. */
  public Section home() {
    return sections.iterator().next();
  }

  /** The item at a position from 0, or null past the last. */
  public @Nullable Item itemAt(int position) {
    if (position < items.size()) {
      return items.get(position);
    }
    Item last = items.isEmpty() ? null : items.get(items.size() - 1);
    return last != null && last.type() == Item.Type.REST ? last : null;
  }

  public int positionOf(String item) {
    for (int position = 0; position < items.size(); position++) {
      if (items.get(position).name().equals(item)) {
        return position;
      }
    }
    throw new IllegalArgumentException(name + " has no item " + item);
  }
}
