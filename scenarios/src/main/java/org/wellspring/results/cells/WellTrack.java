package org.wellspring.results.cells;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.wellspring.physics.mesh.Point;
import org.wellspring.physics.well.Well;
import org.wellspring.physics.well.WellSetting;
import org.wellspring.scenario.Scenario;

/**
 * Where a well is drawn.
 *
 * @param index its place among the scenario's wells
 * @param cells every one of the {@link Sites} that it is ever open to, from the wellhead to the toe
 * @param branches the line through the open pieces of each branch, in m, the main stem's first
 */
public record WellTrack(int index, String name, List<Integer> cells, List<List<Point>> branches) {
  /** A point is left out of a line if that shortens the line by less than this share. */
  private static final double STRAIGHT = 1e-9;

  /** The tracks of the wells that are ever open to a cell. */
  public static List<WellTrack> of(Scenario scenario) {
    Sites sites = Sites.of(scenario.reservoir().grid());
    Corners corners = new Corners(scenario.geometry());
    List<WellTrack> tracks = new ArrayList<>();
    for (int index = 0; index < scenario.wells().size(); index++) {
      Well well = scenario.wells().get(index);
      List<Piece> pieces = everOpen(well, sites, corners);
      if (!pieces.isEmpty()) {
        List<Integer> cells = pieces.stream().map(Piece::place).distinct().toList();
        tracks.add(new WellTrack(index, well.name(), cells, branches(pieces)));
      }
    }
    return tracks;
  }

  private static List<Piece> everOpen(Well well, Sites sites, Corners corners) {
    List<Piece> pieces = new ArrayList<>();
    Set<Set<Object>> known = new HashSet<>();
    WellSetting before = null;
    for (WellSetting setting : well.settings()) {
      if (before != null && before.completions().equals(setting.completions())) {
        continue;
      }
      before = setting;
      // A piece that opens later goes before the next one that is already on the track.
      List<Piece> open = Piece.of(setting, sites, corners);
      int place = pieces.size();
      for (int at = open.size() - 1; at >= 0; at--) {
        Piece piece = open.get(at);
        Set<Object> key = key(piece);
        if (known.add(key)) {
          pieces.add(place, piece);
        } else {
          place = pieces.size() - 1;
          while (pieces.get(place).place() != piece.place()
              || !key(pieces.get(place)).equals(key)) {
            place--;
          }
          pieces.set(place, piece);
        }
      }
    }
    return pieces;
  }

  /** A piece stays the same when a later setting turns it round or gives it a branch. */
  private static Set<Object> key(Piece piece) {
    return Set.copyOf(List.of(piece.place(), piece.from(), piece.to()));
  }

  /** A branch sets out from the nearest end of a piece on a branch with a lower number. */
  private static List<List<Point>> branches(List<Piece> pieces) {
    Map<Integer, List<Point>> ends = new TreeMap<>();
    for (Piece piece : pieces) {
      ends.computeIfAbsent(piece.branch(), absent -> new ArrayList<>())
          .addAll(List.of(piece.from(), piece.to()));
    }
    List<Point> drawn = new ArrayList<>();
    List<List<Point>> branches = new ArrayList<>();
    for (List<Point> points : ends.values()) {
      List<Point> line = new ArrayList<>();
      drawn.stream()
          .min(Comparator.comparingDouble(point -> Piece.gap(point, points.get(0))))
          .ifPresent(line::add);
      points.forEach(point -> extend(line, point));
      drawn.addAll(points);
      branches.add(line);
    }
    return branches;
  }

  private static void extend(List<Point> line, Point next) {
    int last = line.size() - 1;
    if (last >= 1) {
      double bent = Piece.gap(line.get(last - 1), line.get(last)) + Piece.gap(line.get(last), next);
      if (Piece.gap(line.get(last - 1), next) >= (1 - STRAIGHT) * bent) {
        line.set(last, next);
        return;
      }
    }
    if (last < 0 || !line.get(last).equals(next)) {
      line.add(next);
    }
  }
}
