package org.wellspring.physics.tubes;

import org.wellspring.physics.hyperbolic.FluxFunction;

/**
 * Two steps of u_t + q f(u)_x = 0 on a row of pieces: onto the spans between their centres, and
 * back. Each step reconstructs, traces the tubes between curves dy/dt = q f(u) / u, which no u
 * crosses, and averages. The rate q is that of the nearest edge, and x is pore volume.
 */
final class Staggering {
  /** Below this, f(u) / u is f'(0). */
  private static final double TRACE = 1e-12;

  /** The pieces at the start, which the caller fills. */
  final Row pieces;

  /** At each edge, times the duration of one step; the caller fills it, with 0 at both ends. */
  final double[] swept;

  /** The result: the u that has passed each inner edge in both steps. */
  final double[] passed;

  private final Reconstruction reconstruction;
  private final Row spans;
  private final Row tubes;

  /** The mean of f(u) / u along each curve. */
  private final double[] speed;

  /** Stretches in which u is linear. */
  static final class Row {
    final double[] width;
    final double[] mean;
    final double[] change;
    final FluxFunction[] flux;
    final int[] substeps;

    Row(int most) {
      width = new double[most];
      mean = new double[most];
      change = new double[most];
      flux = new FluxFunction[most];
      substeps = new int[most];
    }

    /** The integral of u from the left end of a stretch over a distance. */
    double left(int at, double distance) {
      return distance * (mean[at] - 0.5 * change[at] * (1 - distance / width[at]));
    }

    double right(int at, double distance) {
      return distance * (mean[at] + 0.5 * change[at] * (1 - distance / width[at]));
    }
  }

  Staggering(int most, Reconstruction reconstruction) {
    this.reconstruction = reconstruction;
    pieces = new Row(most);
    spans = new Row(most + 1);
    tubes = new Row(most + 1);
    swept = new double[most + 1];
    passed = new double[most + 1];
    speed = new double[most + 1];
  }

  void advance(int count) {
    ontoSpans(count);
    ontoPieces(count);
  }

  /** Span k lies about edge k, from the centre of piece k - 1 to that of piece k. */
  private void ontoSpans(int count) {
    for (int at = 0; at < count; at++) {
      speed[at] = trace(pieces, at, 0, 0.5 * (swept[at] + swept[at + 1]));
    }
    for (int edge = 0; edge <= count; edge++) {
      double before = edge > 0 ? 0.5 * pieces.width[edge - 1] : 0;
      double after = edge < count ? 0.5 * pieces.width[edge] : 0;
      passed[edge] = edge > 0 ? pieces.right(edge - 1, before) : 0;
      double content = passed[edge] + (edge < count ? pieces.left(edge, after) : 0);
      double growth = edge > 0 && edge < count ? swept[edge] * (speed[edge] - speed[edge - 1]) : 0;
      spans.width[edge] = before + after;
      spans.mean[edge] = content / (before + after);
      tubes.width[edge] = before + after + growth;
      tubes.mean[edge] = content / tubes.width[edge];
      int upstream = edge == count || (edge > 0 && swept[edge] > 0) ? edge - 1 : edge;
      spans.flux[edge] = pieces.flux[upstream];
      spans.substeps[edge] = pieces.substeps[upstream];
    }
    slopeTubes(count + 1);
    for (int edge = 1; edge < count; edge++) {
      double in = overrun(edge - 1, swept[edge] * speed[edge - 1]);
      double out = overrun(edge, swept[edge] * speed[edge]);
      spans.mean[edge] += (in - out) / spans.width[edge];
      passed[edge] += in;
    }
  }

  private void ontoPieces(int count) {
    reconstruction.limit(count + 1, spans.width, spans.mean, spans.change);
    double beyond = 0;
    for (int edge = 0; edge <= count; edge++) {
      double before = edge > 0 ? 0.5 * pieces.width[edge - 1] : 0;
      double kept = spans.left(edge, before);
      speed[edge] = trace(spans, edge, before - 0.5 * spans.width[edge], swept[edge]);
      passed[edge] -= kept;
      if (edge > 0) {
        double growth = 0.5 * (swept[edge - 1] + swept[edge]) * (speed[edge] - speed[edge - 1]);
        tubes.width[edge - 1] = pieces.width[edge - 1] + growth;
        tubes.mean[edge - 1] = (beyond + kept) / tubes.width[edge - 1];
      }
      beyond = spans.mean[edge] * spans.width[edge] - kept;
    }
    slopeTubes(count);
    for (int edge = 1; edge < count; edge++) {
      passed[edge] += overrun(edge - 1, swept[edge] * speed[edge]);
    }
  }

  private void slopeTubes(int count) {
    if (reconstruction.tubeSlopes()) {
      reconstruction.limit(count, tubes.width, tubes.mean, tubes.change);
    }
  }

  /** What has crossed the place where the curve after a tube began, once it has moved so far. */
  private double overrun(int tube, double distance) {
    return distance > 0 ? tubes.right(tube, distance) : -tubes.left(tube + 1, -distance);
  }

  /** The mean of f(u) / u along a curve that starts at an offset from a stretch's centre. */
  private static double trace(Row row, int at, double offset, double sweep) {
    FluxFunction flux = row.flux[at];
    double gradient = row.change[at] / row.width[at];
    double start = row.mean[at] + gradient * offset;
    double sum = ratio(flux, start);
    int substeps = gradient == 0 ? 1 : row.substeps[at];
    double wave = substeps > 1 ? flux.slope(start) : 0;
    for (int step = 1; step < substeps; step++) {
      sum += ratio(flux, start + gradient * sweep * (sum - wave * step) / substeps);
    }
    return sum / substeps;
  }

  private static double ratio(FluxFunction flux, double u) {
    return u > TRACE ? flux.at(u) / u : flux.slope(0);
  }
}
