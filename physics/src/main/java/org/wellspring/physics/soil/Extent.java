package org.wellspring.physics.soil;

/** A box along the axes, faces included. A bound may be infinite. */
public record Extent(double x0, double x1, double y0, double y1, double z0, double z1) {
  private static final double FAR = Double.POSITIVE_INFINITY;

  public static final Extent EVERYWHERE = new Extent(-FAR, FAR, -FAR, FAR, -FAR, FAR);

  /** Whether the two share more than a face. */
  public boolean overlaps(Extent other) {
    return x0 < other.x1
        && other.x0 < x1
        && y0 < other.y1
        && other.y0 < y1
        && z0 < other.z1
        && other.z0 < z1;
  }

  public boolean contains(double x, double y, double z) {
    return x >= x0 && x <= x1 && y >= y0 && y <= y1 && z >= z0 && z <= z1;
  }
}
