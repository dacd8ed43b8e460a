package org.wellspring.deck.syntax;

import java.util.Arrays;
import java.util.Locale;
import org.wellspring.input.Origin;

/** A cursor over the tokens of one file. It makes no object unless asked for a token's text. */
final class Lexer {
  /** The kinds of token. */
  enum Kind {
    NUMBER,
    WORD,
    QUOTED,
    /** A quote that is not closed on its line. */
    UNCLOSED,
    /** {@code n*}. */
    DEFAULT,
    /** Ends a record, and makes the rest of its line a comment. */
    SLASH,
    END
  }

  private static final long REPEAT_CAP = Long.MAX_VALUE / 100;

  private final String file;
  private final byte[] text;
  private int at;
  private int line = 1;
  private int lineStart;
  private int previousLine;
  private Kind kind = Kind.END;
  private int start;
  private int valueStart;
  private int valueEnd;
  private long repeat;
  private double number;

  Lexer(String file, byte[] text) {
    this.file = file;
    this.text = text;
  }

  /** A cursor at the same token, for looking ahead. */
  Lexer fork() {
    Lexer copy = new Lexer(file, text);
    copy.at = start;
    copy.line = line;
    copy.lineStart = lineStart;
    copy.next();
    return copy;
  }

  Kind kind() {
    return kind;
  }

  double number() {
    return number;
  }

  /** The count before the token's star, or 1. */
  long repeat() {
    return repeat;
  }

  int line() {
    return line;
  }

  /** The line of the token before this one. */
  int previousLine() {
    return previousLine;
  }

  int column() {
    return start - lineStart;
  }

  boolean opensLine() {
    return line > previousLine;
  }

  Origin origin(String keyword) {
    return new Origin(file, line, keyword);
  }

  /** The token without its repeat count, quotes and padding. */
  String text() {
    return Encodings.decode(text, valueStart, valueEnd).strip();
  }

  String upperText() {
    return text().toUpperCase(Locale.ROOT);
  }

  /** The token as typed, cut short for a message. */
  String typed() {
    return Encodings.decode(text, start, Math.min(at, start + 40)).strip();
  }

  /** Whether the token is a bare word that starts with a letter. */
  boolean isName() {
    return kind == Kind.WORD && (text[start] | 0x20) >= 'a' && (text[start] | 0x20) <= 'z';
  }

  /** Whether only blanks and a comment follow the token on its line. */
  boolean closesLine() {
    Lexer ahead = fork();
    return ahead.next() == Kind.END || ahead.line > line;
  }

  /** Whether the token and the next read as one number with a decimal comma, such as 0,25. */
  boolean hasDecimalComma() {
    if (at >= text.length || text[at] != ',' || (start > 0 && text[start - 1] == ',')) {
      return false;
    }
    int end = at + 1;
    while (end < text.length && text[end] > ' ' && text[end] != '/') {
      end++;
    }
    byte[] pointed = Arrays.copyOfRange(text, valueStart, end);
    pointed[at - valueStart] = '.';
    return end > at + 1 && !Double.isNaN(Decimal.parse(pointed, 0, pointed.length));
  }

  /** Moves to the next token. */
  Kind next() {
    if (kind == Kind.SLASH) {
      dropLine();
    }
    previousLine = at == 0 ? 0 : line;
    skipBlanks();
    start = at;
    valueStart = at;
    repeat = 1;
    if (at == text.length) {
      valueEnd = at;
      kind = Kind.END;
    } else if (text[at] == '/') {
      valueEnd = ++at;
      kind = Kind.SLASH;
    } else {
      kind = scanValue();
    }
    return kind;
  }

  /** Moves to the first token of a later line. */
  void nextLine() {
    dropLine();
    next();
  }

  /** Reads the token again as a file name, in which only a last slash ends the record. */
  void rereadAsPath() {
    boolean root = kind == Kind.SLASH && at < text.length && text[at] > ' ' && text[at] != '-';
    if (kind != Kind.WORD && kind != Kind.NUMBER && !root) {
      return;
    }
    while (at < text.length && (text[at] < 0 || text[at] > ' ')) {
      at++;
    }
    at -= text[at - 1] == '/' ? 1 : 0;
    valueStart = start;
    valueEnd = at;
    repeat = 1;
    kind = Kind.QUOTED;
  }

  /** The line from this token on, without its comment. */
  String restOfLine() {
    int end = start;
    while (end < text.length && !isLineEnd(text[end]) && !isComment(end)) {
      end++;
    }
    return Encodings.decode(text, start, end).strip();
  }

  private void dropLine() {
    while (at < text.length && !isLineEnd(text[at])) {
      at++;
    }
  }

  private void skipBlanks() {
    while (at < text.length) {
      byte next = text[at];
      if (next > '-') {
        return;
      } else if (isLineEnd(next)) {
        at += next == '\r' && at + 1 < text.length && text[at + 1] == '\n' ? 2 : 1;
        line++;
        lineStart = at;
      } else if ((next >= 0 && next <= ' ') || next == ',') {
        at++;
      } else if (isComment(at)) {
        dropLine();
      } else if (next < 0 && Encodings.invisibleAt(text, at) > 0) {
        at += Encodings.invisibleAt(text, at);
      } else {
        return;
      }
    }
  }

  private Kind scanValue() {
    long count = 0;
    int end = at;
    for (; end < text.length && text[end] >= '0' && text[end] <= '9'; end++) {
      count = Math.min(10 * count + text[end] - '0', REPEAT_CAP);
    }
    if (end > at && end < text.length && text[end] == '*') {
      repeat = count;
      valueStart = ++end;
    }
    if (end == valueStart && end < text.length && (text[end] == '\'' || text[end] == '"')) {
      return scanQuoted(end);
    }
    while (end < text.length && (text[end] > '/' || !endsWord(end))) {
      end++;
    }
    at = end;
    valueEnd = end;
    if (end == valueStart) {
      return Kind.DEFAULT;
    }
    number = Decimal.parse(text, valueStart, end);
    return Double.isNaN(number) ? Kind.WORD : Kind.NUMBER;
  }

  private Kind scanQuoted(int opening) {
    valueStart = opening + 1;
    for (at = valueStart; at < text.length && !isLineEnd(text[at]); at++) {
      if (text[at] == text[opening]) {
        valueEnd = at++;
        return Kind.QUOTED;
      }
    }
    // Resume after the first word, so that the record's slash is still found.
    at = valueStart;
    while (at < text.length && !endsWord(at)) {
      at++;
    }
    valueEnd = at;
    return Kind.UNCLOSED;
  }

  private boolean endsWord(int position) {
    byte next = text[position];
    if (next < 0) {
      return Encodings.invisibleAt(text, position) > 0;
    }
    return next <= ' ' || next == '/' || next == ',' || isComment(position);
  }

  private boolean isComment(int position) {
    return text[position] == '-' && position + 1 < text.length && text[position + 1] == '-';
  }

  private static boolean isLineEnd(byte character) {
    return character == '\n' || character == '\r';
  }
}
