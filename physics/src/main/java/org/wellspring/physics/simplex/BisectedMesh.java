package org.wellspring.physics.simplex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A base mesh after newest-vertex bisection: a cell is halved on the edge between its first two
 * corners, and the new vertex becomes the last corner of a triangle's halves. A finer or a coarser
 * mesh is made afresh from the base.
 *
 * @param lineages those of the cells, which stand in depth-first order
 */
public record BisectedMesh(SimplexMesh base, SimplexMesh mesh, List<Lineage> lineages) {
  private record Leaf(Lineage lineage, int[] corners) {}

  /** Receives a cell of each of two meshes, one of which lies within the other. */
  public interface Overlap {
    void accept(int own, int other);
  }

  /**
   * The coarsest conforming mesh with no cell that is larger than one of those wanted within it.
   */
  public static BisectedMesh of(SimplexMesh base, List<Lineage> wanted) {
    Set<Lineage> split = new HashSet<>();
    for (Lineage cell : wanted) {
      Lineage ancestor = cell;
      while (ancestor.depth() > 0 && split.add(ancestor.parent())) {
        ancestor = ancestor.parent();
      }
    }
    List<double[]> vertices = new ArrayList<>(List.of(base.vertices()));
    Map<Edge, Integer> midpoints = new HashMap<>();
    List<Leaf> leaves =
        IntStream.range(0, base.cellCount())
            .mapToObj(cell -> new Leaf(new Lineage(cell, 1), base.corners(cell)))
            .toList();
    for (int before = 0; before < leaves.size(); ) {
      before = leaves.size();
      List<Leaf> next = new ArrayList<>();
      for (Leaf leaf : leaves) {
        if (split.contains(leaf.lineage) || hasHangingVertex(leaf.corners, midpoints)) {
          next.addAll(bisect(leaf, vertices, midpoints));
        } else {
          next.add(leaf);
        }
      }
      leaves = next;
    }
    int[][] cells = leaves.stream().map(Leaf::corners).toArray(int[][]::new);
    return new BisectedMesh(
        base,
        new SimplexMesh(vertices.toArray(double[][]::new), cells),
        leaves.stream().map(Leaf::lineage).toList());
  }

  private static boolean hasHangingVertex(int[] corners, Map<Edge, Integer> midpoints) {
    for (int at = 0; at < corners.length; at++) {
      if (midpoints.containsKey(Edge.of(corners[at], corners[(at + 1) % corners.length]))) {
        return true;
      }
    }
    return false;
  }

  private static List<Leaf> bisect(
      Leaf leaf, List<double[]> vertices, Map<Edge, Integer> midpoints) {
    int[] old = leaf.corners;
    int middle = midpoints.computeIfAbsent(Edge.of(old[0], old[1]), edge -> vertices.size());
    if (middle == vertices.size()) {
      double[] point = new double[old.length - 1];
      Arrays.setAll(point, axis -> (vertices.get(old[0])[axis] + vertices.get(old[1])[axis]) / 2);
      vertices.add(point);
    }
    boolean interval = old.length == 2;
    int[] first = interval ? new int[] {old[0], middle} : new int[] {old[2], old[0], middle};
    int[] second = interval ? new int[] {middle, old[1]} : new int[] {old[1], old[2], middle};
    return List.of(new Leaf(leaf.lineage.child(0), first), new Leaf(leaf.lineage.child(1), second));
  }

  /** Visits every pair of overlapping cells of this and another mesh on the same base. */
  public void forEachOverlap(BisectedMesh other, Overlap action) {
    int theirs = 0;
    int own = 0;
    while (own < lineages.size()) {
      action.accept(own, theirs);
      if (holdsNext(lineages.get(own), other.lineages, theirs)) {
        theirs++;
      } else if (holdsNext(other.lineages.get(theirs), lineages, own)) {
        own++;
      } else {
        own++;
        theirs++;
      }
    }
  }

  private static boolean holdsNext(Lineage cell, List<Lineage> cells, int at) {
    return at + 1 < cells.size() && cell.contains(cells.get(at + 1));
  }
}
