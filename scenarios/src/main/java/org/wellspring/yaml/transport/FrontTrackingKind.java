package org.wellspring.yaml.transport;

import java.util.List;
import java.util.Optional;
import org.wellspring.physics.mesh.Rectilinear;
import org.wellspring.physics.reservoir.Reservoir;
import org.wellspring.physics.tracking.FrontTracking;
import org.wellspring.scenario.Scenario;
import org.wellspring.scenario.Transport;
import org.wellspring.yaml.model.Findings;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;

/** Front tracking by volume fractions. */
final class FrontTrackingKind implements SchemeKind {
  private static final Key SHAPE_EXPONENT =
      Key.optional(
              "shape-exponent",
              Types.number().atLeast(0).atMost(1),
              "For front-tracking: how far its neighbours tilt the front in a cell")
          .orElse("0.5");
  private static final Key LEAST_JUMP =
      Key.optional(
              "least-jump",
              Types.number().atLeast(0.01).atMost(1),
              "For front-tracking: the jump in water's fractional flow that starts a front")
          .orElse("0.1");

  @Override
  public String name() {
    return "front-tracking";
  }

  @Override
  public List<Key> keys() {
    return List.of(SHAPE_EXPONENT, LEAST_JUMP, Scope.COURANT);
  }

  @Override
  public Optional<String> misfit(Scenario model) {
    return Scope.ofSplitting(model).or(() -> misfit(model, Scope.lattice(model).orElseThrow()));
  }

  private static Optional<String> misfit(Scenario model, Rectilinear lattice) {
    Reservoir reservoir = model.reservoir();
    if (lattice.spanned().length > 2) {
      return Optional.of("a grid of three dimensions");
    }
    if (reservoir.gravity() > 0 && lattice.count(2) > 1) {
      return Optional.of("gravity between layers");
    }
    if (reservoir.curves().hasCapillarity()) {
      return Optional.of("capillary pressure");
    }
    // Water that seeps in everywhere makes no front, but would start one in every cell
    return model.boundaries().stream()
        .filter(boundary -> lattice.count(boundary.side().axis().ordinal()) == 1)
        .findFirst()
        .map(boundary -> "the boundary '" + boundary.name() + "' across an axis with one cell");
  }

  @Override
  public Scenario apply(Value block, Scenario model, Findings findings) {
    FrontTracking scheme =
        new FrontTracking(
            Scope.lattice(model).orElseThrow(),
            block.get(SHAPE_EXPONENT.name()).number(),
            block.get(LEAST_JUMP.name()).number(),
            block.get(Scope.COURANT.name()).number());
    return model.copy().transport(new Transport(name(), scheme)).build();
  }
}
