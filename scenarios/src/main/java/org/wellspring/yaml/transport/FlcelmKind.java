package org.wellspring.yaml.transport;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wellspring.physics.reservoir.Reservoir;
import org.wellspring.physics.rock.SaturationFunctions;
import org.wellspring.physics.rock.SaturationValues;
import org.wellspring.physics.tubes.Flcelm;
import org.wellspring.physics.tubes.Reconstruction;
import org.wellspring.scenario.Scenario;
import org.wellspring.scenario.Transport;
import org.wellspring.yaml.model.Findings;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;

/** The Eulerian-Lagrangian scheme, with or without slopes in the cells. */
record FlcelmKind(boolean reconstructs) implements SchemeKind {
  private static final Key ALPHA =
      Key.optional(
              "alpha",
              Types.number().atLeast(1).atMost(2),
              "For flcelm-r: the limiter's bound on a slope; 1 is minmod, and 2 the sharpest")
          .orElse("1.5");
  private static final Key SUBSTEPS =
      Key.optional(
              "tracing-steps",
              Types.integer().atLeast(1).atMost(1000),
              "For flcelm-r: the Euler steps in which the edge of a tube is traced")
          .orElse("10");
  private static final Key TUBE_SLOPES =
      Key.optional(
              "tube-slopes",
              Types.flag(),
              "For flcelm-r: whether the tubes have slopes too, which sharpens a front")
          .orElse("true");

  /** The saturations at which the curves of two cells are held against each other. */
  private static final int SAMPLES = 8;

  @Override
  public String name() {
    return reconstructs ? "flcelm-r" : "flcelm";
  }

  @Override
  public List<Key> keys() {
    return reconstructs
        ? List.of(Scope.COURANT, ALPHA, SUBSTEPS, TUBE_SLOPES)
        : List.of(Scope.COURANT);
  }

  @Override
  public Optional<String> misfit(Scenario model) {
    return Scope.ofSplitting(model).or(() -> ofCurves(model.reservoir()));
  }

  /** Staggering would even out saturations that differ only because the curves do. */
  private static Optional<String> ofCurves(Reservoir reservoir) {
    SaturationFunctions curves = reservoir.curves();
    SaturationValues values = new SaturationValues();
    Map<Integer, double[]> byRegion = new HashMap<>();
    for (int cell = 0; cell < reservoir.grid().cellCount(); cell++) {
      double[] samples = new double[2 * SAMPLES];
      for (int sample = 0; sample < SAMPLES; sample++) {
        curves.evaluate(cell, (sample + 0.5) / SAMPLES, 0, values);
        samples[2 * sample] = values.krw;
        samples[2 * sample + 1] = values.kro;
      }
      if (!Arrays.equals(samples, byRegion.computeIfAbsent(curves.region(cell), key -> samples))) {
        return Optional.of("end points that vary within a region of curves");
      }
    }
    return Optional.empty();
  }

  @Override
  public Scenario apply(Value block, Scenario model, Findings findings) {
    Reconstruction reconstruction =
        reconstructs
            ? new Reconstruction(
                block.get(ALPHA.name()).number(),
                block.get(SUBSTEPS.name()).integer(),
                block.get(TUBE_SLOPES.name()).flag())
            : Reconstruction.CONSTANT;
    Flcelm scheme =
        new Flcelm(
            Scope.lattice(model).orElseThrow(),
            block.get(Scope.COURANT.name()).number(),
            reconstruction);
    return model.copy().transport(new Transport(name(), scheme)).build();
  }
}
