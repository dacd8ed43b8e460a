package org.wellspring.physics.partition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wellspring.coupling.team.Piece;
import org.wellspring.physics.grid.Grid;
import org.wellspring.physics.grid.Multipoint;
import org.wellspring.physics.grid.Stencils;

/**
 * The cells, connections, pairs and outer faces that one subdomain holds, in the order of {@link
 * org.wellspring.physics.grid.Subdomain}. Its halo is all that the equations of its own cells read.
 */
final class Holdings {
  final int rank;
  final Piece cells;
  final Piece faces;
  final Piece pairs;

  /** In the order of the grid's sides. */
  final List<Piece> sides = new ArrayList<>();

  final int innerFaces;
  final int cutFaces;

  /** The connections, and after them the outer faces, through which an own cell has a flux. */
  final BitSet touching = new BitSet();

  Holdings(Grid grid, int[] owner, int rank, List<int[]> sources) {
    this.rank = rank;
    int[] first = grid.connections().first();
    int[] second = grid.connections().second();
    int[] outerCells = grid.multipoint().outerCells();
    IntPredicate own = cell -> owner[cell] == rank;
    for (int face = 0; face < first.length; face++) {
      touching.set(face, own.test(first[face]) || own.test(second[face]));
    }
    for (int outer = 0; outer < outerCells.length; outer++) {
      touching.set(first.length + outer, own.test(outerCells[outer]));
    }
    BitSet reached = reachedByStencils(grid);
    BitSet held = new BitSet();
    reached.stream()
        .forEach(
            face -> {
              held.set(face < first.length ? first[face] : outerCells[face - first.length]);
              held.set(face < first.length ? second[face] : outerCells[face - first.length]);
            });
    for (int[] source : sources) {
      if (Arrays.stream(source).anyMatch(own)) {
        Arrays.stream(source).forEach(held::set);
      }
    }
    cells = piece(owner.length, own, held::get);
    pairs =
        piece(grid.blocks().count(), pair -> own.test(grid.blocks().matrix()[pair]), pair -> false);

    int[] connections = reached.get(0, first.length).stream().toArray();
    int[][] kinds = new int[4][];
    Arrays.setAll(
        kinds,
        kind ->
            Arrays.stream(connections)
                .filter(
                    face ->
                        kind == (own.test(first[face]) ? 0 : 2) + (own.test(second[face]) ? 0 : 1))
                .toArray());
    innerFaces = kinds[0].length;
    cutFaces = innerFaces + kinds[1].length + kinds[2].length;
    faces =
        new Piece(
            first.length,
            Arrays.stream(kinds).flatMapToInt(Arrays::stream).toArray(),
            innerFaces + kinds[1].length);

    int start = first.length;
    for (Multipoint.Side side : grid.multipoint().sides()) {
      int offset = start;
      sides.add(
          piece(
              side.cells().length,
              at -> touching.get(offset + at),
              at -> reached.get(offset + at)));
      start += side.cells().length;
    }
  }

  private BitSet reachedByStencils(Grid grid) {
    List<Stencils> all = new ArrayList<>();
    grid.multipoint().eras().forEach(era -> all.add(era.stencils()));
    if (grid.law().stencils() != null) {
      all.add(grid.law().stencils());
    }
    BitSet reached = (BitSet) touching.clone();
    for (Stencils stencils : all) {
      touching.stream()
          .forEach(
              face ->
                  Arrays.stream(stencils.offsets()[face])
                      .forEach(offset -> reached.set(face + offset)));
    }
    return reached;
  }

  private static Piece piece(int whole, IntPredicate own, IntPredicate held) {
    int[] owned = IntStream.range(0, whole).filter(own).toArray();
    IntStream copies = IntStream.range(0, whole).filter(held.and(own.negate()));
    return new Piece(whole, IntStream.concat(Arrays.stream(owned), copies).toArray(), owned.length);
  }
}
