package org.wellspring.scenario;

import org.jspecify.annotations.Nullable;
import org.wellspring.physics.front.ExplicitScheme;
import org.wellspring.physics.ninepoint.NinePoint;
import org.wellspring.physics.tracking.FrontTracking;

/**
 * How a reservoir's fluids are moved.
 *
 * @param name the scheme, as a scenario names it
 * @param explicit null for the implicit transport
 * @param ninePoint the diagonals that {@link Scenario#discretised} is to add, if any
 */
public record Transport(
    String name, @Nullable ExplicitScheme explicit, @Nullable NinePoint ninePoint) {
  public static final Transport UPWIND = new Transport("upwind", null);
  public static final Transport NINE_POINT = new Transport("nine-point", null, NinePoint.DEFAULT);

  /** A scheme on the grid's own connections. */
  public Transport(String name, @Nullable ExplicitScheme explicit) {
    this(name, explicit, null);
  }

  /** Whether its reports hold the curves of fronts. */
  public boolean tracksFronts() {
    return explicit instanceof FrontTracking;
  }

  public boolean conserves() {
    return explicit == null || explicit.conserves();
  }
}
