package org.wellspring.physics.geometry;

import org.wellspring.physics.grid.Dimensions;

/**
 * What follows from the shape of each cell, in natural order.
 *
 * @param volume in m3; negative where the axes i, j and k are left-handed in (x, y, depth)
 * @param depth of the centre, in m
 */
public record CellMeasures(double[] volume, double[] depth) {
  public static CellMeasures of(CornerPoints points) {
    Dimensions box = points.dimensions();
    double[] volume = new double[box.size()];
    double[] depth = new double[box.size()];
    CellColumn column = new CellColumn(points);
    Hexahedron cell = new Hexahedron();
    int layer = box.nx() * box.ny();
    for (int top = 0; top < layer; top++) {
      column.load(box.i(top), box.j(top));
      for (int k = 0; k < box.nz(); k++) {
        cell.load(column, k);
        volume[top + k * layer] = cell.signedVolume();
        depth[top + k * layer] = cell.centreDepth();
      }
    }
    return new CellMeasures(volume, depth);
  }

  /** Bulk volume times porosity times net-to-gross, and zero in the cells that are not active. */
  public double[] poreVolume(double[] porosity, double[] netToGross, boolean[] active) {
    double[] pores = new double[volume.length];
    for (int cell = 0; cell < pores.length; cell++) {
      if (active[cell]) {
        pores[cell] = Math.abs(volume[cell]) * porosity[cell] * netToGross[cell];
      }
    }
    return pores;
  }
}
