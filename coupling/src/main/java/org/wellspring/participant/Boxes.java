package org.wellspring.participant;

/**
 * Where the entries of a field lie, each as a box along the axes: x, y and depth, three values an
 * entry, in m.
 */
public record Boxes(double[] centres, double[] sizes) {
  public int count() {
    return centres.length / 3;
  }
}
