package org.wellspring.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wellspring.exhibit.CellMesh;
import org.wellspring.exhibit.CellShape;
import org.wellspring.exhibit.Dimension;
import org.wellspring.exhibit.MeshMap;
import org.wellspring.exhibit.Variable;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.grid.Dimensions;
import org.wellspring.physics.grid.Grid;
import org.wellspring.physics.reservoir.CellState;
import org.wellspring.physics.reservoir.ReservoirState;
import org.wellspring.results.cells.Corners;
import org.wellspring.results.cells.Sites;
import org.wellspring.scenario.Scenario;

/**
 * A reservoir's grid as a mesh for maps. One layer is drawn from above, and one row from the side.
 * The two cells of fractured rock share a place, which shows their mean by pore volume.
 */
public final class ReservoirMesh {
  public static final Variable WATER = new Variable("SWAT", "Water saturation", Dimension.NONE);

  /** The corners of {@link Corners} that go round a cell's bottom, and then its top. */
  private static final int[] ROUND = {4, 5, 7, 6, 0, 1, 3, 2};

  private final Sites sites;
  private final int[] places;
  private final CellMesh mesh;

  public ReservoirMesh(Scenario scenario) {
    sites = Sites.of(scenario.reservoir().grid());
    places = sites.active();
    Corners corners = new Corners(scenario.geometry());
    Dimensions box = sites.box();
    if (box.nz() == 1) {
      double level = -corners.centre(places[0])[2];
      mesh = meshOf(corners, new int[] {0, 1, 3, 2}, at -> List.of(at[0], at[1], level));
    } else if (box.ny() == 1 || box.nx() == 1) {
      double[] first = corners.point(0, 0);
      boolean alongX = box.ny() == 1;
      mesh =
          meshOf(
              corners,
              alongX ? new int[] {4, 5, 1, 0} : new int[] {4, 6, 2, 0},
              at -> {
                double along = StrictMath.hypot(at[0] - first[0], at[1] - first[1]);
                return List.of(
                    first[0] + (alongX ? along : 0), first[1] + (alongX ? 0 : along), -at[2]);
              });
    } else {
      mesh = meshOf(corners, ROUND, at -> List.of(at[0], at[1], -at[2]));
    }
  }

  /** The saturation of a phase in each active cell. */
  public static double[] saturation(ReservoirState state, Phase phase) {
    CellState cursor = state.cursor();
    double[] values = new double[state.pressure().length];
    for (int cell = 0; cell < values.length; cell++) {
      state.read(cell, cursor);
      values[cell] =
          switch (phase) {
            case WATER -> cursor.waterSaturation;
            case OIL -> cursor.oilSaturation;
            case GAS -> cursor.gasSaturation;
          };
    }
    return values;
  }

  /** The map of the water saturation alone. */
  public MeshMap waterMap(String name, String title, ReservoirState state) {
    return map(name, title, List.of(layer(WATER, saturation(state, Phase.WATER))));
  }

  public MeshMap map(String name, String title, List<MeshMap.Layer> layers) {
    return new MeshMap(name, title, mesh, layers);
  }

  /** A field of the active cells, in the mesh's order, which is the natural one. */
  public MeshMap.Layer layer(Variable variable, double[] byCell) {
    return new MeshMap.Layer(variable, at(places, byCell));
  }

  /** A field of the active cells at some places in natural order; NaN where none is active. */
  public double[] at(int[] naturals, double[] byCell) {
    Grid grid = sites.grid();
    double[] values = new double[naturals.length];
    for (int at = 0; at < values.length; at++) {
      int own = grid.activeIndex()[naturals[at]];
      int twin =
          grid.continua().isDual() ? grid.activeIndex()[naturals[at] + sites.box().size()] : -1;
      if (own >= 0 && twin >= 0) {
        double share = grid.poreVolume()[twin] / (grid.poreVolume()[own] + grid.poreVolume()[twin]);
        values[at] = byCell[own] + share * (byCell[twin] - byCell[own]);
      } else {
        values[at] = own < 0 && twin < 0 ? Double.NaN : byCell[Math.max(own, twin)];
      }
    }
    return values;
  }

  private CellMesh meshOf(Corners corners, int[] round, Function<double[], List<Double>> drawn) {
    Map<List<Double>, Integer> numbers = new LinkedHashMap<>();
    IntStream.Builder cells = IntStream.builder();
    for (int place : places) {
      for (int corner : round) {
        int fresh = numbers.size();
        cells.add(numbers.computeIfAbsent(drawn.apply(corners.point(place, corner)), key -> fresh));
      }
    }
    return new CellMesh(
        round.length == ROUND.length ? CellShape.BOX : CellShape.QUAD,
        numbers.keySet().stream().flatMap(List::stream).mapToDouble(Double::doubleValue).toArray(),
        cells.build().toArray());
  }
}
