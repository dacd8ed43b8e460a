package org.wellspring.results.eclipse;

import java.io.IOException;
import java.util.Arrays;
import org.wellspring.physics.geometry.RockArrays;
import org.wellspring.physics.grid.Grid;
import org.wellspring.results.ResultFiles;
import org.wellspring.scenario.Quantity;
import org.wellspring.scenario.Scenario;
import org.wellspring.scenario.UnitSystem;

/** The INIT file: the properties that stay the same through a run. */
final class InitFile {
  private static final String AXES = "XYZ";

  private InitFile() {}

  static void write(ResultFiles files, Scenario scenario, CellOrder order, Transmissibilities links)
      throws IOException {
    Grid grid = scenario.reservoir().grid();
    RockArrays rock = scenario.rock();
    UnitSystem units = scenario.units();
    double length = Quantity.LENGTH.unit(units);
    double transmissibility = Quantity.TRANSMISSIBILITY.unit(units);
    // PORV alone lists the inactive cells too.
    double[] pores = new double[grid.dimensions().size()];
    for (int cell = 0; cell < grid.cellCount(); cell++) {
      pores[grid.naturalIndex()[cell]] = grid.poreVolume()[cell];
    }
    try (ArrayFile file = new ArrayFile(files, scenario.name(), Extension.INIT)) {
      Headers.write(file, scenario, Headers.integers(scenario, 0, scenario.start()), 0);
      file.reals("PORV", pores, Quantity.RESERVOIR_VOLUME.unit(units));
      file.reals("DEPTH", order.ofActive(grid.depth()), length);
      writeByAxis(file, order, "D", CellSizes.of(scenario.geometry()), length);
      file.reals("PORO", order.ofNatural(rock.porosity()), 1);
      file.reals("NTG", order.ofNatural(rock.netToGross()), 1);
      double[][] permeability = {rock.permX(), rock.permY(), rock.permZ()};
      writeByAxis(file, order, "PERM", permeability, Quantity.PERMEABILITY.unit(units));
      writeByAxis(file, order, "TRAN", links.byAxis(), transmissibility);
      file.integers("FIPNUM", order.regionNumbers(scenario.output().regionOfCell()));
      file.integers("PVTNUM", order.regionNumbers(scenario.reservoir().fluid().regionOfCell()));
      int[] curves = new int[grid.cellCount()];
      Arrays.setAll(curves, scenario.reservoir().curves()::region);
      file.integers("SATNUM", order.regionNumbers(curves));
      if (!links.others().isEmpty()) {
        double[] others =
            links.others().stream()
                .mapToDouble(Transmissibilities.Link::transmissibility)
                .toArray();
        file.reals("TRANNNC", others, transmissibility);
      }
    }
  }

  private static void writeByAxis(
      ArrayFile file, CellOrder order, String stem, double[][] values, double unit)
      throws IOException {
    for (int axis = 0; axis < AXES.length(); axis++) {
      file.reals(stem + AXES.charAt(axis), order.ofNatural(values[axis]), unit);
    }
  }
}
