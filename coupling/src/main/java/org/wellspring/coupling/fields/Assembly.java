package org.wellspring.coupling.fields;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.wellspring.coupling.team.Piece;
import org.wellspring.coupling.team.Share;

/** Joins the outputs of all members into the whole fields of a report. */
public final class Assembly {
  private final Map<String, double[]> fields = new TreeMap<>();

  /** Adds one member's outputs. */
  public void add(Optional<Share> share, Map<String, double[]> outputs) {
    outputs.forEach(
        (name, values) -> {
          Piece piece = share.map(own -> own.pieces().get(name)).orElse(null);
          if (piece == null) {
            fields.put(name, values);
          } else if (piece.owned() > 0) {
            int width = values.length / piece.entries().length;
            double[] whole = fields.computeIfAbsent(name, key -> new double[width * piece.whole()]);
            scatter(values, width, piece.entries(), piece.owned(), whole);
          }
        });
  }

  /** Copies the first {@code count} entries of a part to their places in a whole. */
  static void scatter(double[] part, int width, int[] places, int count, double[] whole) {
    for (int entry = 0; entry < count; entry++) {
      for (int k = 0; k < width; k++) {
        whole[width * places[entry] + k] = part[width * entry + k];
      }
    }
  }

  public Map<String, double[]> fields() {
    return Collections.unmodifiableMap(fields);
  }
}
