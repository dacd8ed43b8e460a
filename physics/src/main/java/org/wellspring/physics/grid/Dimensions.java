package org.wellspring.physics.grid;

/** The box of cells that a grid is cut from. Natural order runs over i, then j, then k, from 0. */
public record Dimensions(int nx, int ny, int nz) {
  public int size() {
    return nx * ny * nz;
  }

  public int index(int i, int j, int k) {
    return i + nx * (j + ny * k);
  }

  public int i(int natural) {
    return natural % nx;
  }

  public int j(int natural) {
    return natural / nx % ny;
  }

  public int k(int natural) {
    return natural / (nx * ny);
  }

  /** The cell as users count it, such as "(3,4,1)". */
  public String label(int natural) {
    return "(" + (i(natural) + 1) + "," + (j(natural) + 1) + "," + (k(natural) + 1) + ")";
  }
}
