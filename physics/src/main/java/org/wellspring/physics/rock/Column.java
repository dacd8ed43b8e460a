package org.wellspring.physics.rock;

import static org.wellspring.physics.rock.EndPoint.SGCR;
import static org.wellspring.physics.rock.EndPoint.SGL;
import static org.wellspring.physics.rock.EndPoint.SGU;
import static org.wellspring.physics.rock.EndPoint.SOGCR;
import static org.wellspring.physics.rock.EndPoint.SOWCR;
import static org.wellspring.physics.rock.EndPoint.SWCR;
import static org.wellspring.physics.rock.EndPoint.SWL;
import static org.wellspring.physics.rock.EndPoint.SWU;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.wellspring.physics.table.Table;

/** The six curves of a rock type, and the end points that each is scaled by. */
enum Column {
  KRW,
  KROW,
  PCOW,
  KRG,
  KROG,
  PCGO;

  /**
   * Where a curve starts and ends, in water or gas saturation. In the middle, the other phase
   * starts or stops flowing.
   */
  record Span(double low, double middle, double high) {}

  Table table(RockType type) {
    return this == KRW || this == KROW || this == PCOW ? type.water() : type.gas();
  }

  int index() {
    return switch (this) {
      case KRW, KRG -> RockType.KR;
      case KROW, KROG -> RockType.KRO;
      case PCOW, PCGO -> RockType.PC;
    };
  }

  /** The end point that gives the curve's largest value. */
  EndPoint peak() {
    return switch (this) {
      case KRW -> EndPoint.KRW;
      case KRG -> EndPoint.KRG;
      case KROW, KROG -> EndPoint.KRO;
      case PCOW -> EndPoint.PCW;
      case PCGO -> EndPoint.PCG;
    };
  }

  /** The end point that gives the curve's value in the middle; a capillary pressure has none. */
  @Nullable EndPoint shoulder() {
    return switch (this) {
      case KRW -> EndPoint.KRWR;
      case KRG -> EndPoint.KRGR;
      case KROW -> EndPoint.KRORW;
      case KROG -> EndPoint.KRORG;
      case PCOW, PCGO -> null;
    };
  }

  Span span(ToDoubleFunction<EndPoint> points, PhaseSystem system) {
    double swl = points.applyAsDouble(SWL);
    double swcr = points.applyAsDouble(SWCR);
    double swu = points.applyAsDouble(SWU);
    double sgl = points.applyAsDouble(SGL);
    double sgcr = points.applyAsDouble(SGCR);
    double sgu = points.applyAsDouble(SGU);
    double waterAtResidualOil = 1 - points.applyAsDouble(SOWCR);
    double gasAtResidualOil = 1 - swl - points.applyAsDouble(SOGCR);
    return switch (this) {
      case KRW -> new Span(swcr, system.hasOil() ? waterAtResidualOil - sgl : 1 - sgcr, swu);
      case KROW -> new Span(swl + sgl, swcr + sgl, waterAtResidualOil);
      case PCOW -> new Span(swl, swu, swu);
      case KRG -> new Span(sgcr, system.hasOil() ? gasAtResidualOil : 1 - swcr, sgu);
      case KROG -> new Span(sgl, sgcr, gasAtResidualOil);
      case PCGO -> new Span(sgl, sgu, sgu);
    };
  }

  /** The span in a rock type's table, with each point on the knot that it came from. */
  Span tableSpan(RockType type, PhaseSystem system) {
    Span span = span(point -> point.of(type, system), system);
    double[] knots = table(type).knots();
    double low = snap(span.low(), knots);
    double high = Math.max(low, snap(span.high(), knots));
    return new Span(low, Math.max(low, Math.min(snap(span.middle(), knots), high)), high);
  }

  private static double snap(double saturation, double[] knots) {
    return Arrays.stream(knots)
        .filter(knot -> Math.abs(knot - saturation) < 1e-12)
        .findFirst()
        .orElse(saturation);
  }

  double atMiddle(RockType type, PhaseSystem system) {
    return table(type).at(index(), tableSpan(type, system).middle());
  }
}
