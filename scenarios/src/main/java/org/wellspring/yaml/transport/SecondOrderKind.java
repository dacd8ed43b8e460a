package org.wellspring.yaml.transport;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.wellspring.physics.front.SecondOrder;
import org.wellspring.physics.hyperbolic.Limiter;
import org.wellspring.scenario.Scenario;
import org.wellspring.scenario.Transport;
import org.wellspring.yaml.model.Findings;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;

/** The limited second-order scheme, for oil and water on any grid. */
final class SecondOrderKind implements SchemeKind {
  static final String NAME = "second-order";

  private static final Key LIMITER =
      Key.optional(
              "limiter",
              Types.choice("minmod", "van-leer", "monotonized-central", "superbee"),
              "For second-order: the limiter of slopes, from the smoothest to the sharpest")
          .orElse("monotonized-central");

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public List<Key> keys() {
    return List.of(LIMITER, Scope.COURANT);
  }

  @Override
  public Optional<String> misfit(Scenario model) {
    return Scope.ofExplicit(model);
  }

  @Override
  public Scenario apply(Value block, Scenario model, Findings findings) {
    String limiter = block.get(LIMITER.name()).text().toUpperCase(Locale.ROOT).replace('-', '_');
    SecondOrder scheme =
        new SecondOrder(Limiter.valueOf(limiter), block.get(Scope.COURANT.name()).number());
    return model.copy().transport(new Transport(NAME, scheme)).build();
  }
}
