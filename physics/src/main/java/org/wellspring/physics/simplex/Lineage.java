package org.wellspring.physics.simplex;

/**
 * A cell's place among the descendants of a base mesh.
 *
 * @param root the cell of the base mesh that it lies in
 * @param path a 1, then a bit for the half taken at each bisection
 */
public record Lineage(int root, long path) {
  /** The number of bisections that made it. */
  public int depth() {
    return Long.SIZE - 1 - Long.numberOfLeadingZeros(path);
  }

  public Lineage parent() {
    return new Lineage(root, path >> 1);
  }

  public Lineage child(int half) {
    return new Lineage(root, 2 * path + half);
  }

  /** Whether the other is this cell or a part of it. */
  public boolean contains(Lineage other) {
    int younger = other.depth() - depth();
    return root == other.root && younger >= 0 && other.path >> younger == path;
  }
}
