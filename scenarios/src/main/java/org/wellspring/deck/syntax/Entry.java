package org.wellspring.deck.syntax;

import java.util.List;
import org.wellspring.deck.keyword.Keyword;
import org.wellspring.deck.keyword.Section;
import org.wellspring.input.Origin;

/**
 * One use of a keyword. Its shape decides whether the data are rows or numbers.
 *
 * @param section the section that the keyword stands in, or belongs in if it was misplaced
 * @param sound false if a problem with the data has been reported
 */
public record Entry(
    Keyword keyword,
    Origin origin,
    Section section,
    List<Row> rows,
    List<Numbers> numbers,
    boolean sound) {
  public String name() {
    return keyword.name();
  }

  /** The record of a keyword that has one. */
  public Row row() {
    return rows.get(0);
  }
}
