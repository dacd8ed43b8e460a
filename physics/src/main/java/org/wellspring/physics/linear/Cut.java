package org.wellspring.physics.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.wellspring.coupling.team.Halo;
import org.wellspring.coupling.team.Peers;

/**
 * Where one subdomain's part of a level meets those of the others.
 *
 * @param rows the number of own points; the columns after them are the halo
 */
record Cut(Peers peers, Halo halo, int rows, int columns) {
  /** The cut of a level that is all in one place. */
  static Cut none(int rows) {
    return new Cut(Peers.NONE, Halo.NONE, rows, rows);
  }

  /** The next level's cut, and how the halo of this one interpolates from that level. */
  record Coarse(Cut cut, FloatRows haloProlongation) {}

  /** Fills the halo of a field. Collective. */
  void exchange(double[] field) {
    halo.exchange(peers, field);
  }

  /** Adds what the copies in a field hold to the entries that they are copies of. Collective. */
  void addToOwners(double[] field) {
    int[] neighbours = halo.neighbours();
    new Halo(neighbours, halo.received(), halo.sent()).send(peers, field);
    for (int k = 0; k < neighbours.length; k++) {
      double[] values = peers.receive(neighbours[k]);
      for (int i = 0; i < values.length; i++) {
        field[halo.sent()[k][i]] += values[i];
      }
    }
  }

  /** The own points that read the halo, or that others hold copies of. */
  BitSet points(int[] rowStart, int[] rowColumns) {
    BitSet points = new BitSet();
    for (int[] sent : halo.sent()) {
      Arrays.stream(sent).forEach(points::set);
    }
    for (int row = 0; columns > rows && row < rows; row++) {
      for (int k = rowStart[row]; k < rowStart[row + 1]; k++) {
        if (rowColumns[k] >= rows) {
          points.set(row);
        }
      }
    }
    return points;
  }

  /** Trades the rows of a prolongation, each of which reads only its owner's points. Collective. */
  Coarse coarsen(FloatRows prolongation, int coarseRows) {
    int[] neighbours = halo.neighbours();
    int[][] sent = new int[neighbours.length][];
    int[][] received = new int[neighbours.length][];
    for (int k = 0; k < neighbours.length; k++) {
      FloatRows part = prolongation.select(halo.sent()[k]);
      int[] sources = Arrays.stream(part.columns()).sorted().distinct().toArray();
      Arrays.setAll(part.columns(), i -> Arrays.binarySearch(sources, part.columns()[i]));
      sent[k] = sources;
      peers.send(neighbours[k], part.toArray());
    }
    // Copies that nobody sends take the empty row that stands first.
    List<FloatRows> parts = new ArrayList<>(List.of(FloatRows.withLengths(new int[2])));
    int[] place = new int[columns - rows];
    int places = 1;
    int coarseColumns = coarseRows;
    for (int k = 0; k < neighbours.length; k++) {
      FloatRows part = FloatRows.fromArray(peers.receive(neighbours[k]));
      int first = coarseColumns;
      coarseColumns += 1 + Arrays.stream(part.columns()).max().orElse(-1);
      received[k] = IntStream.range(first, coarseColumns).toArray();
      Arrays.setAll(part.columns(), i -> first + part.columns()[i]);
      parts.add(part);
      for (int copy : halo.received()[k]) {
        place[copy - rows] = places++;
      }
    }
    return new Coarse(
        new Cut(peers, new Halo(neighbours, sent, received), coarseRows, coarseColumns),
        FloatRows.stack(parts).select(place));
  }
}
