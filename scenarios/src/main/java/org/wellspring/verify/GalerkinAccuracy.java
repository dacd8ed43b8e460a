package org.wellspring.verify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wellspring.participant.Outcome;
import org.wellspring.participant.Step;
import org.wellspring.participant.Workers;
import org.wellspring.participant.testkit.GivenInputs;
import org.wellspring.physics.soil.Extent;
import org.wellspring.physics.soil.InitialHead;
import org.wellspring.physics.soil.LinearMedium;
import org.wellspring.physics.soil.Patch;
import org.wellspring.physics.soil.PatchCondition;
import org.wellspring.physics.soil.Side;
import org.wellspring.physics.soil.Soil;
import org.wellspring.physics.soil.SoilDomain;
import org.wellspring.physics.soil.SoilField;
import org.wellspring.physics.soil.SoilMaterial;
import org.wellspring.physics.soil.SoilSolver;
import org.wellspring.physics.soil.galerkin.GalerkinMethod;
import org.wellspring.physics.table.TimeSeries;

/**
 * H_t = div grad H in a unit column or square with H = 0 all round, where a sine decays. The steps
 * are equal, whatever the estimates ask for.
 */
final class GalerkinAccuracy {
  private static final int POINTS = 1000;
  private static final double ORDER_TOLERANCE = 0.2;

  /** The multiples of its inverse powers fill a square evenly, in step with no mesh. */
  private static final double PLASTIC_NUMBER = 1.324717957244746;

  private GalerkinAccuracy() {}

  /** The error falls as h^(p + 1), and at the ends of steps as dt^(2q + 1). */
  static List<Comparison> orders() {
    List<Comparison> orders = new ArrayList<>();
    for (int dimension = 1; dimension <= 2; dimension++) {
      for (int p = 1; p <= 3; p++) {
        int cells = dimension == 2 && p > 1 ? 4 : 8;
        GalerkinMethod method = method(p, 2, 0.02);
        double ratio = error(dimension, cells, method, 3) / error(dimension, 2 * cells, method, 3);
        orders.add(order("order in space, " + dimension + "D, p = " + p, p + 1, ratio));
      }
    }
    for (int q = 0; q <= 2; q++) {
      int steps = 16 >> q;
      GalerkinMethod method = method(5, q, 0.2);
      double ratio = error(1, 16, method, steps) / error(1, 16, method, 2 * steps);
      orders.add(order("order in time, q = " + q, 2 * q + 1, ratio));
    }
    return orders;
  }

  private static Comparison order(String quantity, int expected, double errorRatio) {
    return new Comparison(quantity, expected, Math.log(errorRatio) / Math.log(2), ORDER_TOLERANCE);
  }

  private static GalerkinMethod method(int p, int q, double duration) {
    var steering = new GalerkinMethod.Steering(0.01, 0.5, 30, duration, 1);
    return new GalerkinMethod(p, q, GalerkinMethod.Form.SYMMETRIC, 20, steering, Optional.empty());
  }

  /** The root mean square over the points, at the end. */
  private static double error(int dimension, int cells, GalerkinMethod method, int steps) {
    double end = method.steering().duration();
    Soil soil = soil(dimension, cells);
    SoilSolver solver = method.solver(soil, Workers.SERIAL);
    Map<String, double[]> fields = new HashMap<>();
    for (int i = 0; i < steps; i++) {
      Step step = new Step(i, 0, 0, 0, end * i / steps, end * (i + 1) / steps, i == 0, 1e-6);
      if (!(solver.solve(step, new GivenInputs(Map.of()), fields::put) instanceof Outcome.Solved)) {
        return Double.NaN;
      }
      solver.accept(step);
    }
    double[] heads = Objects.requireNonNull(fields.get(SoilField.POINT_HEAD.port()));
    InitialHead exact = sine(dimension, end);
    double squares = 0;
    for (int i = 0; i < POINTS; i++) {
      Soil.ObservationPoint point = soil.points().get(i);
      squares += Math.pow(heads[i] - exact.at(point.x(), point.y(), point.z()), 2);
    }
    return Math.sqrt(squares / POINTS);
  }

  private static InitialHead sine(int dimension, double time) {
    double amplitude = Math.exp(-dimension * Math.PI * Math.PI * time);
    return (x, y, z) ->
        amplitude * Math.sin(-Math.PI * z) * (dimension == 1 ? 1 : Math.sin(Math.PI * x));
  }

  private static Soil soil(int dimension, int cells) {
    SoilDomain domain =
        dimension == 1
            ? SoilDomain.column(1, cells)
            : new SoilDomain(
                SoilDomain.Shape.SECTION,
                SoilDomain.even(0, 1, cells),
                new double[] {0, 1},
                SoilDomain.even(-1, 0, cells));
    List<PatchCondition> zero = List.of(new PatchCondition.Head(TimeSeries.constant(0), false));
    return new Soil(
        domain,
        List.of(
            new Soil.Zone(Extent.EVERYWHERE, SoilMaterial.of(new LinearMedium(0.3, 0.01, 0.01)))),
        false,
        List.of(sine(dimension, 0)),
        Stream.of(Side.TOP, Side.BOTTOM, Side.LEFT, Side.RIGHT)
            .limit(2L * dimension)
            .map(side -> new Patch(side.name(), side, Extent.EVERYWHERE, zero))
            .toList(),
        IntStream.rangeClosed(1, POINTS).mapToObj(GalerkinAccuracy::point).toList());
  }

  private static Soil.ObservationPoint point(int index) {
    double x = index / PLASTIC_NUMBER;
    return new Soil.ObservationPoint("p" + index, x % 1, 0.5, -(x / PLASTIC_NUMBER % 1));
  }
}
