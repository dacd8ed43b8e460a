package org.wellspring.scenario;

import org.jspecify.annotations.Nullable;
import org.wellspring.physics.front.ExplicitScheme;

/**
 * How a reservoir's fluids are moved. A scheme may also have changed the grid's connections.
 *
 * @param name the scheme, as a scenario names it
 * @param explicit null for the implicit transport
 */
public record Transport(String name, @Nullable ExplicitScheme explicit) {
  public static final Transport UPWIND = new Transport("upwind", null);

  public boolean conserves() {
    return explicit == null || explicit.conserves();
  }
}
