package org.wellspring.deck.syntax;

import java.util.ArrayList;
import java.util.List;
import org.wellspring.deck.keyword.Item;
import org.wellspring.deck.keyword.Keyword;
import org.wellspring.deck.keyword.Limits;
import org.wellspring.deck.keyword.Section;
import org.wellspring.deck.keyword.Shape;
import org.wellspring.deck.keyword.VectorShapes;
import org.wellspring.deck.syntax.Lexer.Kind;
import org.wellspring.input.Origin;

/** Reads the data of one keyword by its shape, and leaves the lexer at what follows them. */
final class DataReader {
  private final Lexer lexer;
  private final Keyword whole;
  private final Origin origin;
  private final Deck deck;
  private final Section section;
  private final Problems problems;
  private final Boundaries boundaries;

  private final List<Row> rows = new ArrayList<>();
  private final List<Numbers> numbers = new ArrayList<>();

  /** The layout of the record that is due, and its reader. */
  private Keyword keyword;

  private ItemReader items;
  private boolean cutShort;
  private boolean commaReported;

  /** The lexer is at the keyword. */
  DataReader(Lexer lexer, Keyword keyword, Section section, Deck deck) {
    this.lexer = lexer;
    whole = keyword;
    this.keyword = keyword.firstRecord();
    this.deck = deck;
    this.section = section;
    origin = lexer.origin(keyword.name());
    problems = deck.problems();
    boundaries = new Boundaries(lexer, deck.table(), section);
    items = new ItemReader(lexer, this.keyword, problems);
  }

  Entry read() {
    int errors = problems.errors();
    lexer.next();
    if (!lexer.opensLine() && !lineHoldsData()) {
      skipRemark();
    }
    switch (keyword.shape()) {
      case HEADER, FLAG -> {}
      case TEXT -> readText();
      case RECORD -> rows.add(readRow());
      case LIST -> readList();
      case NUMBERS, CELLS -> numbers.add(readNumbers());
      case RECORDS, TABLES -> readUntilKeyword();
      case HEADED_TABLE -> {
        rows.add(readRow());
        readUntilKeyword();
      }
      case UNREAD -> boundaries.skipToKeyword();
    }
    return new Entry(keyword, origin, section, rows, numbers, problems.errors() == errors);
  }

  /** Whether what follows the keyword on its own line is data, not a remark. */
  private boolean lineHoldsData() {
    if (keyword.shape() == Shape.HEADER || keyword.shape() == Shape.FLAG) {
      return false;
    }
    String rest = lexer.restOfLine();
    Item first = keyword.itemAt(0);
    return lexer.kind() != Kind.WORD
        || keyword.shape() == Shape.TEXT
        || (first != null
            && !first.isNumeric()
            && (first.type() == Item.Type.PATH || rest.endsWith("/") || rest.contains("/ ")));
  }

  private void skipRemark() {
    String word = lexer.isName() ? lexer.upperText() : "";
    if (keyword.shape() == Shape.FLAG
        && (deck.table().find(word) != null || VectorShapes.isCommon(word))) {
      problems.warning(
          origin,
          word + " is on the line of " + keyword.name() + ", where it counts as a comment",
          "Give each keyword its own line");
    }
    lexer.nextLine();
  }

  private void readText() {
    String text = "";
    boolean absent =
        lexer.line() > origin.line() + 1
            && lexer.isName()
            && lexer.closesLine()
            && deck.table().find(lexer.upperText()) != null;
    if (!absent) {
      text = lexer.restOfLine();
      text = text.endsWith("/") ? text.substring(0, text.length() - 1).strip() : text;
      if (lexer.kind() == Kind.QUOTED && lexer.text().length() + 2 >= text.length()) {
        text = lexer.text();
      }
      lexer.nextLine();
    }
    rows.add(
        new Row(
            keyword,
            origin,
            deck.units(),
            List.of(new Row.Value(text, Double.NaN, origin.line())),
            true));
  }

  private void readList() {
    if (!whole.heading().isEmpty()) {
      rows.add(readRow());
      keyword = whole;
      items = new ItemReader(lexer, whole, problems);
    }
    while (!cutShort) {
      if (lexer.kind() == Kind.SLASH) {
        lexer.next();
        return;
      }
      if (lexer.kind() == Kind.END || boundaries.endsItems(keyword.itemAt(0))) {
        reportMissingSlash("End each record with / and the list with a line that holds only /");
      } else {
        rows.add(readRow());
      }
    }
  }

  private void readUntilKeyword() {
    while (!cutShort && lexer.kind() != Kind.END && !lexer.isName()) {
      if (lexer.kind() == Kind.WORD && SourceParser.isRule(lexer.restOfLine())) {
        return;
      } else if (keyword.shape() != Shape.RECORDS) {
        numbers.add(readNumbers());
      } else {
        rows.add(readRow());
      }
    }
  }

