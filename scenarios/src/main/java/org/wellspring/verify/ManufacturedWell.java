package org.wellspring.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.util.FastMath;
import org.wellspring.coupling.plan.CouplingSettings;
import org.wellspring.exhibit.ResultUnits;
import org.wellspring.exhibit.Variable;
import org.wellspring.physics.geometry.Face;
import org.wellspring.physics.mesh.CartesianMesh;
import org.wellspring.physics.mesh.Spacing;
import org.wellspring.physics.polynomial.Quadrature;
import org.wellspring.physics.singular.AxialPart;
import org.wellspring.physics.singular.Bore;
import org.wellspring.physics.singular.Lattice;
import org.wellspring.physics.singular.Line;
import org.wellspring.physics.singular.SteadyFlow;
import org.wellspring.physics.singular.SteadyFlow.Splitting;
import org.wellspring.physics.singular.SteadySolution;
import org.wellspring.run.InMemory;
import org.wellspring.scenario.Standalone;
import org.wellspring.singular.SteadyModel;
import org.wellspring.standalone.Study;

/**
 * The two cases of Gjerde, Kumar and Nordbotten (2020) on the unit cube, solved by the
 * participants.
 */
public final class ManufacturedWell {
  private static final double SEGMENT_RADIUS = 1e-3;

  private final SteadyFlow flow;
  private final Bore well;
  private final ToDoubleFunction<Vector3D> exact;
  private final DoubleUnaryOperator exactInWell;
  private final SteadySolution solution;

  /** The well is open from a depth to as far from the bottom. Its functions are of the depth. */
  private record Data(
      double heel,
      double radius,
      DoubleUnaryOperator pressure,
      DoubleUnaryOperator skin,
      DoubleUnaryOperator leak) {}

  private ManufacturedWell(
      int cells, Splitting splitting, ToDoubleFunction<Vector3D> exact, Data data) {
    this.exact = exact;
    exactInWell = data.pressure;
    Line axis =
        Line.between(new Vector3D(0.5, 0.5, data.heel), new Vector3D(0.5, 0.5, 1 - data.heel));
    well =
        new Bore(
            "W",
            axis,
            data.radius,
            Spacing.graded(0, axis.length(), (int) Math.round(cells * axis.length()), 1),
            s -> data.skin.applyAsDouble(data.heel + s),
            s -> data.leak.applyAsDouble(data.heel + s),
            rate -> rate,
            Bore.End.pressure(exactInWell.applyAsDouble(data.heel)),
            Bore.End.pressure(exactInWell.applyAsDouble(1 - data.heel)));
    Map<Face, ToDoubleFunction<Vector3D>> sides = new EnumMap<>(Face.class);
    Arrays.stream(Face.values()).forEach(side -> sides.put(side, exact));
    Spacing even = Spacing.graded(0, 1, cells, 1);
    flow =
        new SteadyFlow(
            new Lattice(new CartesianMesh(even, even, even)), 1, sides, List.of(well), splitting);
    solution = solve(new SteadyModel(flow, Map.of(), 0.5));
  }

  private static SteadySolution solve(SteadyModel model) {
    List<SteadySolution> solutions = new ArrayList<>();
    Study keeper =
        new Study() {
          @Override
          public String describe() {
            return model.describe();
          }

          @Override
          public List<Variable> columns() {
            return List.of();
          }

          @Override
          public Optional<String> run(Bench bench) {
            return model.solve(bench, solutions::add);
          }
        };
    InMemory.run(
        new Standalone(
            "cube", "", keeper, List.of(), CouplingSettings.DEFAULT, ResultUnits.DEFAULT, false));
    return solutions.get(0);
  }

  /** Case A: a well of full height with q = z^3 + 1. */
  public static ManufacturedWell line(int cells, double radius) {
    double log = 1 - Math.log(radius);
    return new ManufacturedWell(
        cells,
        Splitting.AXIAL,
        point ->
            lineRemainder(point)
                - lineRate(point.getZ())
                    * Math.log(Math.max(radius, offAxis(point)))
                    / (2 * Math.PI),
        new Data(
            0,
            radius,
            z -> log * (lineRate(z) - 1.5 * radius * radius * z) / (2 * Math.PI),
            z -> 1,
            z -> 6 * z * log / (2 * Math.PI * lineRate(z))));
  }

