package org.wellspring.results.eclipse;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.wellspring.physics.geometry.CornerPoints;
import org.wellspring.physics.geometry.MapAxes;
import org.wellspring.physics.grid.Dimensions;
import org.wellspring.physics.grid.Grid;
import org.wellspring.results.ResultFiles;
import org.wellspring.scenario.Quantity;
import org.wellspring.scenario.Scenario;
import org.wellspring.scenario.UnitSystem;

/** The EGRID file: corner points, active cells and non-neighbour connections. */
final class GridFile {
  private GridFile() {}

  static void write(ResultFiles files, Scenario scenario, List<Transmissibilities.Link> links)
      throws IOException {
    Grid grid = scenario.reservoir().grid();
    // Fractured rock has its shape once, and ACTNUM tells which of the continua are active.
    CornerPoints shape = scenario.geometry().places();
    Dimensions box = shape.dimensions();
    int porosityModel =
        switch (grid.continua()) {
          case SINGLE -> 0;
          case DUAL_POROSITY -> 1;
          case DUAL_PERMEABILITY -> 2;
        };
    double length = Quantity.LENGTH.unit(scenario.units());
    // Version 3 of 2007; a corner-point grid, given by its corners.
    int[] fileHead = Arrays.copyOf(new int[] {3, 2007, 0, 0, 0, porosityModel, 1}, 100);
    int[] gridHead = Arrays.copyOf(new int[] {1, box.nx(), box.ny(), box.nz()}, 100);
    gridHead[24] = 1; // one set of pillars
    int[] active = new int[box.size()];
    for (int natural : grid.naturalIndex()) {
      active[natural % active.length] += natural < active.length ? 1 : 2;
    }
    try (ArrayFile file = new ArrayFile(files, scenario.name(), Extension.EGRID)) {
      file.integers("FILEHEAD", fileHead);
      MapAxes map = scenario.geometry().map();
      if (map != null) {
        if (!map.unit().isEmpty()) {
          file.texts("MAPUNITS", List.of(map.unit()));
        }
        file.reals("MAPAXES", map.points(), 1);
      }
      file.texts("GRIDUNIT", List.of(lengthUnit(scenario.units()), ""));
      file.integers("GRIDHEAD", gridHead);
      file.reals("COORD", shape.pillars(), length);
      file.reals(
          "ZCORN",
          2 * box.nz(),
          4 * box.nx() * box.ny(),
          (out, surface) -> shape.surface(surface, out),
          length);
      file.integers("ACTNUM", active);
      file.integers("ENDGRID");
      if (!links.isEmpty()) {
        file.integers("NNCHEAD", Arrays.copyOf(new int[] {links.size()}, 10));
        file.integers("NNC1", links.stream().mapToInt(link -> link.first() + 1).toArray());
        file.integers("NNC2", links.stream().mapToInt(link -> link.second() + 1).toArray());
      }
    }
  }

  private static String lengthUnit(UnitSystem units) {
    return switch (units) {
      case METRIC -> "METRES";
      case FIELD -> "FEET";
      case LAB -> "CM";
    };
  }
}
