package org.wellspring.physics.front;

import java.util.List;
import org.wellspring.participant.Outputs;
import org.wellspring.participant.Port;
import org.wellspring.physics.reservoir.Domain;

/** A way to move saturations, with its settings and geometry. Implement it by a record of data. */
public interface ExplicitScheme {
  /** Whether it moves fluid only by {@link Flood#pass}. If not, it writes the saturations. */
  boolean conserves();

  /** Whether it samples. Steps are then sized by upwinding, lest their choice bias the samples. */
  default boolean samples() {
    return false;
  }

  /** Whether it turns implicit where explicit steps would crawl. */
  default boolean takesAnyStep() {
    return false;
  }

  /** The outputs that it adds to the transport's. */
  default List<Port> ports() {
    return List.of();
  }

  Mover mover(Domain domain);

  /** A scheme at work on one grid. It keeps only scratch; history goes in {@link Flood#memory}. */
  interface Mover {
    /** Moves a flood through all its seconds, in as many steps as that needs. */
    void advance(Flood flood, Outputs out);
  }
}
