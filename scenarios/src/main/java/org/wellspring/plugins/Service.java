package org.wellspring.plugins;

import java.util.List;
import java.util.function.Function;
import org.wellspring.participant.Parameter;
import org.wellspring.participant.ParticipantFactory;
import org.wellspring.reservoir.TransferLawFactory;

/**
 * An interface that plug-ins may implement.
 *
 * @param word what a scenario calls the name of one, such as "kind"
 */
record Service<T>(
    Class<T> type, String word, Function<T, String> name, Function<T, List<Parameter>> parameters) {
  static final Service<ParticipantFactory> PARTICIPANTS =
      new Service<>(
          ParticipantFactory.class,
          "kind",
          ParticipantFactory::kind,
          ParticipantFactory::parameters);
  static final Service<TransferLawFactory> LAWS =
      new Service<>(
          TransferLawFactory.class,
          "name",
          TransferLawFactory::name,
          TransferLawFactory::parameters);

  /** Where a jar lists its implementations. */
  String file() {
    return "META-INF/services/" + type.getName();
  }
}
