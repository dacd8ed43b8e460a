package org.wellspring.physics.soil;

import java.util.List;

/**
 * Richards flow in one or two continua. With w the {@link SoilMaterial#share} of a continuum, H =
 * psi + z, and G the {@link WaterExchange}, which the matrix gains and the fractures lose:
 *
 * <pre>
 * w dV/dt - div(w K grad H) = +-G
 * </pre>
 *
 * @param zones they cover the domain; where they overlap, the last one holds
 * @param gravity if false, H = psi
 * @param initial by continuum
 */
public record Soil(
    SoilDomain domain,
    List<Zone> zones,
    boolean gravity,
    List<InitialHead> initial,
    List<Patch> patches,
    List<ObservationPoint> points) {
  public static final int MATRIX = 0;
  public static final int FRACTURE = 1;

  /** Where a material lies. */
  public record Zone(Extent extent, SoilMaterial material) {
    /** The index of the last of the zones that holds a point. */
    public static int indexAt(List<Zone> zones, double x, double y, double z) {
      for (int i = zones.size() - 1; i >= 0; i--) {
        if (zones.get(i).extent().contains(x, y, z)) {
          return i;
        }
      }
      throw new IllegalArgumentException("no soil at (" + x + ", " + y + ", " + z + ")");
    }
  }

  /** A place whose heads and water contents are reported. */
  public record ObservationPoint(String name, double x, double y, double z) {}

  /** One or two. */
  public int continua() {
    return initial.size();
  }

  /** What a height adds to the pressure head to give H. */
  public double elevation(double z) {
    return gravity ? z : 0;
  }

  public SoilMaterial materialAt(double x, double y, double z) {
    return zones.get(Zone.indexAt(zones, x, y, z)).material();
  }

  /** The index of the patch at a point of a side, or -1 where it is sealed. */
  public int patchAt(Side side, double x, double y, double z) {
    for (int i = 0; i < patches.size(); i++) {
      if (patches.get(i).side() == side && patches.get(i).extent().contains(x, y, z)) {
        return i;
      }
    }
    return -1;
  }
}
