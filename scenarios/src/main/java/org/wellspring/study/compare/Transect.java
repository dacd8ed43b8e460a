package org.wellspring.study.compare;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.wellspring.physics.boundary.Boundary;
import org.wellspring.physics.grid.Dimensions;
import org.wellspring.physics.well.WellControl;
import org.wellspring.physics.well.WellSetting;
import org.wellspring.results.cells.Corners;
import org.wellspring.results.cells.Sites;
import org.wellspring.scenario.Scenario;

/**
 * The cells on a line between two, by their indices, so that it follows the layers.
 *
 * @param places in natural order
 * @param distances from the first cell's centre to each, in m
 */
public record Transect(String title, int[] places, double[] distances) {
  public static Transect between(Scenario model, int from, int to) {
    Dimensions box = model.reservoir().grid().dimensions();
    int[] start = {box.i(from), box.j(from), box.k(from)};
    int[] move = {box.i(to) - start[0], box.j(to) - start[1], box.k(to) - start[2]};
    int steps = Arrays.stream(move).map(Math::abs).max().orElseThrow();
    int[] places = new int[steps + 1];
    int[] at = new int[3];
    for (int step = 0; step <= steps; step++) {
      double share = step / (double) Math.max(1, steps);
      Arrays.setAll(at, axis -> start[axis] + (int) Math.round(share * move[axis]));
      places[step] = box.index(at[0], at[1], at[2]);
    }
    Corners corners = new Corners(model.geometry());
    double[] origin = corners.centre(from);
    return new Transect(
        "from " + box.label(from) + " to " + box.label(to),
        places,
        Arrays.stream(places)
            .mapToDouble(place -> MathArrays.distance(origin, corners.centre(place)))
            .toArray());
  }

  /**
   * From the first injector to the first producer. Boundaries stand in for wells that are missing,
   * and the grid's far corners for both.
   */
  public static Transect usual(Scenario model) {
    Sites sites = Sites.of(model.reservoir().grid());
    List<Integer> sides =
        model.boundaries().stream()
            .map(Boundary::cells)
            .filter(cells -> cells.length > 0)
            .map(cells -> sites.placeOf(cells[cells.length / 2]))
            .toList();
    int from =
        Stream.concat(wells(model, WellControl.Injector.class), sides.stream())
            .findFirst()
            .orElse(0);
    int to =
        Stream.of(
                wells(model, WellControl.Producer.class),
                sides.stream(),
                Stream.of(sites.box().size() - 1))
            .flatMap(places -> places)
            .filter(place -> place != from)
            .findFirst()
            .orElse(0);
    return between(model, from, to);
  }

  /** The place of the middle completion of each well, whenever it is of a kind. */
  private static Stream<Integer> wells(Scenario model, Class<? extends WellControl> kind) {
    Sites sites = Sites.of(model.reservoir().grid());
    return model.wells().stream()
        .flatMap(well -> well.settings().stream())
        .filter(setting -> setting.status() == WellSetting.Status.OPEN)
        .filter(setting -> kind.isInstance(setting.control()) && !setting.completions().isEmpty())
        .map(WellSetting::completions)
        .map(open -> sites.placeOf(open.get(open.size() / 2).sensed()));
  }
}
