package org.wellspring.physics.solute;

import java.util.List;
import java.util.Optional;
import org.wellspring.participant.GridView;
import org.wellspring.participant.Parameter;
import org.wellspring.participant.Setup;

/** One choice of a tracer's {@code scheme}. The tracer's factory lists them all. */
public interface TracerMethod {
  /** An option that several methods may list. */
  Parameter TOLERANCE =
      Parameter.quantity("tolerance", "1", "A step's time error, as a share of what it moves.")
          .atLeast(1e-3)
          .atMost(1)
          .orElse("0.01");

  /** What a scenario writes after {@code scheme:}. */
  String name();

  /**
   * Its own keys, each with a default. They are refused beside a scheme that does not list them.
   */
  List<Parameter> options();

  /**
   * Why it cannot serve, as in "needs a Cartesian grid"; empty if it can.
   *
   * @param filled whether the carrier fills all pores at the start
   */
  Optional<String> objection(GridView grid, boolean filled);

  /**
   * Makes the scheme for a grid to which it has no objection.
   *
   * @throws IllegalArgumentException with a message for the user, if its options disagree
   */
  TracerScheme create(Setup setup, Solute solute);
}
