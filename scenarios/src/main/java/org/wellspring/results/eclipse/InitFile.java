package org.wellspring.results.eclipse;

import java.io.IOException;
import java.util.Arrays;
import org.wellspring.physics.geometry.Axis;
import org.wellspring.physics.geometry.RockArrays;
import org.wellspring.physics.grid.Grid;
import org.wellspring.results.ResultFiles;
import org.wellspring.scenario.Quantity;
import org.wellspring.scenario.Scenario;
import org.wellspring.scenario.UnitSystem;

/** The INIT file: the properties that stay the same through a run. */
final class InitFile {

  private InitFile() {}

  static void write(ResultFiles files, Scenario scenario, CellOrder order, Transmissibilities links)
      throws IOException {
    Grid grid = scenario.reservoir().grid();
    RockArrays rock = scenario.rock();
    UnitSystem units = scenario.units();
    double length = Quantity.LENGTH.unit(units);
    double transmissibility = Quantity.TRANSMISSIBILITY.unit(units);

    try (ArrayFile file = new ArrayFile(files, scenario.name(), Extension.INIT)) {
      Headers.write(file, scenario, Headers.integers(scenario, 0, scenario.start()), 0);
      file.reals("PORV", pores(grid, Quantity.RESERVOIR_VOLUME.unit(units)));
      file.reals("DEPTH", order.ofActive(grid.depth(), length));
      writeByAxis(file, order, "D", CellSizes.of(scenario.geometry(), length));
      file.reals("PORO", order.ofNatural(rock.porosity(), 1));
      file.reals("NTG", order.ofNatural(rock.netToGross(), 1));
      for (Axis axis : Axis.values()) {
        file.reals(
            "PERM" + axis,
            order.ofNatural(rock.permeability(axis), Quantity.PERMEABILITY.unit(units)));
      }
      writeByAxis(file, order, "TRAN", links.byAxis());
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

  /** PORV alone lists the inactive cells too. */
  private static float[] pores(Grid grid, double unit) {
    float[] pores = new float[grid.dimensions().size()];
    for (int cell = 0; cell < grid.cellCount(); cell++) {
      pores[grid.naturalIndex()[cell]] = (float) (grid.poreVolume()[cell] / unit);
    }
    return pores;
  }

  private static void writeByAxis(ArrayFile file, CellOrder order, String stem, float[][] values)
      throws IOException {
    for (Axis axis : Axis.values()) {
      file.reals(stem + axis, order.ofNatural(values[axis.ordinal()]));
    }
  }
}