  private Row readRow() {
    int errors = problems.errors();
    Origin start = lexer.origin(keyword.name());
    List<Row.Value> values = new ArrayList<>();
    boolean complete = readItems(values);
    if (complete
        && problems.errors() == errors
        && !(values.isEmpty() && keyword.shape() == Shape.RECORDS)) {
      items.checkRequired(values, start);
    }
    return new Row(keyword, start, deck.units(), values, problems.errors() == errors);
  }

  /** Returns whether the record ended with its slash. */
  private boolean readItems(List<Row.Value> values) {
    boolean lost = false;
    while (true) {
      Item due = keyword.itemAt(values.size());
      if (due != null && due.type() == Item.Type.PATH) {
        lexer.rereadAsPath();
      }
      if (lexer.kind() == Kind.SLASH) {
        lexer.next();
        return true;
      }
      if (lexer.kind() == Kind.END || boundaries.endsItems(due)) {
        reportMissingSlash("Add / after the last item");
        return false;
      }
      boolean misfit = due == null || !items.fits(due);
      if (misfit && keyword.shape() == Shape.LIST && lexer.opensLine() && !values.isEmpty()) {
        problems.error(
            new Origin(origin.file(), lexer.previousLine(), keyword.name()),
            "missing slash: the record runs on into " + lexer.typed() + " on line " + lexer.line(),
            "End each record with /");
        return false;
      }
      // After one item out of place, the rest of the record would only repeat the complaint.
      lost = lost || !readRepeated(values) || misfit;
      lexer.next();
    }
  }

  private boolean readRepeated(List<Row.Value> values) {
    if (!hasSaneRepeat(Limits.RECORD_ITEMS - values.size(), Limits.RECORD_ITEMS)) {
      return false;
    }
    for (int copy = 0; copy < lexer.repeat(); copy++) {
      Item item = keyword.itemAt(values.size());
      if (item == null && lexer.kind() != Kind.DEFAULT) {
        problems.error(
            lexer.origin(keyword.name()),
            lexer.typed() + " is past the last of the " + keyword.items().size() + " items",
            "Remove it, or add the slash that is missing before it");
        return false;
      }
      if (item != null) {
        if (item.type() == Item.Type.NUMBER) {
          warnOfDecimalComma();
        }
        values.add(items.read(item, values.size()));
      }
    }
    return true;
  }

  private Numbers readNumbers() {
    Numbers record = new Numbers(lexer.origin(keyword.name()));
    int limit = keyword.shape() == Shape.CELLS ? Limits.CELLS : Limits.TABLE_VALUES;
    boolean lost = false;
    for (; lexer.kind() != Kind.SLASH; lexer.next()) {
      Kind kind = lexer.kind();
      if (kind == Kind.NUMBER || kind == Kind.DEFAULT || lexer.text().equals("*")) {
        lost = lost || !hasSaneRepeat(limit - record.size(), limit);
        if (!lost) {
          warnOfDecimalComma();
          record.add(
              kind == Kind.NUMBER ? lexer.number() : Double.NaN,
              (int) lexer.repeat(),
              lexer.line());
        }
      } else if (kind == Kind.END || boundaries.endsNumbers()) {
        reportMissingSlash("Add / after the last value");
        return record;
      } else if (!lost) {
        problems.error(
            lexer.origin(keyword.name()),
            lexer.typed() + " is not a number",
            "Correct it, or start a comment with --");
        lost = true;
      }
    }
    lexer.next();
    return record;
  }

  private boolean hasSaneRepeat(int room, int limit) {
    boolean sane = lexer.repeat() >= 1 && lexer.repeat() <= room;
    if (!sane) {
      problems.error(
          lexer.origin(keyword.name()),
          lexer.repeat() == 0
              ? "the repeat count in " + lexer.typed() + " is 0"
              : lexer.typed() + " takes the record past the limit of " + limit + " values",
          "Correct the repeat count");
    }
    return sane;
  }

  private void warnOfDecimalComma() {
    if (!commaReported && lexer.hasDecimalComma()) {
      commaReported = true;
      problems.warning(
          lexer.origin(keyword.name()),
          "the comma after " + lexer.typed() + " separates two numbers",
          "If it is a decimal comma, write a point");
    }
  }

  private void reportMissingSlash(String remedy) {
    cutShort = true;
    problems.error(
        origin,
        "missing slash: the data run on into "
            + (lexer.kind() == Kind.END
                ? "the end of the file"
                : lexer.upperText() + " on line " + lexer.line()),
        remedy);
  }
}
