package org.wellspring.plugin;

import java.io.IOException;
import java.nio.file.Path;

/** A row of cells, 1 m2 in section and full of water, with a well at each end. */
final class Core {
  static final double POROSITY = 0.25;

  private Core() {}

  /** Writes a scenario on the core, which is flooded at a rate in m3 a day. */
  static Path scenario(Path folder, int cells, double dx, double rate, String schedule, String yaml)
      throws IOException {
    Jars.write(
        folder.resolve("CORE.DATA"),
        """
        RUNSPEC
        DIMENS
         CELLS 1 1 /
        OIL
        WATER
        START
         1 JAN 2030 /
        GRID
        EQUALS
         DX %s /
         DY 1 /
         DZ 1 /
         TOPS 1000 /
         PORO %s /
         PERMX 100 /
         PERMY 100 /
         PERMZ 100 /
        /
        PROPS
        SWOF
         0 0 1 0
         1 1 0 0 /
        PVTW
         100 1 1e-6 0.5 0 /
        PVCDO
         100 1 1e-6 2 0 /
        DENSITY
         800 1000 1 /
        ROCK
         100 1e-6 /
        SOLUTION
        PRESSURE
         CELLS*100 /
        SWAT
         CELLS*1 /
        SCHEDULE
        WELSPECS
         INJ G 1 1 1* WATER /
         PROD G CELLS 1 1* WATER /
        /
        COMPDAT
         '*' 2* 1 1 OPEN 1* 10 /
        /
        WCONINJE
         INJ WATER OPEN RATE %s 1* 1000 /
        /
        WCONPROD
         PROD OPEN BHP 5* 100 /
        /
        %s
        """
            .formatted(dx, POROSITY, rate, schedule)
            .replace("CELLS", Integer.toString(cells)));
    return Jars.write(folder.resolve("core.yaml"), "format: 1\ndeck: CORE.DATA\n" + yaml);
  }
}
