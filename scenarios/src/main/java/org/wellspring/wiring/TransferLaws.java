package org.wellspring.wiring;

import java.util.List;
import java.util.Objects;
import org.wellspring.input.Problem;
import org.wellspring.reservoir.TransferLaw;
import org.wellspring.scenario.Transfer;

/** Makes the transfer law that a scenario has chosen. */
final class TransferLaws {
  private TransferLaws() {}

  /** The law, or a {@link SetupException} at the block that names it. */
  static TransferLaw of(Transfer transfer) {
    String law = "the law '" + transfer.factory().name() + "'";
    try {
      return Objects.requireNonNull(
          transfer.factory().create(transfer.parameters()), "create gave null");
    } catch (IllegalArgumentException e) {
      throw refusal(transfer, law + " cannot be set up: " + e.getMessage(), "Correct its block");
    } catch (RuntimeException | LinkageError e) {
      throw refusal(
          transfer,
          "the factory of " + law + " failed with " + e,
          "Correct or rebuild the plug-in");
    }
  }

  private static SetupException refusal(Transfer transfer, String cause, String remedy) {
    return new SetupException(List.of(Problem.error(transfer.origin(), cause, remedy)));
  }
}
