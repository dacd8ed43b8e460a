package org.wellspring.input;

/** A place in a user's file: its line from 1 (0 for the whole file), and its keyword or "". */
public record Origin(String file, int line, String keyword) {
  @Override
  public String toString() {
    return file + (line > 0 ? ":" + line : "") + (keyword.isEmpty() ? "" : ": " + keyword);
  }
}
