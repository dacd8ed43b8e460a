package org.wellspring.deck.runspec;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wellspring.deck.keyword.Item;
import org.wellspring.deck.keyword.Range;
import org.wellspring.deck.syntax.Problems;
import org.wellspring.deck.syntax.Row;

/** The record of START and DATES. */
public final class Dates {
  private static final List<String> MONTHS =
      List.of(
          "JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC",
          "JLY");

  private Dates() {}

  public static Item[] items() {
    return new Item[] {
      Item.integer("day").in(Range.between(1, 31)).needed(),
      Item.word("month", MONTHS.toArray(new String[0])).needed(),
      Item.integer("year").in(Range.between(1, 999_999)).needed(),
      Item.word("time").orElse("00:00:00")
    };
  }

  /** The date of a sound record, or null after reporting that there is no such date. */
  public static @Nullable LocalDateTime read(Row row, Problems problems) {
    int month = MONTHS.indexOf(row.text("month").replace("JLY", "JUL")) + 1;
    try {
      return LocalDate.of(row.integer("year"), month, row.integer("day"))
          .atTime(time(row.text("time")));
    } catch (DateTimeException | NumberFormatException e) {
      problems.error(
          row.origin(),
          "there is no date " + String.join(" ", row.texts()),
          "Give day, month, year and, if wanted, HH:MM:SS");
      return null;
    }
  }

  private static LocalTime time(String text) {
    String[] parts = text.split(":", 3);
    if (parts.length < 2) {
      throw new DateTimeException(text);
    }
    double seconds = parts.length > 2 ? Double.parseDouble(parts[2]) : 0;
    return LocalTime.of(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]), (int) seconds)
        .plus(Duration.ofMillis(Math.round(seconds % 1 * 1000)));
  }
}
