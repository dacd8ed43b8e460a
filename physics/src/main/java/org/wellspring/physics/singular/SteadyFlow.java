package org.wellspring.physics.singular;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.wellspring.physics.geometry.Face;

/**
 * Steady flow of one liquid between wells in a uniform box: -(k/mu) Lap p is the sum of the wells'
 * line sources q.
 *
 * @param mobility k/mu, in m2/(Pa s)
 * @param pressures on the sides that are not sealed
 */
public record SteadyFlow(
    Lattice lattice,
    double mobility,
    Map<Face, ToDoubleFunction<Vector3D>> pressures,
    List<Bore> wells,
    Splitting splitting) {
  /** How a well's rate q extends off its axis, into the part g G of the pressure. */
  public enum Splitting {
    /** g is the mean of q weighted by the Green's function, so that g G is q's own potential. */
    POTENTIAL,
    /** g is q at the same axial coordinate. Every side must hold a pressure. */
    AXIAL
  }

  public SteadyFlow {
    if (splitting == Splitting.AXIAL && pressures.size() < Face.values().length) {
      throw new IllegalArgumentException("the axial splitting needs a pressure on every side");
    }
  }

  SingularPart singularPart(Bore well) {
    return splitting == Splitting.AXIAL
        ? new AxialPart(well, lattice)
        : new PotentialPart(well, lattice, pressures.keySet());
  }
}
