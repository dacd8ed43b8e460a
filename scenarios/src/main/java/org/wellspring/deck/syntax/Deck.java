package org.wellspring.deck.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wellspring.deck.keyword.Keyword;
import org.wellspring.deck.keyword.KeywordTable;
import org.wellspring.deck.keyword.Section;
import org.wellspring.deck.keyword.Shape;
import org.wellspring.input.Origin;
import org.wellspring.scenario.UnitSystem;

/** The supported keywords of a deck and its includes, in order, and the problems found so far. */
public final class Deck {
  private final String file;
  private final KeywordTable table;
  private final Problems problems;
  private final List<Entry> entries = new ArrayList<>();
  private final Map<String, Entry> latest = new HashMap<>();
  private final Map<Section, Origin> headers = new EnumMap<>(Section.class);
  private final Set<Section> gaps = EnumSet.noneOf(Section.class);
  private final Set<String> refused = new HashSet<>();
  private UnitSystem units = UnitSystem.METRIC;

  Deck(String file, KeywordTable table, Problems problems) {
    this.file = file;
    this.table = table;
    this.problems = problems;
  }

  void add(Entry entry) {
    entries.add(entry);
    latest.put(entry.name(), entry);
    if (entry.keyword().shape() == Shape.HEADER) {
      headers.putIfAbsent(entry.section(), entry.origin());
    }
    for (UnitSystem system : UnitSystem.values()) {
      units = system.name().equals(entry.name()) ? system : units;
    }
  }

  void addRefused(String name) {
    refused.add(name);
  }

  /** Notes that part of a section could not be read, so that what it lacks may be in that part. */
  public void markGap(Section section) {
    gaps.add(section);
  }

  public boolean hasGap(Section section) {
    return gaps.contains(section);
  }

  public KeywordTable table() {
    return table;
  }

  public Problems problems() {
    return problems;
  }

  public UnitSystem units() {
    return units;
  }

  public List<Entry> entries() {
    return Collections.unmodifiableList(entries);
  }

  /** The last use of a keyword, which is the one that counts. */
  public @Nullable Entry last(String name) {
    return latest.get(table.get(name).name());
  }

  /** The record of a keyword's last use, if there is one and it is sound. */
  public @Nullable Row row(String name) {
    Entry entry = last(name);
    return entry != null && entry.sound() ? entry.row() : null;
  }

  /** Whether the deck uses a keyword, even a refused one. */
  public boolean has(String name) {
    return last(name) != null || refused.contains(name);
  }

  /** The last use of a keyword that the case needs, after reporting it if it is missing. */
  public @Nullable Entry require(String name) {
    Entry entry = last(name);
    if (entry == null) {
      reportMissing(name, name);
    }
    return entry;
  }

  /**
   * Reports that a keyword is missing, unless an earlier problem may be the reason.
   *
   * @param alternatives what the user could add
   */
  public void reportMissing(String name, String alternatives) {
    Keyword keyword = table.get(name);
    Section section = keyword.home();
    if (hasGap(section)) {
      return;
    }
    if (headers.containsKey(section) || holdsAnyOf(section)) {
      problems.error(
          origin(section, name),
          "the " + section + " section lacks " + name + " (" + keyword.purpose() + ")",
          "Add " + alternatives);
    } else {
      problems.error(
          origin(section, section.name()),
          "the deck has no " + section + " section",
          "Add it, with " + alternatives);
      markGap(section);
    }
  }

  private boolean holdsAnyOf(Section section) {
    return entries.stream().anyMatch(entry -> entry.section() == section);
  }

  /** The place for a problem of a whole section: its header. */
  public Origin origin(Section section, String keyword) {
    Origin header = headers.get(section);
    return header == null
        ? new Origin(file, 0, keyword)
        : new Origin(header.file(), header.line(), keyword);
  }
}
