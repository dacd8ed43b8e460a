package org.wellspring.command;

/** A small flood to vary. Its longest axis is i, so the simulator renumbers its cells. */
final class Decks {
  static final String FLOOD =
      """
      RUNSPEC
      DIMENS
        6 3 2 /
      METRIC
      OIL
      WATER
      START
        1 FEB 2024 /
      WELLDIMS
        3 2 2 3 /
      REGDIMS
        2 /
      GRID
      DX
        36*20 /
      DY
        36*30 /
      DZ
        18*4 18*6 /
      TOPS
        18*1000 /
      ACTNUM
        7*1 0 28*1 /
      PORO
        18*0.2 18*0.25 /
      PERMX
        18*100 18*300 /
      PERMY
        36*50 /
      PERMZ
        36*10 /
      PROPS
      SWOF
        0.2 0 1 0
        0.5 0.2 0.3 0
        0.8 0.7 0 0
        1.0 1 0 0 /
      PVTW
        100 1.0 4E-5 0.5 0 /
      PVCDO
        100 1.2 1E-4 2 0 /
      DENSITY
        850 1000 1 /
      ROCK
        100 5E-5 /
      REGIONS
      FIPNUM
        18*1 18*2 /
      SOLUTION
      EQUIL
        1000 100 1100 0 /
      SUMMARY
      -- vectors
      SCHEDULE
      WELSPECS
        INJ WEST 1 1 1* WATER /
        PROD EAST 6 3 1* OIL /
        SIDE EAST 5 1 1* OIL /
      /
      COMPDAT
        INJ 2* 1 2 OPEN 2* 0.2 /
        PROD 2* 1 2 OPEN 2* 0.2 /
        SIDE 2* 1 1 OPEN 2* 0.2 /
      /
      WCONINJE
        INJ WATER OPEN RATE 60 1* 400 /
      /
      WCONPROD
        PROD OPEN BHP 5* 90 /
        SIDE OPEN LRAT 3* 10 1* 50 /
      /
      TSTEP
        2*30 /
      -- midway
      TSTEP
        2*60 /
      END
      """;

  private Decks() {}

  /** The flood with a SUMMARY section. */
  static String asking(String vectors) {
    return FLOOD.replace("-- vectors", vectors);
  }

  /** The line, from 1, on which a text first stands in a deck. */
  static long lineOf(String text, String deck) {
    return deck.substring(0, deck.indexOf(text)).lines().count() + 1;
  }
}
