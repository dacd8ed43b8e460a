package org.wellspring.deck.keyword;

import java.util.Set;

/** Summary vectors are too many to list: the first letter of one gives its layout. */
public final class VectorShapes {
  private static final Set<String> WITHOUT_DATA =
      Set.of("ALL", "GMWSET", "RUNTIME", "STEPTYPE", "CPU", "WNEWTON");
  private static final Set<String> COMMON_ENDINGS =
      Set.of("BHP", "THP", "WCT", "GOR", "PR", "OIP", "WIP", "GIP");

  private static final Set<String> OF_SEGMENTS =
      Set.of("SPR", "SPRD", "SOFR", "SWFR", "SGFR", "SWCT", "SGOR", "SOGR", "SWGR");

  private VectorShapes() {}

  /** A row for any mnemonic in the SUMMARY section. */
  public static Keyword of(String mnemonic) {
    if (OF_SEGMENTS.contains(mnemonic)) {
      return Keyword.of(
          mnemonic,
          Section.SUMMARY,
          Shape.LIST,
          "summary vector",
          Item.of("well", Item.Type.NAME),
          Item.integer("segment").positive());
    }
    Shape shape =
        switch (mnemonic.charAt(0)) {
          case 'F' -> Shape.FLAG;
          case 'W', 'G' -> Shape.RECORD;
          case 'R', 'B' -> Shape.TABLES;
          default -> Shape.UNREAD;
        };
    boolean byCompletion =
        mnemonic.length() == 5
            && mnemonic.endsWith("L")
            && isCommon(mnemonic.substring(0, 4))
            && mnemonic.charAt(0) == 'W';
    if (WITHOUT_DATA.contains(mnemonic)) {
      shape = Shape.FLAG;
    } else if (byCompletion) {
      shape = Shape.UNREAD;
    }
    return Keyword.of(mnemonic, Section.SUMMARY, shape, "summary vector", Item.rest());
  }

  /** Whether a word is so usual a mnemonic that no well or group would be named after it. */
  public static boolean isCommon(String word) {
    if (OF_SEGMENTS.contains(word)) {
      return true;
    }
    if (word.length() < 3 || "FWGRB".indexOf(word.charAt(0)) < 0) {
      return false;
    }
    return COMMON_ENDINGS.contains(word.substring(1))
        || ((word.length() == 4 || (word.length() == 5 && word.endsWith("H")))
            && "OWGLV".indexOf(word.charAt(1)) >= 0
            && "PI".indexOf(word.charAt(2)) >= 0
            && "RT".indexOf(word.charAt(3)) >= 0);
  }
}
