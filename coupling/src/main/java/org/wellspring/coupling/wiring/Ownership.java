package org.wellspring.coupling.wiring;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.wellspring.coupling.team.Piece;

/** Which subdomain of a team answers for each entry of a field, and where it holds it. */
final class Ownership {
  private final List<Piece> pieces;
  private final int[] rankOf;
  private final int[] placeOf;
  private final Map<Integer, Map<Integer, Integer>> copies = new HashMap<>();

  /** What one subdomain gives to a reader: its entries {@code taken} go to {@code places}. */
  record Leg(int rank, int[] taken, int[] places) {}

  /** The pieces are in the order of their ranks. */
  Ownership(List<Piece> pieces) {
    this.pieces = pieces;
    rankOf = new int[pieces.get(0).whole()];
    placeOf = new int[rankOf.length];
    for (int rank = 0; rank < pieces.size(); rank++) {
      Piece piece = pieces.get(rank);
      for (int place = 0; place < piece.owned(); place++) {
        rankOf[piece.entries()[place]] = rank;
        placeOf[piece.entries()[place]] = place;
      }
    }
  }

  int whole() {
    return rankOf.length;
  }

  /** Who gives which of some entries of the whole. With no entries, the first gives none. */
  List<Leg> legs(int[] wanted) {
    int[] counts = new int[pieces.size()];
    for (int entry : wanted) {
      counts[rankOf[entry]]++;
    }
    Leg[] byRank = new Leg[counts.length];
    Arrays.setAll(byRank, rank -> new Leg(rank, new int[counts[rank]], new int[counts[rank]]));
    for (int place = wanted.length - 1; place >= 0; place--) {
      int rank = rankOf[wanted[place]];
      int at = --counts[rank];
      byRank[rank].taken[at] = placeOf[wanted[place]];
      byRank[rank].places[at] = place;
    }
    return wanted.length == 0
        ? List.of(byRank[0])
        : Arrays.stream(byRank).filter(leg -> leg.taken.length > 0).toList();
  }

  /** Some entries of the whole as a subdomain numbers them; empty if it owns none of them. */
  Optional<int[]> within(int rank, int[] entries) {
    if (Arrays.stream(entries).noneMatch(entry -> rankOf[entry] == rank)) {
      return Optional.empty();
    }
    Map<Integer, Integer> held = copies.computeIfAbsent(rank, this::copiesOf);
    return Optional.of(
        Arrays.stream(entries)
            .map(
                entry ->
                    rankOf[entry] == rank
                        ? placeOf[entry]
                        : Objects.requireNonNull(held.get(entry), "an entry outside the halo"))
            .toArray());
  }

  private Map<Integer, Integer> copiesOf(int rank) {
    Piece piece = pieces.get(rank);
    Map<Integer, Integer> places = new HashMap<>();
    for (int place = piece.owned(); place < piece.entries().length; place++) {
      places.put(piece.entries()[place], place);
    }
    return places;
  }
}
