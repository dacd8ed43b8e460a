package org.wellspring.physics.tracer;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wellspring.participant.GridView;

/**
 * The diagonals of a nine-point scheme carry flow, but have no area. To find the flux density at
 * the faces, this leads their flow around both corners instead.
 */
final class Detours {
  private final List<Leg> legs = new ArrayList<>();

  /** A face, and the signed share of a diagonal's flux that passes it. */
  private record Leg(int diagonal, int face, double share) {}

  Detours(GridView grid) {
    int[] diagonals =
        IntStream.range(0, grid.connections())
            .filter(link -> grid.areaOverDistance()[link] == 0)
            .toArray();
    if (diagonals.length == 0) {
      return;
    }
    List<List<Integer>> faces =
        Stream.<List<Integer>>generate(ArrayList::new).limit(grid.cells()).toList();
    for (int link = 0; link < grid.connections(); link++) {
      if (grid.areaOverDistance()[link] > 0) {
        faces.get(grid.first()[link]).add(link);
        faces.get(grid.second()[link]).add(link);
      }
    }
    for (int diagonal : diagonals) {
      int from = grid.first()[diagonal];
      int to = grid.second()[diagonal];
      List<int[]> ways = new ArrayList<>();
      for (int out : faces.get(from)) {
        for (int in : faces.get(to)) {
          if (beyond(grid, out, from) == beyond(grid, in, to)) {
            ways.add(new int[] {out, in});
          }
        }
      }
      double share = 1.0 / ways.size();
      for (int[] way : ways) {
        legs.add(new Leg(diagonal, way[0], grid.first()[way[0]] == from ? share : -share));
        legs.add(new Leg(diagonal, way[1], grid.second()[way[1]] == to ? share : -share));
      }
    }
  }

  private static int beyond(GridView grid, int link, int cell) {
    return grid.first()[link] == cell ? grid.second()[link] : grid.first()[link];
  }

  /** The flux of each connection that has an area, with that of the diagonals beside it. */
  double[] throughFaces(double[] flux) {
    double[] sums = legs.isEmpty() ? flux : flux.clone();
    legs.forEach(leg -> sums[leg.face] += leg.share * flux[leg.diagonal]);
    return sums;
  }
}
