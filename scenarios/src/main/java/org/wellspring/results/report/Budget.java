package org.wellspring.results.report;

/**
 * What each part of the report may hold. Base 64 makes four bytes of three, so the maps take up to
 * 6 MB, the curves 1.4 MB and the wells' profiles 0.6 MB; names, wells, steps and the page itself
 * stay below 1.9 MB.
 */
final class Budget {
  static final long MAP_BYTES = 4_500_000;
  static final int MAP_FIELDS = 40;

  /** What tracked fronts take of the maps' bytes. */
  static final long FRONT_BYTES = 750_000;

  /** Cells are thinned out before the maps fall below so many times. */
  static final int FEWEST_FRAMES = 6;

  static final int MOST_FRAMES = 61;
  static final int CURVE_VALUES = 250_000;
  static final int CURVE_ROWS = 4000;
  static final int COLUMN_NAME_BYTES = 300_000;
  static final int CHARTS = 48;

  /** Of the page, for exhibits. Only a case without a reservoir's maps has maps on meshes. */
  static final long CHART_BYTES = 1_000_000;

  static final long MESH_MAP_BYTES = 6_000_000;

  static final int WELL_BYTES = 300_000;
  static final int WELL_CELLS = 20_000;
  static final int WELL_POINTS = 4000;
  static final long PROFILE_BYTES = 450_000;
  static final int STEPS = 4000;
  static final int REJECTIONS = 200;
  static final int ACTORS = 24;
  static final int LABEL_CHARS = 200;
  static final int MESSAGE_CHARS = 4000;

  private Budget() {}

  /** The most bytes that a text takes in the page. */
  static int bytesOf(String text) {
    int bytes = 3;
    for (int at = 0; at < Math.min(text.length(), LABEL_CHARS + 1); at++) {
      char c = text.charAt(at);
      bytes += c < ' ' || c > '~' || c == '<' || c == '"' || c == '\\' ? 6 : 1;
    }
    return bytes;
  }

  /** The quotient, rounded up. */
  static int parts(int whole, int part) {
    return (whole + part - 1) / part;
  }
}
