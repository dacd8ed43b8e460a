package org.wellspring.physics.exchange;

import org.wellspring.participant.Parameters;
import org.wellspring.reservoir.TransferLaw;
import org.wellspring.reservoir.TransferLawFactory;

/** Offers the defaults of {@link TransferLaw}: a quasi-steady flow, with gravity drainage. */
public final class StandardLaw implements TransferLawFactory {
  @Override
  public String name() {
    return "standard";
  }

  @Override
  public TransferLaw create(Parameters parameters) {
    return new TransferLaw() {};
  }
}