  private static double lineRate(double z) {
    return z * z * z + 1;
  }

  private static double lineRemainder(Vector3D point) {
    double r = offAxis(point);
    return r == 0 ? 0 : 3 * point.getZ() * r * r * (Math.log(r) - 1) / (4 * Math.PI);
  }

  /** Case B: a well on 1/4 &lt; z &lt; 3/4 with q = z. */
  public static ManufacturedWell segment(int cells, Splitting splitting) {
    return new ManufacturedWell(
        cells,
        splitting,
        point -> segmentPressure(Math.max(SEGMENT_RADIUS, offAxis(point)), point.getZ()),
        new Data(
            0.25,
            SEGMENT_RADIUS,
            z -> Math.sin(z) + 2,
            z -> 2 * Math.PI * (Math.sin(z) + 2 - segmentPressure(SEGMENT_RADIUS, z)) / z,
            z -> -Math.sin(z) / z));
  }

  private static double segmentPressure(double r, double z) {
    return (z * (FastMath.asinh((z - 0.25) / r) + FastMath.asinh((0.75 - z) / r))
            + Math.hypot(r, z - 0.75)
            - Math.hypot(r, z - 0.25))
        / (4 * Math.PI);
  }

  private static double offAxis(Vector3D point) {
    return Math.hypot(point.getX() - 0.5, point.getY() - 0.5);
  }

  /** The L2 error of v, in case A. */
  public double remainderError() {
    return flow.lattice().norm(point -> solution.remainder(point) - lineRemainder(point));
  }

  /** The L2 error of the rebuilt pressure. */
  public double pressureError() {
    return flow.lattice().norm(point -> solution.pressure(point) - exact.applyAsDouble(point));
  }

  /** The L2 error of the pressure in the well. */
  public double wellError() {
    Quadrature rule = Quadrature.gauss(1, 5);
    double[] pressures = solution.pressures(well);
    double sum = 0;
    for (int element = 0; element < well.stations().cells(); element++) {
      double width = well.stations().width(element);
      for (int at = 0; at < rule.size(); at++) {
        double share = rule.points()[at][0];
        double z = well.axis().at(well.stations().edges()[element] + share * width).getZ();
        double error =
            (1 - share) * pressures[element]
                + share * pressures[element + 1]
                - exactInWell.applyAsDouble(z);
        sum += rule.weights()[at] * width * error * error;
      }
    }
    return Math.sqrt(sum);
  }

  /** The rebuilt pressure of case B, 0.1 from the middle of the well. */
  public Comparison nearSegment(String label) {
    return Comparison.relative(
        label + ": p at r = 0.1", 0.1310825, solution.pressure(new Vector3D(0.6, 0.5, 0.5)), 0.02);
  }

  static List<Comparison> checks() {
    List<Comparison> checks = new ArrayList<>();
    double[] radii = {1e-2, 1e-3, 1e-4};
    double[] pressures = {1.003535, 1.415877, 1.828154};
    for (int at = 0; at < radii.length; at++) {
      ManufacturedWell run = line(16, radii[at]);
      String label = "A, R = " + radii[at];
      checks.add(
          Comparison.relative(
              label + ": pw(0.5)", pressures[at], run.solution.pressures(run.well)[8], 0.002));
      checks.add(
          Comparison.relative(
              label + ": q(0.5)", 1.125, -run.solution.inflows(run.well)[8], 0.002));
    }
    ManufacturedWell run = segment(32, Splitting.AXIAL);
    AxialPart part = new AxialPart(run.well, run.flow.lattice());
    checks.add(Comparison.relative("B: G at r = 0.1", 0.2621649794, part.green(0.25, 0.1), 1e-9));
    checks.add(Comparison.relative("B: G at r = 1e-9", 3.1878923949, part.green(0.25, 1e-9), 1e-9));
    checks.add(run.nearSegment("B, axial"));
    checks.add(segment(8, Splitting.POTENTIAL).nearSegment("B, potential on 8 cells"));
    return checks;
  }
}
