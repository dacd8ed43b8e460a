package org.wellspring.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Writes a dual-porosity twin of the Egg deck. Fractures with straight-line curves take Egg's
 * permeability and a twentieth of its pores. The matrix keeps Egg's curves, with up to 0.5 bar of
 * capillary pressure, in cubes of 10 m with a hundredth of the permeability.
 */
final class FracturedEgg {
  private static final String TOPS =
      "3600*4000 3600*4004 3600*4008 3600*4012 3600*4016 3600*4020 3600*4024";

  private FracturedEgg() {}

  static Path write(Path egg, Path directory) throws IOException {
    String deck = read(egg);
    deck = edit(deck, "60 60 7 +/", "60 60 14 /\nDUALPORO");
    deck = edit(deck, "60 60 7 1 F", "60 60 14 1 F");
    deck = edit(deck, "TABDIMS\\s+2\\*", "TABDIMS\n 2 1");
    deck =
        edit(
            deck,
            "INCLUDE\\s+'ACTIVE.INC' /",
            "NODPPM\nSIGMA\n 0.12 /\n" + twice(egg.resolveSibling("ACTIVE.INC"), "ACTNUM"));
    deck = edit(deck, " +1 60 1 60 1 7 /", " /");
    deck =
        edit(
            deck,
            "INCLUDE\\s+PERM.INC\\s+/",
            twice(egg.resolveSibling("PERM.INC"), "PERMX")
                + "MULTIPLY\n PERMX 0.01 1 60 1 60 1 7 /\n/");
    deck = edit(deck, "25200\\*0.2", "25200*0.19 25200*0.01");
    deck = edit(deck, "25200\\*([841]) /", "50400*$1 /");
    deck = edit(deck, Pattern.quote(TOPS), TOPS + "\n" + TOPS);
    deck = edit(deck, "(?m)^REGIONS", "REGIONS\nSATNUM\n 25200*1 25200*2 /");
    deck = edit(deck, "1\\s+7 'OPEN'", "8 14 'OPEN'");
    deck =
        edit(
            deck,
            "(?s)SWOF.*?/",
            "SWOF\n" + withCapillarity(values(deck, "SWOF")) + "/\n 0 0 1 0\n 1 1 0 0 /");
    return Files.writeString(directory.resolve("FRACTURED_EGG.DATA"), deck);
  }

  private static String withCapillarity(String table) {
    StringBuilder rows = new StringBuilder();
    for (String row : table.strip().lines().toList()) {
      String[] items = row.strip().split("[,\\s]+", -1);
      double left = Math.max(0, (0.85 - Double.parseDouble(items[0])) / 0.75);
      rows.append(String.join(" ", items[0], items[1], items[2], 0.5 * left * left + "\n"));
    }
    return rows.toString();
  }

  private static String twice(Path include, String keyword) throws IOException {
    return keyword + "\n" + values(read(include), keyword).repeat(2) + "/\n";
  }

  private static String values(String text, String keyword) throws IOException {
    return find(text, keyword + "([^/]*)/").group(1);
  }

  private static String edit(String text, String pattern, String replacement) throws IOException {
    return find(text, pattern).replaceAll(replacement);
  }

  private static Matcher find(String text, String pattern) throws IOException {
    Matcher matcher = Pattern.compile(pattern).matcher(text);
    if (!matcher.find()) {
      throw new IOException("this is not the Egg deck: nothing in it matches " + pattern);
    }
    return matcher;
  }

  private static String read(Path file) throws IOException {
    return Files.readString(file, StandardCharsets.ISO_8859_1).replaceAll("--.*", "");
  }
}
