package org.wellspring.yaml.schema;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads products, quotients and powers of named units, from left to right. */
final class UnitParser {
  private static final int LONGEST = 100;
  private static final Pattern NAME = Pattern.compile("[sSrR]m3|[A-Za-z°%]+");
  private static final Pattern POWER = Pattern.compile("(?:\\^|\\*\\*)?(-?[1-9])");

  private final String text;
  private int position;

  UnitParser(String written) {
    // Compatibility forms turn superscripts into digits, and the micro sign into mu.
    text =
        Normalizer.normalize(written, Normalizer.Form.NFKC)
            .replace('μ', 'u')
            .replace('−', '-')
            .strip();
  }

  Unit whole() {
    if (text.length() > LONGEST) {
      throw malformed();
    }
    Unit unit = text.isEmpty() ? Unit.ONE : product();
    if (position < text.length()) {
      throw malformed();
    }
    return unit;
  }

  private Unit product() {
    Unit unit = sees("/") || take("1") ? Unit.ONE : power();
    while (!sees(")") && position < text.length()) {
      if (take("/")) {
        unit = unit.times(power(), -1);
      } else {
        if (sees("*.·-")) {
          position++;
        }
        unit = unit.times(power(), 1);
      }
    }
    return unit;
  }

  private Unit power() {
    Unit base = take("(") ? bracket() : named();
    Matcher power = POWER.matcher(text).region(position, text.length());
    if (!power.lookingAt()) {
      return base;
    }
    position = power.end();
    return Unit.ONE.times(base, Integer.parseInt(power.group(1)));
  }

  private Unit bracket() {
    Unit unit = product();
    if (!take(")")) {
      throw malformed();
    }
    return unit;
  }

  private Unit named() {
    Matcher name = NAME.matcher(text).region(position, text.length());
    if (!name.lookingAt()) {
      throw malformed();
    }
    position = name.end();
    Unit unit = UnitNames.ALL.get(name.group());
    if (unit == null) {
      throw new UnknownName(name.group());
    }
    return unit;
  }

  /** Skips spaces, and tells whether one of the characters follows. */
  private boolean sees(String characters) {
    while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
      position++;
    }
    return position < text.length() && characters.indexOf(text.charAt(position)) >= 0;
  }

  private boolean take(String characters) {
    boolean seen = sees(characters);
    position += seen ? 1 : 0;
    return seen;
  }

  private IllegalArgumentException malformed() {
    return new IllegalArgumentException("'" + text + "' is not a unit");
  }

  /** A word that names no unit. */
  static final class UnknownName extends IllegalArgumentException {
    private static final long serialVersionUID = 1;
    private final String name;

    UnknownName(String name) {
      super("the unit '" + name + "' is not known");
      this.name = name;
    }

    String name() {
      return name;
    }
  }
}
