package org.wellspring.yaml.transport;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wellspring.physics.grid.Dimensions;
import org.wellspring.physics.grid.Grid;
import org.wellspring.physics.mesh.RadialMesh;
import org.wellspring.physics.ninepoint.NinePoint;
import org.wellspring.scenario.Scenario;
import org.wellspring.scenario.Transport;
import org.wellspring.yaml.model.Findings;
import org.wellspring.yaml.model.Refusal;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Type;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;

/** The schemes 9P1s and 9P2s. */
final class NinePointKind implements SchemeKind {
  private static final String VARIANT = "variant";
  private static final String THETA = "theta";

  @Override
  public String name() {
    return Transport.NINE_POINT.name();
  }

  @Override
  public List<Key> keys() {
    Type share = Types.number().atLeast(0).below(0.25);
    return List.of(
        Key.optional(
                VARIANT,
                Types.choice("9p2s", "9p1s"),
                "For nine-point: with two parameters, or with one, which needs nearly square cells")
            .orElse("9p2s"),
        Key.optional(
            THETA,
            Types.either(share, Types.row(share, share)),
            "For nine-point: the diagonals' weight, or for 9p2s [x, y]; else from the cells' shape"),
        Scope.STEPS,
        Scope.COURANT);
  }

  @Override
  public Optional<String> misfit(Scenario model) {
    if (model.reservoir().grid().multipoint().exists()) {
      return Optional.of("mpfa-o fluxes");
    }
    return RadialMesh.drew(model.geometry()) ? Optional.of("a radial grid") : Optional.empty();
  }

  @Override
  public Scenario apply(Value block, Scenario model, Findings findings) {
    boolean single = block.get(VARIANT).text().equals("9p1s");
    NinePoint scheme =
        new NinePoint(
            single ? NinePoint.Variant.ONE_PARAMETER : NinePoint.Variant.TWO_PARAMETERS,
            block.find(THETA).map(theta -> theta(theta, single)).orElse(null));
    Scenario made =
        model
            .copy()
            .transport(
                new Transport(name(), Scope.upwinding(name(), block, model).explicit(), scheme))
            .build();
    Dimensions box = model.geometry().dimensions();
    if (box.nx() == 1 || box.ny() == 1) {
      findings.warn(
          block.get("scheme"),
          "layers that are one cell wide have no diagonals, so nine-point is upwind here",
          "Choose another scheme if you want sharper fronts");
    } else if (single) {
      warnOfNegativeWeights(block.get(VARIANT), made.discretised().reservoir().grid(), findings);
    }
    return made;
  }

  private static NinePoint.Theta theta(Value given, boolean single) {
    if (given.isNumber()) {
      return new NinePoint.Theta(given.number(), given.number());
    }
    if (single) {
      throw new Refusal(given, "9p1s has one theta", "Give one number, or 'variant: 9p2s'");
    }
    return new NinePoint.Theta(given.numbers()[0], given.numbers()[1]);
  }

  private static void warnOfNegativeWeights(Value variant, Grid grid, Findings findings) {
    double[][] weights = Objects.requireNonNull(grid.law().stencils()).weights();
    int[] negative =
        IntStream.range(0, weights.length)
            .filter(link -> Arrays.stream(weights[link]).sum() < 0)
            .toArray();
    if (negative.length > 0) {
      findings.warn(
          variant,
          "9p1s drives fluid against the pressure through "
              + negative.length
              + " faces, such as one of "
              + grid.label(grid.connections().first()[negative[0]]),
          "Choose 'variant: 9p2s', or give a smaller theta");
    }
  }
}
