package org.wellspring.deck.grid;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wellspring.deck.arrays.CellArrays;
import org.wellspring.deck.keyword.Section;
import org.wellspring.deck.syntax.Deck;
import org.wellspring.deck.syntax.Entry;
import org.wellspring.physics.geometry.Axis;
import org.wellspring.physics.geometry.CellMeasures;
import org.wellspring.physics.geometry.CornerPoints;
import org.wellspring.physics.geometry.Face;
import org.wellspring.physics.geometry.Fractures;
import org.wellspring.physics.geometry.GridBuilder;
import org.wellspring.physics.geometry.RockArrays;
import org.wellspring.physics.grid.Grid;

/** Builds the grid from the GRID and EDIT sections. */
public final class GridReader {
  private GridReader() {}

  /** The grid, or null if a problem with it has been reported. */
  public static @Nullable DeckGrid read(Deck deck, CellArrays arrays) {
    refuseChangesInTime(deck);
    int errors = deck.problems().errors();
    CornerPoints geometry = GeometryReader.read(deck, arrays);
    boolean[] flagged = new boolean[arrays.dimensions().size()];
    Arrays.fill(flagged, true);
    double[] flags = arrays.take("ACTNUM", flagged, 0);
    deactivateZeros(flagged, flags == null ? new double[flagged.length] : flags);
    boolean[] active = flagged.clone();
    double[] porosity = arrays.take("PORO", active, 0);
    deactivateZeros(active, porosity);
    double[] netToGross = arrays.take("NTG", active, 0);
    deactivateZeros(active, netToGross);
    double[] swelling = arrays.isGiven("MULTPV") ? arrays.take("MULTPV", active, 0) : null;
    deactivateZeros(active, swelling);
    Pores pores = null;
    if (geometry != null && porosity != null && netToGross != null) {
      CellMeasures measures = CellMeasures.of(geometry);
      ShapeChecks.run(deck, geometry, measures, active);
      double[] computed = measures.poreVolume(porosity, netToGross, active);
      for (int cell = 0; swelling != null && cell < computed.length; cell++) {
        computed[cell] *= swelling[cell];
      }
      pores = Pores.read(deck, arrays, computed, measures.depth(), flagged);
      active = pores == null ? active : pores.active();
    }
    double[] permX = arrays.take("PERMX", active, 0);
    double[] permY = arrays.take("PERMY", active, 0);
    double[] permZ = arrays.take("PERMZ", active, 0);
    Map<Face, double[]> multipliers = multipliers(arrays, active);
    Faults.applyTo(multipliers, deck, arrays.dimensions());
    RockArrays rock =
        porosity == null || netToGross == null || permX == null || permY == null || permZ == null
            ? null
            : new RockArrays(porosity, netToGross, permX, permY, permZ);
    Fractures fractures = new FractureReader(deck, arrays, active).read(rock);
    if (deck.problems().errors() > errors
        || geometry == null
        || flags == null
        || pores == null
        || rock == null) {
      return null;
    }
    if (geometry.dual() && !deck.has("NODPPM")) {
      spreadFracturePermeability(rock);
    }
    rock = rock.shared();
    GridBuilder builder = new GridBuilder(geometry, rock, pores.volume(), pores.depth());
    multipliers.forEach(builder.fractured(fractures)::multiply);
    new PinchReader(deck, arrays.dimensions()).applyTo(builder, geometry, pores);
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
    return new DeckGrid(geometry, rock, ConnectionEdits.apply(deck, arrays, grid));
  }

  /** From the permeability within the fractures to that of the rock which holds them. */
  private static void spreadFracturePermeability(RockArrays rock) {
    for (Axis axis : Axis.values()) {
      double[] permeability = rock.permeability(axis);
      for (int cell = permeability.length / 2; cell < permeability.length; cell++) {
        permeability[cell] *= rock.porosity()[cell];
      }
    }
  }

  private static void refuseChangesInTime(Deck deck) {
    for (Entry entry : deck.entries()) {
      if (entry.section() == Section.SCHEDULE
          && entry.keyword().home() == Section.GRID
          && entry.name().startsWith("MULT")) {
        deck.problems()
            .refuse(
                entry.origin(),
                entry.name() + " in the SCHEDULE section",
                "Move it to GRID or EDIT if it may hold from the start");
      }
    }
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
}
