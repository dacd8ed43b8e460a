package org.wellspring.simulation;

import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.wellspring.physics.fluid.Fluid;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.well.WellControl;
import org.wellspring.physics.well.WellControl.Rate;
import org.wellspring.reservoir.Component;

/**
 * What a well is asked to do: it flows as fast as its limits allow. Pressures are in Pa and rates
 * in m3/s. A control never changes; each {@code with} method returns a new one.
 */
public final class Control {
  private final @Nullable Phase injected;
  private final double pressure;
  private final Map<Rate, Double> rates;

  private final OptionalDouble headLimit;

  private Control(
      @Nullable Phase injected,
      double pressure,
      Map<Rate, Double> rates,
      OptionalDouble headLimit) {
    if (!(pressure > 0 && Double.isFinite(pressure))) {
      throw new IllegalArgumentException(
          "a bottom-hole pressure must be positive and finite, but is " + pressure + " Pa");
    }
    this.injected = injected;
    this.pressure = pressure;
    this.rates = rates;
    this.headLimit = headLimit;
  }

  /** Produces with the bottom-hole pressure at or above a limit. */
  public static Control producer(double lowestPressure) {
    return new Control(null, lowestPressure, Map.of(), OptionalDouble.empty());
  }

  /** Injects a component with the bottom-hole pressure at or below a limit. */
  public static Control injector(Component component, double highestPressure) {
    return new Control(
        Phase.valueOf(component.name()), highestPressure, Map.of(), OptionalDouble.empty());
  }

  /** Limits the surface rate of a component; for an injector, of the one that it injects. */
  public Control withRate(Component component, double rate) {
    return with(Rate.valueOf(component.name()), rate);
  }

  /** Limits a producer's surface rate of oil and water together. */
  public Control withLiquidRate(double rate) {
    return with(Rate.LIQUID, rate);
  }

  /** Limits the volume rate of all fluids at the reservoir's mean pressure. */
  public Control withReservoirRate(double rate) {
    return with(Rate.RESERVOIR, rate);
  }

  /**
   * Sets a producer's least tubing-head pressure or an injector's greatest. The well needs a lift
   * table.
   */
  public Control withTubingHeadPressure(double limit) {
    if (!(limit > 0 && Double.isFinite(limit))) {
      throw new IllegalArgumentException(
          "a tubing-head pressure must be positive and finite, but is " + limit + " Pa");
    }
    return new Control(injected, pressure, rates, OptionalDouble.of(limit));
  }

  private Control with(Rate kind, double rate) {
    if (!(rate >= 0 && Double.isFinite(rate))) {
      throw new IllegalArgumentException(
          "a rate must be finite and not negative, but is " + rate + " m3/s");
    }
    if (injected != null && kind != Rate.RESERVOIR && kind != Rate.of(injected)) {
      throw new IllegalArgumentException(
          "an injector of " + word(injected) + " has no " + word(kind) + " rate to limit");
    }
    Map<Rate, Double> more = new EnumMap<>(Rate.class);
    more.putAll(rates);
    more.put(kind, rate);
    return new Control(injected, pressure, Collections.unmodifiableMap(more), headLimit);
  }

  OptionalDouble headLimit() {
    return headLimit;
  }

  /** The control as the solver takes it, if the case has the phases that it names. */
  WellControl in(Fluid fluid) {
    for (Phase phase : Phase.values()) {
      if (!fluid.has(phase) && (phase == injected || rates.containsKey(Rate.of(phase)))) {
        throw new IllegalArgumentException(
            "the control names " + word(phase) + ", which this case does not have");
      }
    }
    if (rates.containsKey(Rate.LIQUID) && !fluid.has(Phase.WATER) && !fluid.has(Phase.OIL)) {
      throw new IllegalArgumentException("the control names liquid, which this case does not have");
    }
    return injected == null
        ? new WellControl.Producer(rates, pressure)
        : new WellControl.Injector(injected, rates, pressure);
  }

  /** The control as the keys of a well in a scenario file. */
  Map<String, Object> keys() {
    if (injected != null && injected != Phase.WATER) {
      throw new IllegalArgumentException(
          "a built scenario injects water, not " + word(injected) + ". Start from a deck");
    }
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put("type", injected == null ? "producer" : "injector");
    keys.put("bhp", pressure + " Pa");
    headLimit.ifPresent(limit -> keys.put("thp", limit + " Pa"));
    rates.forEach((kind, rate) -> keys.put(word(kind) + "-rate", rate + " m3/s"));
    return keys;
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
