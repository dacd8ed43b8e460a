package org.wellspring.study.fingering;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.wellspring.physics.choice.MobileRange;
import org.wellspring.physics.fluid.Flash;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.hyperbolic.FluxFunction;
import org.wellspring.physics.hyperbolic.Riemann;
import org.wellspring.physics.hyperbolic.Wave;
import org.wellspring.physics.reservoir.ReservoirState;
import org.wellspring.physics.rock.SaturationFunctions;
import org.wellspring.physics.rock.SaturationValues;
import org.wellspring.study.ReservoirMesh;

/**
 * The Buckley-Leverett shock in one cell's rock and fluids. Fingers grow if the mixture just behind
 * it is more mobile than what lies ahead (Glimm, Marchesin and McBryan 1981).
 *
 * @param initial the water saturation ahead of the front
 * @param waterViscosity in Pa s
 * @param viscosityRatio of oil to water
 */
public record FrontalStability(
    SaturationFunctions curves,
    int cell,
    double initial,
    double waterViscosity,
    double viscosityRatio)
    implements FluxFunction {
  /** The critical ratio is sought between this and its inverse. */
  private static final double LEAST_RATIO = 1e-4;

  private static final double NEUTRAL = 1e-7;
  private static final int BISECTIONS = 40;

  /** For each set of curves, in its driest cell. The set with the most pores comes first. */
  public static List<FrontalStability> of(ReservoirState state) {
    SaturationFunctions curves = state.reservoir().curves();
    double[] water = ReservoirMesh.saturation(state, Phase.WATER);
    Map<Integer, Integer> driest = new TreeMap<>();
    Map<Integer, Double> pores = new TreeMap<>();
    for (int cell = 0; cell < water.length; cell++) {
      driest.merge(curves.region(cell), cell, (a, b) -> water[b] < water[a] - 1e-9 ? b : a);
      pores.merge(curves.region(cell), state.reservoir().grid().poreVolume()[cell], Double::sum);
    }
    List<FrontalStability> fronts = new ArrayList<>();
    for (int cell : driest.values()) {
      Flash phases = state.read(cell, state.cursor()).flash;
      fronts.add(
          new FrontalStability(
              curves,
              cell,
              water[cell],
              1 / phases.water.fluidity,
              phases.water.fluidity / phases.oil.fluidity));
    }
    fronts.sort(Comparator.comparingDouble(front -> -pores.getOrDefault(front.region(), 0.0)));
    return fronts;
  }

  int region() {
    return curves.region(cell);
  }

  /** The saturation at which oil stops. */
  double flushed() {
    return MobileRange.of(curves, cell).most();
  }

  public boolean hasMobileOil() {
    return flushed() > initial + 1e-6;
  }

  /**
   * Its left state is the shock saturation, and its speed is in units of velocity over porosity.
   */
  Wave shock() {
    return new Riemann(this).welge(flushed(), initial);
  }

  public boolean hasShock() {
    return hasMobileOil() && shock().left() != initial;
  }

  /**
   * What counts as behind the front: the shock saturation, or flushed rock if there is no shock.
   */
  double behind() {
    return hasShock() ? shock().left() : flushed();
  }

  /** The total mobility behind the shock over that ahead. */
  double mobilityRatio() {
    return mobility(shock().left()) / mobility(initial);
  }

  String verdict() {
    if (!hasShock()) {
      return "no shock: the front spreads, and any fingers grow within it";
    }
    double excess = mobilityRatio() - 1;
    if (Math.abs(excess) < NEUTRAL) {
      return "neutral: fingers keep their length";
    }
    return excess > 0 ? "unstable: fingers grow" : "stable: fingers decay";
  }

  FrontalStability withViscosityRatio(double ratio) {
    return new FrontalStability(curves, cell, initial, waterViscosity, ratio);
  }

  /** The least viscosity ratio at which the front is not stable, if it ever is. */
  OptionalDouble criticalRatio() {
    double stable = LEAST_RATIO;
    while (stable < 1 / LEAST_RATIO && isStableAt(1.25 * stable)) {
      stable *= 1.25;
    }
    if (stable >= 1 / LEAST_RATIO || !isStableAt(stable)) {
      return OptionalDouble.empty();
    }
    double unstable = 1.25 * stable;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = 0.5 * (stable + unstable);
      if (isStableAt(middle)) {
        stable = middle;
      } else {
        unstable = middle;
      }
    }
    return OptionalDouble.of(unstable);
  }

  private boolean isStableAt(double ratio) {
    return withViscosityRatio(ratio).mobilityRatio() < 1 - 1e-12;
  }

  /** Of both phases, in 1/(Pa s). */
  double mobility(double saturation) {
    return total(valuesAt(saturation)) / waterViscosity;
  }

  /** The fractional flow of water. */
  @Override
  public double at(double saturation) {
    SaturationValues values = valuesAt(saturation);
    return values.krw / total(values);
  }

  @Override
  public double slope(double saturation) {
    SaturationValues values = valuesAt(saturation);
    return (values.krwByWater * values.kro - values.kroByWater * values.krw)
        / (viscosityRatio * total(values) * total(values));
  }

  private double total(SaturationValues values) {
    return values.krw + values.kro / viscosityRatio + 1e-100;
  }

  private SaturationValues valuesAt(double saturation) {
    SaturationValues values = new SaturationValues();
    curves.evaluate(cell, saturation, 0, values);
    return values;
  }
}
