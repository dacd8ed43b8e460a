package org.wellspring.yaml.transport;

import java.util.List;
import java.util.Optional;
import org.wellspring.scenario.Scenario;
import org.wellspring.yaml.model.Findings;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Value;

/** A value of {@code transport.scheme}. {@link TransportBlock} lists them all. */
interface SchemeKind {
  String name();

  /** Its options. Kinds that share a key must give the same one. */
  List<Key> keys();

  /** What in a model it cannot handle, such as "a case with gas"; empty if it fits. */
  Optional<String> misfit(Scenario model);

  /** A model that fits, with this scheme. It may throw a {@code Refusal}. */
  Scenario apply(Value block, Scenario model, Findings findings);
}
