package org.wellspring.physics.tracking;

import java.util.List;
import org.wellspring.participant.Port;
import org.wellspring.physics.front.ExplicitScheme;
import org.wellspring.physics.mesh.Rectilinear;
import org.wellspring.physics.reservoir.Domain;

/**
 * Front tracking by volume fractions (Lötstedt 1982), in a form that conserves mass: water moves
 * only through faces, and a cell's fraction is the one that gives its water with its two states.
 *
 * @param lattice with more than one cell along at most two axes
 * @param shapeExponent the paper's z, from 0 to 1: how far the neighbours tilt a front in a cell
 * @param leastJump the jump in the fractional flow that starts a front; at half of it, one ends
 * @param courant the share of the longest stable step that it takes
 */
public record FrontTracking(
    Rectilinear lattice, double shapeExponent, double leastJump, double courant)
    implements ExplicitScheme {
  @Override
  public boolean conserves() {
    return true;
  }

  @Override
  public List<Port> ports() {
    return List.of(FrontCurve.PORT);
  }

  @Override
  public Mover mover(Domain domain) {
    return new Tracker(this, new Plane(lattice));
  }
}
