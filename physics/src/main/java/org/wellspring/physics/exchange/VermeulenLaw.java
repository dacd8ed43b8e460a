package org.wellspring.physics.exchange;

import java.util.List;
import org.wellspring.participant.Parameter;
import org.wellspring.participant.Parameters;
import org.wellspring.reservoir.MatrixBlock;
import org.wellspring.reservoir.TransferLaw;
import org.wellspring.reservoir.TransferLawFactory;

/**
 * Vermeulen's law, as Zimmerman et al. (1993) use it: a block drains faster while the change of
 * pressure has not reached its middle. With m and f the changes since the start in matrix and
 * fracture, the standard conductance is multiplied by (|f| + |m|) / (2 |m|).
 */
public final class VermeulenLaw implements TransferLawFactory {
  private static final String CAP = "greatest-factor";

  @Override
  public String name() {
    return "vermeulen";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.quantity(
                CAP, "1", "caps the rise of the conductance, which at first has no bound")
            .atLeast(1)
            .orElse("100"));
  }

  @Override
  public TransferLaw create(Parameters parameters) {
    double cap = parameters.number(CAP);
    return new TransferLaw() {
      @Override
      public double conductance(MatrixBlock block) {
        double matrix = change(block.matrix());
        double mean = 0.5 * (matrix + change(block.fracture()));
        return TransferLaw.super.conductance(block) * (mean < cap * matrix ? mean / matrix : cap);
      }
    };
  }

  private static double change(MatrixBlock.Side side) {
    return Math.abs(side.pressure() - side.initialPressure());
  }
}
