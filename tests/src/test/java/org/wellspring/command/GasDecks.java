package org.wellspring.command;

import java.util.List;

/** A row of three cells under depletion, with any set of phases that includes gas. */
final class GasDecks {
  private static final String DEPLETION =
      """
      RUNSPEC
      DIMENS
        3 1 1 /
      %s
      GRID
      DX
        3*100 /
      DY
        3*100 /
      DZ
        3*10 /
      TOPS
        3*2000 /
      EQUALS
        PORO 0.2 /
        PERMX 50 /
        PERMY 50 /
        PERMZ 5 /
      /
      PROPS
      DENSITY
        820 1020 0.9 /
      %s
      REGIONS
      FIPNUM
        0 1 2 /
      SOLUTION
      PRESSURE
        3*200 /
      %s
      SUMMARY
      %s
      SCHEDULE
      WELSPECS
        P G 3 1 1* GAS /
      /
      COMPDAT
        P 2* 1 1 OPEN 1* 10 /
      /
      WCONPROD
        P OPEN GRAT 2* 20000 2* 100 /
      /
      TSTEP
        2*10 /
      """;

  private static final String WATER = "PVTW\n 200 1.02 4E-5 0.5 0 /\n";
  private static final String LIVE_OIL =
      "PVTO\n 40 100 1.15 1.2 /\n 140 300 1.4 0.6\n 400 1.38 0.7 /\n/\n";
  private static final String DRY_GAS = "PVDG\n 100 0.011 0.016\n 300 0.004 0.028 /\n";
  private static final String WET_GAS =
      "PVTG\n 100 4E-5 0.011 0.016\n 0 0.0111 0.015 /\n 300 2E-4 0.004 0.028\n 0 0.0041 0.025 /\n/\n";
  private static final String WATER_OIL = "SWOF\n 0.2 0 1 0\n 1 1 0 0 /\n";
  private static final String GAS_OIL = "SGOF\n 0 0 1 0\n 0.8 1 0 0 /\n";
  private static final String GAS_WATER = "SWFN\n 0.2 0 0\n 1 1 0 /\nSGFN\n 0 0 0\n 0.8 1 0 /\n";

  private GasDecks() {}

  /** {@code phases} are the keywords of RUNSPEC, separated by spaces. */
  static String depletion(String phases, String vectors) {
    List<String> flags = List.of(phases.split(" "));
    boolean water = flags.contains("WATER");
    boolean oil = flags.contains("OIL");
    boolean wet = flags.contains("VAPOIL");
    String tables =
        (water ? WATER : "")
            + (wet ? WET_GAS : DRY_GAS)
            + (oil ? LIVE_OIL + GAS_OIL + (water ? WATER_OIL : "") : GAS_WATER);
    String start =
        (water ? "SWAT\n 3*0.3 /\n" : "")
            + (oil ? "SGAS\n 3*0.3 /\nRS\n 3*90 /\n" : "")
            + (wet ? "RV\n 3*1.2E-4 /\n" : "");
    return DEPLETION.formatted(String.join("\n", flags), tables, start, vectors);
  }
}
