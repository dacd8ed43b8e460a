package org.wellspring.physics.soil.galerkin;

import java.util.Arrays;

/**
 * One step's equations, for each test function v in space and time:
 *
 * <pre>
 * ∫ -(w V, v_t) + loss(v) dt + (w V, v) at the end - (water before, v) at the start = 0
 * </pre>
 *
 * @param before the moments of the water at the start
 */
record Slab(Assembler assembler, Forcing forcing, double[] before) {
  /**
   * A trial solution. Each array has a row for each time point.
   *
   * @param residuals in m3, against the test functions of degree p + 1
   * @param packed those of degree p, in the order of the Jacobian
   * @param norm the 2-norm of {@code packed}
   */
  record Iterate(
      double[][] heads, Terms[] terms, double[][] residuals, double[] packed, double norm) {
    double[] lastHeads() {
      return heads[heads.length - 1];
    }

    double[] lastWater() {
      return terms[terms.length - 1].water;
    }
  }

  Space space() {
    return assembler.space;
  }

  /** Evaluates the residuals, and the assembler's Jacobian too if that is asked for. */
  Iterate evaluate(double[][] heads, boolean linearise) {
    TimeElement time = assembler.time;
    SlabMatrix matrix = assembler.jacobian;
    if (linearise) {
      matrix.clear();
    }
    Terms[] terms = new Terms[time.size()];
    for (int point = 0; point < terms.length; point++) {
      matrix.select(point, forcing.size());
      Forcing.Instant now = forcing.at(time.basis.point(point));
      terms[point] = assembler.terms(heads[point], now, linearise ? matrix : null);
    }
    double[][] residuals = new double[terms.length][];
    Arrays.setAll(residuals, point -> residual(terms, point));
    Element element = space().element;
    double[] packed = new double[terms.length * heads[0].length];
    double squares = 0;
    for (int point = 0; point < terms.length; point++) {
      for (int entry = 0; entry < space().entries(); entry++) {
        for (int i = 0; i < element.modes; i++) {
          double value = residuals[point][entry * element.tests + i];
          packed[place(entry, point) + i] = value;
          squares += value * value;
        }
      }
    }
    return new Iterate(heads, terms, residuals, packed, Math.sqrt(squares));
  }

  /** The factors on the water sum to that on the water before, so differences keep more digits. */
  private double[] residual(Terms[] terms, int point) {
    double seconds = forcing.size() * assembler.time.basis.weight(point);
    double[] change = assembler.time.change[point];
    double[] result = new double[before.length];
    for (int i = 0; i < result.length; i++) {
      result[i] = seconds * terms[point].loss[i];
      for (int other = 0; other < terms.length; other++) {
        result[i] += change[other] * (terms[other].water[i] - before[i]);
      }
    }
    return result;
  }

  /** The heads less a multiple of a correction, which stands in the order of the Jacobian. */
  double[][] corrected(double[][] heads, double factor, double[] correction) {
    int modes = space().element.modes;
    double[][] result = new double[heads.length][heads[0].length];
    for (int point = 0; point < heads.length; point++) {
      for (int entry = 0; entry < space().entries(); entry++) {
        for (int i = 0; i < modes; i++) {
          int at = entry * modes + i;
          result[point][at] = heads[point][at] - factor * correction[place(entry, point) + i];
        }
      }
    }
    return result;
  }

  /** Where an entry's modes at a time point start in the Jacobian. */
  int place(int entry, int point) {
    int continua = space().continua;
    int row = entry / continua * assembler.time.size() + point;
    return (row * continua + entry % continua) * space().element.modes;
  }

  /** The water that an entry holds at the end beyond what the flows have brought, in m3. */
  double surplus(Iterate iterate, int entry) {
    double sum = 0;
    for (double[] residual : iterate.residuals) {
      sum += residual[entry * space().element.tests];
    }
    return sum;
  }
}
