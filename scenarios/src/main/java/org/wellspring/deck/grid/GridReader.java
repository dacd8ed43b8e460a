package org.wellspring.deck.grid;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wellspring.deck.arrays.CellArrays;
import org.wellspring.deck.keyword.Section;
import org.wellspring.deck.syntax.Deck;
import org.wellspring.physics.geometry.Axis;
import org.wellspring.physics.geometry.CornerPoints;
import org.wellspring.physics.geometry.Face;
import org.wellspring.physics.geometry.GridBuilder;
import org.wellspring.physics.geometry.RockArrays;
import org.wellspring.physics.grid.Connections;
import org.wellspring.physics.grid.Dimensions;
import org.wellspring.physics.grid.Grid;

/** Builds the grid from the arrays of the GRID section. */
public final class GridReader {
  private GridReader() {}

  /** The grid, or null if a problem with it has been reported. */
  public static @Nullable DeckGrid read(Deck deck, CellArrays arrays) {
    int errors = deck.problems().errors();
    CornerPoints geometry = GeometryReader.read(deck, arrays);
    boolean[] active = new boolean[arrays.dimensions().size()];
    Arrays.fill(active, true);
    double[] flags = arrays.take("ACTNUM", active, 0);
    deactivateZeros(active, flags == null ? new double[active.length] : flags);
    double[] porosity = arrays.take("PORO", active, 0);
    deactivateZeros(active, porosity);
    double[] netToGross = arrays.take("NTG", active, 0);
    double[] swelling = arrays.isGiven("MULTPV") ? arrays.take("MULTPV", active, 0) : null;
    deactivateZeros(active, swelling);
    double[] permX = arrays.take("PERMX", active, 0);
    double[] permY = arrays.take("PERMY", active, 0);
    double[] permZ = arrays.take("PERMZ", active, 0);
    Map<Face, double[]> multipliers = multipliers(arrays, active);
    if (deck.problems().errors() > errors
        || geometry == null
        || flags == null
        || porosity == null
        || netToGross == null
        || permX == null
        || permY == null
        || permZ == null) {
      return null;
    }
    RockArrays rock = new RockArrays(porosity, netToGross, permX, permY, permZ);
    GridBuilder builder = new GridBuilder(geometry, rock, active);
    for (Map.Entry<Face, double[]> side : multipliers.entrySet()) {
      builder.multiply(side.getKey(), side.getValue());
    }
    Grid grid;
    try {
      grid = builder.build();
    } catch (IllegalArgumentException e) {
      deck.problems()
          .error(
              deck.origin(Section.GRID, "GRID"),
              String.valueOf(e.getMessage()),
              "Correct the grid");
      return null;
    }
    for (int cell = 0; swelling != null && cell < grid.cellCount(); cell++) {
      grid.poreVolume()[cell] *= swelling[grid.naturalIndex()[cell]];
    }
    return new DeckGrid(geometry, rock, deck.has("NONNC") ? betweenNeighbours(grid) : grid);
  }

  private static void deactivateZeros(boolean[] active, double @Nullable [] values) {
    for (int cell = 0; values != null && cell < active.length; cell++) {
      active[cell] &= values[cell] != 0;
    }
  }

  private static Map<Face, double[]> multipliers(CellArrays arrays, boolean[] active) {
    Map<Face, double[]> multipliers = new EnumMap<>(Face.class);
    for (Axis axis : Axis.values()) {
      for (Face face : List.of(Face.plus(axis), Face.minus(axis))) {
        String name = "MULT" + axis + (face == Face.plus(axis) ? "" : "-");
        double[] factors = arrays.isGiven(name) ? arrays.take(name, active, 1) : null;
        if (factors != null) {
          multipliers.put(face, factors);
        }
      }
    }
    return multipliers;
  }

  private static Grid betweenNeighbours(Grid grid) {
    Connections all = grid.connections();
    Dimensions box = grid.dimensions();
    int[] first = new int[all.count()];
    int[] second = new int[all.count()];
    double[] transmissibility = new double[all.count()];
    int kept = 0;
    for (int c = 0; c < all.count(); c++) {
      int a = grid.naturalIndex()[all.first()[c]];
      int b = grid.naturalIndex()[all.second()[c]];
      if (Math.abs(box.i(a) - box.i(b))
              + Math.abs(box.j(a) - box.j(b))
              + Math.abs(box.k(a) - box.k(b))
          == 1) {
        first[kept] = all.first()[c];
        second[kept] = all.second()[c];
        transmissibility[kept++] = all.transmissibility()[c];
      }
    }
    return new Grid(
        box,
        grid.naturalIndex(),
        grid.activeIndex(),
        grid.depth(),
        grid.poreVolume(),
        new Connections(
            Arrays.copyOf(first, kept),
            Arrays.copyOf(second, kept),
            Arrays.copyOf(transmissibility, kept)));
  }
}
