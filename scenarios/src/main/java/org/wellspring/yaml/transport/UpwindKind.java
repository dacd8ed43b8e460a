package org.wellspring.yaml.transport;

import java.util.List;
import java.util.Optional;
import org.wellspring.scenario.Scenario;
import org.wellspring.scenario.Transport;
import org.wellspring.yaml.model.Findings;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Value;

/** The default scheme. */
final class UpwindKind implements SchemeKind {
  @Override
  public String name() {
    return Transport.UPWIND.name();
  }

  @Override
  public List<Key> keys() {
    return List.of(Scope.STEPS, Scope.COURANT);
  }

  @Override
  public Optional<String> misfit(Scenario model) {
    return Optional.empty();
  }

  @Override
  public Scenario apply(Value block, Scenario model, Findings findings) {
    return model.copy().transport(Scope.upwinding(name(), block, model)).build();
  }
}
