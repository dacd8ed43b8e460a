package org.wellspring.physics.well;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.lift.Tubing;

/**
 * What a well is asked to do. It flows as fast as its limits allow, so the tightest one is its
 * control. Rates are positive, in m3/s; pressure is at the reference depth, in Pa.
 */
public sealed interface WellControl {
  Map<Rate, Double> rateLimits();

  double pressureLimit();

  @Nullable Tubing tubing();

  /** This control with other tubing, or with none. */
  default WellControl with(@Nullable Tubing other) {
    return this instanceof Injector injector
        ? new Injector(injector.phase(), rateLimits(), pressureLimit(), other)
        : new Producer(rateLimits(), pressureLimit(), ((Producer) this).voidage(), other);
  }

  /** This control without a lift table that serves reports only. */
  default WellControl acting() {
    Tubing tubing = tubing();
    return tubing == null || tubing.limit().isPresent() ? this : with(null);
  }

  /**
   * Produces with its bottom-hole pressure at or above the limit.
   *
   * @param voidage surface rates whose reservoir volume is a further limit, unless they are none
   */
  record Producer(
      Map<Rate, Double> rateLimits, double pressureLimit, Observed voidage, @Nullable Tubing tubing)
      implements WellControl {
    public Producer(Map<Rate, Double> rateLimits, double pressureLimit, Observed voidage) {
      this(rateLimits, pressureLimit, voidage, null);
    }

    public Producer(Map<Rate, Double> rateLimits, double pressureLimit) {
      this(rateLimits, pressureLimit, Observed.NONE);
    }
  }

  /** Injects at or below the pressure limit. Its surface rate limit is the rate of its phase. */
  record Injector(
      Phase phase, Map<Rate, Double> rateLimits, double pressureLimit, @Nullable Tubing tubing)
      implements WellControl {
    public Injector(Phase phase, Map<Rate, Double> rateLimits, double pressureLimit) {
      this(phase, rateLimits, pressureLimit, null);
    }
  }

  /** A surface rate, or the volume rate of all fluids at the reservoir's mean pressure. */
  enum Rate {
    WATER,
    OIL,
    GAS,
    LIQUID,
    RESERVOIR;

    public static Rate of(Phase phase) {
      return valueOf(phase.name());
    }

    /** This rate, from rates laid out as in a {@link WellReport}. */
    public double in(double[] rates) {
      return switch (this) {
        case WATER -> rates[0];
        case OIL -> rates[1];
        case GAS -> rates[2];
        case LIQUID -> rates[0] + rates[1];
        case RESERVOIR -> rates[WellReport.RESERVOIR];
      };
    }
  }
}
