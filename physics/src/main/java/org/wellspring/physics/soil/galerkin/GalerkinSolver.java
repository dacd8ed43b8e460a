package org.wellspring.physics.soil.galerkin;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.wellspring.participant.Inputs;
import org.wellspring.participant.Outcome;
import org.wellspring.participant.Outputs;
import org.wellspring.participant.Port;
import org.wellspring.participant.Snapshot;
import org.wellspring.participant.Step;
import org.wellspring.physics.simplex.BisectedMesh;
import org.wellspring.physics.soil.Soil;
import org.wellspring.physics.soil.SoilSolver;

/** Takes a soil through time slabs, and repeats a slab on a finer mesh where that is needed. */
final class GalerkinSolver implements SoilSolver {
  /** etaS counts as at least this share of the step's change, since space may be exact. */
  private static final double LEAST_SPATIAL = 1e-5;

  /** An estimate below this water content is rounding error. */
  private static final double NOISE = 1e-13;

  // Multiples of the coordinator's tolerance: at etaT = cT etaS, and the least that it rejects.
  private static final double AT_LIMIT = 1.6;
  private static final double REJECTED = 4.1;

  private final Soil soil;
  private final GalerkinMethod method;
  private final TimeElement time;
  private final ResidualEstimates estimates;
  private final SlabNewton newton;
  private final Optional<MeshPlanner> planner;
  private Assembler assembler;
  private State accepted;
  private State solved;

  GalerkinSolver(Soil soil, GalerkinMethod method) {
    this.soil = soil;
    this.method = method;
    Element element = new Element(Layout.dimension(soil), method.spaceDegree());
    time = new TimeElement(method.timeDegree());
    estimates = new ResidualEstimates(element, time, method.steering().duration());
    newton = new SlabNewton(method.steering(), estimates);
    planner = method.adaptation().map(adaptation -> new MeshPlanner(adaptation, method, soil));
    Space space = new Space(soil, element, BisectedMesh.of(Layout.baseMesh(soil), List.of()));
    do {
      accepted = State.initial(Profile.initial(space));
      double[] errors = accepted.profile().initialMisfits();
      Arrays.setAll(errors, cell -> Math.max(errors[cell], accepted.errors()[cell]));
      space = refined(space, errors);
    } while (!space.equals(accepted.profile().space()));
    solved = accepted;
    assembler = new Assembler(space, time, method);
  }

  @Override
  public List<Port> ports() {
    return Publisher.ports(soil);
  }

  @Override
  public Outcome solve(Step step, Inputs in, Outputs out) {
    Forcing forcing = new Forcing(soil, time.basis, step.start(), step.end());
    Profile last = accepted.profile();
    Space space =
        planner.map(plan -> plan.adapted(last.space(), accepted.errors())).orElse(last.space());
    int linearIterations = 0;
    Profile start = Remap.carry(last, space);
    double[][] guess = steady(start.heads());
    while (true) {
      if (!assembler.space.equals(space)) {
        assembler = new Assembler(space, time, method);
      }
      Slab slab = new Slab(assembler, forcing, start.water());
      SlabNewton.Result result = iterate(slab, guess, start);
      linearIterations += result.linearIterations();
      if (!result.converged()) {
        return new Outcome.Failed(
            worstPlace(slab, result.iterate()),
            "the Galerkin iteration does not converge; finite volumes are more robust",
            result.algebraic());
      }
      double temporal = estimates.temporal(slab, result.iterate());
      double excess = temporal / allowance(slab, result);
      double[] errors = InterpolationError.of(space, result.iterate().lastHeads());
      Space finer = excess > 1 ? space : refined(space, errors);
      if (finer.equals(space)) {
        double[] etas = {result.algebraic(), result.spatial(), temporal};
        solved = accepted.after(slab, result.iterate(), errors, etas);
        Publisher.write(solved, time.size(), out);
        return new Outcome.Solved(0, errorEstimate(excess), "", linearIterations);
      }
      guess = carried(result.iterate(), space, finer);
      start = Remap.carry(last, finer);
      space = finer;
    }
  }

  private SlabNewton.Result iterate(Slab slab, double[][] guess, Profile start) {
    SlabNewton.Result first = newton.solve(slab, guess);
    if (first.converged()) {
      return first;
    }
    return SecondGuesses.of(start).stream()
        .map(heads -> newton.solve(slab, steady(heads)))
        .filter(SlabNewton.Result::converged)
        .findFirst()
        .orElse(first);
  }

  /** The same heads at every time point. */
  private double[][] steady(double[] heads) {
    double[][] points = new double[time.size()][];
    Arrays.fill(points, heads);
    return points;
  }

  private static double[][] carried(Slab.Iterate solution, Space from, Space to) {
    double[][] heads = new double[solution.heads().length][];
    for (int point = 0; point < heads.length; point++) {
      Profile profile = new Profile(from, solution.heads()[point], solution.terms()[point].water);
      heads[point] = Remap.carry(profile, to).heads();
    }
    return heads;
  }

  private Space refined(Space space, double[] errors) {
    return planner.map(plan -> plan.refined(space, errors)).orElse(space);
  }

  /** cT etaS. */
  private double allowance(Slab slab, SlabNewton.Result result) {
    double least = LEAST_SPATIAL * estimates.change(slab, result.iterate()) + NOISE;
    return method.steering().temporal() * Math.max(result.spatial(), least);
  }

  /** Turns etaT / (cT etaS), which grows as the step to the power q + 1, into a square law. */
  private double errorEstimate(double excess) {
    double multiple = AT_LIMIT * Math.pow(excess, 2.0 / time.size());
    return method.steering().stepTolerance()
        * (excess > 1 ? Math.max(multiple, REJECTED) : multiple);
  }

  private static String worstPlace(Slab slab, Slab.Iterate iterate) {
    Space space = slab.space();
    int worst = 0;
    for (int entry = 1; entry < space.entries(); entry++) {
      if (Math.abs(slab.surplus(iterate, entry)) > Math.abs(slab.surplus(iterate, worst))) {
        worst = entry;
      }
    }
    double[] centre = space.cells[worst / space.continua].shape().centroid();
    String across = centre.length == 1 ? "" : String.format(Locale.ROOT, "x = %.4g m, ", centre[0]);
    return across + String.format(Locale.ROOT, "z = %.4g m", Layout.z(centre));
  }

  @Override
  public void accept(Step step) {
    accepted = solved;
  }

  @Override
  public void publish(Outputs out) {
    Publisher.write(accepted, time.size(), out);
  }

  @Override
  public Snapshot snapshot() {
    return accepted.snapshot();
  }

  @Override
  public void restore(Snapshot snapshot) {
    accepted = State.of(snapshot, assembler.space);
    solved = accepted;
  }

  State state() {
    return accepted;
  }
}
