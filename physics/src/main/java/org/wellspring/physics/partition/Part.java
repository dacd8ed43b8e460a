package org.wellspring.physics.partition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wellspring.coupling.team.Halo;
import org.wellspring.coupling.team.Piece;
import org.wellspring.physics.grid.Grid;
import org.wellspring.physics.grid.Subdomain;
import org.wellspring.physics.reservoir.Fields;
import org.wellspring.physics.reservoir.ReservoirState;

/**
 * One subdomain as a reservoir of its own, and where its entries lie in the whole.
 *
 * @param sides the outer faces of multi-point fluxes, by the name of their boundary
 */
public record Part(
    ReservoirState initial,
    Subdomain subdomain,
    Piece cells,
    Piece faces,
    Piece pairs,
    Map<String, Piece> sides) {

  /** Cuts a reservoir. A subdomain that owns a cell of a source holds all the source's cells. */
  public static List<Part> all(ReservoirState whole, int count, List<int[]> sources) {
    Grid grid = whole.reservoir().grid();
    int[] owner = Partitioner.of(grid, count);
    List<Holdings> holdings =
        IntStream.range(0, count)
            .mapToObj(rank -> new Holdings(grid, owner, rank, sources))
            .toList();
    return holdings.stream()
        .map(own -> new Restriction(whole, own).part(subdomain(own, holdings, owner, grid)))
        .toList();
  }

  /**
   * The entries of a field that it holds; empty for one that no other participant reads in part.
   */
  public Optional<Piece> pieceOf(String field) {
    for (String prefix : List.of(Fields.OUTER_LAW, Fields.OUTER_SHIFT)) {
      if (field.startsWith(prefix)) {
        return Optional.ofNullable(sides.get(field.substring(prefix.length())));
      }
    }
    return switch (field) {
      case Fields.MEAN_STATE, Fields.OUTER_DROP -> Optional.empty();
      case Fields.EXCHANGE_RESPONSE,
          Fields.EXCHANGE_DRIVE,
          Fields.EXCHANGE_FLOW,
          Fields.TRANSFER_RATE,
          Fields.TRANSFER_TOTAL ->
          Optional.of(pairs);
      default -> Optional.of(field.endsWith("-flux") ? faces : cells);
    };
  }

  private static Subdomain subdomain(Holdings own, List<Holdings> all, int[] owner, Grid grid) {
    int[] cells = own.cells.entries();
    int owned = own.cells.owned();
    IntStream.Builder neighbours = IntStream.builder();
    List<int[]> sent = new ArrayList<>();
    List<int[]> received = new ArrayList<>();
    for (Holdings other : all) {
      int[] theirs = other.cells.entries();
      int[] out =
          Arrays.stream(theirs, other.cells.owned(), theirs.length)
              .filter(cell -> owner[cell] == own.rank)
              .map(cell -> Arrays.binarySearch(cells, 0, owned, cell))
              .toArray();
      int[] in =
          IntStream.range(owned, cells.length)
              .filter(at -> owner[cells[at]] == other.rank)
              .toArray();
      if (out.length + in.length > 0) {
        neighbours.add(other.rank);
        sent.add(out);
        received.add(in);
      }
    }
    return new Subdomain(
        own.rank,
        all.size(),
        owned,
        own.innerFaces,
        own.faces.owned(),
        own.cutFaces,
        Arrays.stream(cells, owned, cells.length).map(cell -> owner[cell]).toArray(),
        new Halo(
            neighbours.build().toArray(),
            sent.toArray(int[][]::new),
            received.toArray(int[][]::new)),
        grid.blocks().count() > 0);
  }
}
