package org.wellspring.reservoir;

import java.util.List;
import org.wellspring.participant.Parameter;
import org.wellspring.participant.Parameters;

/**
 * Makes a transfer law from its block in a scenario. A plug-in lists its factories in {@code
 * META-INF/services/org.wellspring.reservoir.TransferLawFactory}.
 */
public interface TransferLawFactory {
  /** What a scenario writes after {@code law:}. */
  String name();

  /** The keys that its block may have. They are checked before {@link #create} is called. */
  default List<Parameter> parameters() {
    return List.of();
  }

  /**
   * Makes the law.
   *
   * @throws IllegalArgumentException with a message for the user, if the values do not suit it
   */
  TransferLaw create(Parameters parameters);
}
