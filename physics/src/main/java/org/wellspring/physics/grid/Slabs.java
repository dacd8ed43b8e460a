package org.wellspring.physics.grid;

import java.util.stream.IntStream;

/**
 * A subdomain's own cells cut into ranges of cells for threads to share. The cut depends on the
 * grid alone, so results do not depend on the number of threads.
 *
 * @param cellStart the first cell of each slab, then the cell count
 * @param faceStart the first connection whose first cell lies in each slab, then their count
 * @param seams the connections between two slabs
 */
public record Slabs(int[] cellStart, int[] faceStart, int[] seams) {
  private static final int MIN_CELLS = 1500;

  public static Slabs of(Grid grid, Subdomain subdomain) {
    int cells = subdomain.ownedCells();
    // Each seam costs the transport sweeps a round, so the count doubles as the grid grows 16-fold.
    int count = 1;
    for (long needed = 2 * MIN_CELLS; needed <= cells; needed *= 16) {
      count *= 2;
    }
    int[] first = grid.connections().first();
    int[] second = grid.connections().second();
    int[] cellStart = new int[count + 1];
    int[] faceStart = new int[count + 1];
    IntStream.Builder seams = IntStream.builder();
    for (int slab = 1, face = 0; slab <= count; slab++) {
      cellStart[slab] = (int) ((long) cells * slab / count);
      cellStart[slab] += grid.blocks().isFracture(cellStart[slab]) ? 1 : 0; // pairs stay whole
      for (; face < subdomain.innerFaces() && first[face] < cellStart[slab]; face++) {
        if (second[face] >= cellStart[slab]) {
          seams.add(face);
        }
      }
      faceStart[slab] = face;
    }
    return new Slabs(cellStart, faceStart, seams.build().toArray());
  }

  public int count() {
    return cellStart.length - 1;
  }
}
