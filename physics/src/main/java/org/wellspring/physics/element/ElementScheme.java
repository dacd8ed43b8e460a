package org.wellspring.physics.element;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.wellspring.participant.Outcome;
import org.wellspring.participant.Port;
import org.wellspring.physics.mesh.Rectilinear;
import org.wellspring.physics.solute.Books;
import org.wellspring.physics.solute.FaceFlow;
import org.wellspring.physics.solute.FlowStep;
import org.wellspring.physics.solute.Nodes;
import org.wellspring.physics.solute.Solute;
import org.wellspring.physics.solute.Source;
import org.wellspring.physics.solute.TracerScheme;

/** A tracer on elements that are the grid's cells. Its state is the concentration at each node. */
final class ElementScheme implements TracerScheme {
  private static final String NODES = "nodes";
  private static final String STEPS = "steps";
  private static final String REJECTED = "rejected-steps";
  private static final String RESTARTS = "restarts";
  private static final String LARGEST_INITIAL = "largest-initial";
  private static final String RATES = "rates";
  private static final String DOSES = "doses";

  private final Design design;
  private final Solute solute;
  private final Nodes nodes;
  private final Storage storage;
  private final Element element;

  /** Made at the first step, which shows what sources there are. */
  private @Nullable Algebra algebra;

  private record Algebra(Pattern pattern, NodeSolver solver) {}

  ElementScheme(Rectilinear lattice, Solute solute, Design design) {
    this.design = design;
    this.solute = solute;
    nodes = Nodes.of(lattice, design.degree());
    storage = new Storage(nodes, new Shapes(nodes, design.lumped()));
    element = new Element(nodes, storage.shapes(), solute, design.upwinding());
  }

  @Override
  public List<Port.Output> shown() {
    List<Port.Output> shown = new ArrayList<>(Accuracy.outputs(nodes.cells()));
    for (String count : List.of(STEPS, REJECTED, RESTARTS)) {
      shown.add(new Port.Output(count, "1", 1));
    }
    return shown;
  }

  /** Each node takes the mean of the cells around it, weighted so that the mass is theirs. */
  @Override
  public Map<String, double[]> start(double[] capacity, double[] concentration) {
    double[] room = storage.spread(cell -> storage.wetted(cell, capacity[cell]));
    double[] atNodes =
        storage.spread(cell -> storage.wetted(cell, capacity[cell]) * concentration[cell]);
    Arrays.setAll(atNodes, node -> atNodes[node] / room[node]);
    Map<String, double[]> state = new TreeMap<>();
    state.put(NODES, atNodes);
    state.put(LARGEST_INITIAL, new double[] {Arrays.stream(concentration).max().orElse(0)});
    for (String count : List.of(STEPS, REJECTED, RESTARTS)) {
      state.put(count, new double[1]);
    }
    state.put(RATES, new double[0]);
    state.put(DOSES, new double[0]);
    return state;
  }

  @Override
  public Reached advance(Map<String, double[]> state, FlowStep flow, Books books) {
    if (algebra == null) {
      Pattern pattern = new Pattern(nodes, flow.sources());
      algebra = new Algebra(pattern, new NodeSolver(pattern));
    }
    Equations equations = new Equations(storage, algebra.pattern, element, flow, solute.decay());
    ThetaSteps steps = new ThetaSteps(equations, algebra.solver, array(state, NODES), books);
    Clock clock =
        design.stepping().clock(state, nodes.count(), largestGiven(state, flow.sources()));
    Map<String, double[]> next = new TreeMap<>(state);
    boolean arrived = march(steps, clock, next);
    steps.recordRates();
    clock.saveTo(next);
    next.put(NODES, Arrays.copyOf(steps.concentration, nodes.count()));
    count(next, STEPS, steps.taken);
    count(next, REJECTED, steps.attempted - steps.taken);
    next.putAll(Accuracy.of(steps, nodes));
    double[] means = new double[nodes.cells()];
    for (int cell = 0; cell < means.length; cell++) {
      boolean wet = flow.capacity(cell, 1) > 0;
      means[cell] = wet ? storage.mean(steps.concentration, cell, FaceFlow.INSIDE) : 0;
    }
    int iterations = algebra.solver.takeIterations();
    Outcome outcome =
        arrived
            ? new Outcome.Solved(0, 0, "", iterations)
            : new Outcome.Failed("its finite elements", "the tracer did not converge", 1);
    double inPlace = equations.inPlace(steps.concentration, flow.step().size());
    return new Reached(outcome, next, means, inPlace, books);
  }

  /** Goes through the spans between changes of a dose, and returns whether it got to the end. */
  private boolean march(ThetaSteps steps, Clock clock, Map<String, double[]> state) {
    FlowStep flow = steps.equations.flow;
    double start = flow.step().start();
    boolean restarts = flow.step().restart();
    for (double end : Drive.spanEnds(flow)) {
      Drive drive = Drive.between(flow.sources(), start, end);
      List<HeldNode> held = HeldNode.all(design, storage, steps.equations, drive.doses());
      steps.enter(start, end, drive.doses(), held);
      boolean jumps = steps.mustJump();
      if (jumps && !steps.jump()) {
        return false;
      }
      if (restarts
          || jumps
          || drive.jumpsFrom(new Drive(array(state, RATES), array(state, DOSES)))) {
        count(state, RESTARTS, clock.restart() ? 1 : 0);
      }
      if (!clock.advance(steps, end - flow.step().start())) {
        return false;
      }
      state.put(RATES, drive.rates());
      state.put(DOSES, drive.doses());
      restarts = false;
      start = end;
    }
    return true;
  }

  /** The largest concentration that the scenario gives, or 1 kg/m3 if there is no tracer at all. */
  private double largestGiven(Map<String, double[]> state, List<Source> sources) {
    double largest = Math.max(array(state, LARGEST_INITIAL)[0], design.outlet().orElse(0));
    for (Source source : sources) {
      for (double dose : source.dosing().byTime().values()) {
        largest = Math.max(largest, dose);
      }
    }
    return largest > 0 ? largest : 1;
  }

  private static double[] array(Map<String, double[]> state, String name) {
    return Objects.requireNonNull(state.get(name), name);
  }

  private static void count(Map<String, double[]> state, String name, long more) {
    state.put(name, new double[] {array(state, name)[0] + more});
  }
}
