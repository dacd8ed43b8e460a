package org.wellspring.input;

/** Finds what a mistyped name was meant to be. */
public final class Spelling {
  private Spelling() {}

  /** A remedy that offers the nearest candidate, or the other remedy if none is near. */
  public static String suggest(String typed, Iterable<String> candidates, String otherwise) {
    String remedy = otherwise;
    int best = typed.length() < 5 ? 2 : 3;
    for (String candidate : candidates) {
      int distance =
          Math.abs(typed.length() - candidate.length()) < best ? distance(typed, candidate) : best;
      if (distance < best) {
        best = distance;
        remedy = "Did you mean " + candidate + "? " + otherwise;
      }
    }
    return remedy;
  }

  /** Edits between two words, where swapping neighbours counts as one. */
  private static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replaced = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(replaced, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}
