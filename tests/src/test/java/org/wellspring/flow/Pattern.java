package org.wellspring.flow;

import org.wellspring.physics.well.WellControl;
import org.wellspring.scenario.Si;

/** One injector and three producers in two groups, over three layers of falling permeability. */
final class Pattern {
  private Pattern() {}

  /** In the controls, a bar stands for a line end. */
  static String deck(double compressibility, String controls) {
    return Decks.oilWater(
        "7 7 3",
        Decks.boxes(25, 25, 4, 200)
            + "\nMULTIPLY\n PERMX 3 4* 2 2 /\n PERMY 3 /\n PERMZ 0.01 1 7 1 7 1 3 /\n/",
        Decks.quadraticCurves(0.2, 0.8, 0, 12) + Decks.liquids(3, compressibility),
        "EQUIL\n1000 100 2000 0 4* 0 /",
        ("WELSPECS|I W 1 1 1* WATER /|A EAST 7 7 1* OIL /|B EAST 7 2 1* OIL 2* STOP /|C WEST 2 6 1* OIL /|/|"
                + "COMPDAT|'*' 2* 1 3 OPEN 2* 0.2 /|/|"
                + "WCONINJE|I WATER OPEN RATE 150 1* 200 /|/|"
                + "WCONPROD|A OPEN GRUP 5* 60 /|B OPEN GRUP 5* 60 /|C OPEN GRUP 5* 60 /|/|"
                + controls)
            .replace('|', '\n'));
  }

  /** The sum of a production rate over wells with names of one letter, in m3/d. */
  static double rate(Solution run, int report, WellControl.Rate kind, String wells) {
    return wells
            .chars()
            .mapToDouble(
                well -> kind.in(run.well(Character.toString(well), report).productionRates()))
            .sum()
        * Si.DAY;
  }
}
