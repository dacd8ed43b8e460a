package org.wellspring.scenario;

import java.util.Map;
import org.wellspring.input.Origin;
import org.wellspring.participant.Parameters;
import org.wellspring.physics.exchange.StandardLaw;
import org.wellspring.reservoir.TransferLawFactory;

/**
 * The law that a case chooses. The factory's name and the parameters' values suffice to make it
 * again.
 */
public record Transfer(TransferLawFactory factory, Map<String, Object> values, Origin origin) {
  /** The law of a case that names none. */
  public static final Transfer STANDARD =
      new Transfer(new StandardLaw(), Map.of(), new Origin("", 0, ""));

  public Parameters parameters() {
    return new Parameters(values);
  }
}
