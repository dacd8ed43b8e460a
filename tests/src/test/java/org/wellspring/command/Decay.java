package org.wellspring.command;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wellspring.coupling.plan.CouplingSettings;
import org.wellspring.coupling.plan.Member;
import org.wellspring.coupling.plan.Period;
import org.wellspring.coupling.plan.Plan;
import org.wellspring.coupling.plan.Report;
import org.wellspring.coupling.plan.RunListener;
import org.wellspring.exhibit.CellMesh;
import org.wellspring.exhibit.CellShape;
import org.wellspring.exhibit.Chart;
import org.wellspring.exhibit.Dimension;
import org.wellspring.exhibit.Exhibits;
import org.wellspring.exhibit.FigureTable;
import org.wellspring.exhibit.MeshMap;
import org.wellspring.exhibit.Variable;
import org.wellspring.input.Problem;
import org.wellspring.participant.Inputs;
import org.wellspring.participant.Outcome;
import org.wellspring.participant.Outputs;
import org.wellspring.participant.Participant;
import org.wellspring.participant.Port;
import org.wellspring.participant.Snapshot;
import org.wellspring.participant.Step;
import org.wellspring.participant.Workers;
import org.wellspring.standalone.Results;
import org.wellspring.standalone.StandaloneModel;
import org.wellspring.standalone.SteppedModel;
import org.wellspring.standalone.Study;
import org.wellspring.yaml.kind.ModelKind;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;

/**
 * A kind of model for tests: a mass of 1 kg that halves each period, on a mesh that gains a cell at
 * each step. As a study, it runs that model twice.
 */
record Decay(int halvings) implements SteppedModel {
  static final ModelKind KIND = new Kind();
  private static final Variable MASS = new Variable("MASS", "<b>Mass", Dimension.fixed("g", 1e-3));
  private static final Variable HEIGHT = new Variable("height", "Height", Dimension.LENGTH);

  private record Kind() implements ModelKind {
    @Override
    public Key key() {
      return Key.optional(
          "decay",
          Types.block(
              Key.required("halvings", Types.integer().atLeast(1), "Hours"),
              Key.optional("twice", Types.flag(), "As a study").orElse("false")),
          "A decay");
    }

    @Override
    public Optional<StandaloneModel> read(Value block, List<Problem> problems) {
      Decay decay = new Decay(block.get("halvings").integer());
      return Optional.of(block.get("twice").flag() ? new Twice(decay) : decay);
    }
  }

  private record Twice(Decay decay) implements Study {
    @Override
    public String describe() {
      return "two decays";
    }

    @Override
    public List<Variable> columns() {
      return List.of();
    }

    @Override
    public Optional<String> run(Bench bench) {
      for (int run = 1; run <= 2; run++) {
        bench.solve(
            decay.plan(bench.workers(), decay.periods(), decay.coupling()),
            new RunListener() {
              @Override
              public void onReport(Report report) {
                if (report.period() == decay.halvings() - 1) {
                  bench.show(decay.results(report).exhibits());
                }
              }
            });
        bench.progress(run / 2.0);
      }
      return Optional.empty();
    }
  }

  /** Writes the mass at the end of every step so far. */
  private static final class History implements Participant {
    private double[] accepted = {1};
    private double[] latest = accepted;

    @Override
    public List<Port> ports() {
      return List.of(new Port.Output("masses", "kg", Port.ANY_SIZE));
    }

    @Override
    public Outcome solve(Step step, Inputs in, Outputs out) {
      latest = Arrays.copyOf(accepted, accepted.length + 1);
      latest[accepted.length] = Math.pow(0.5, step.end() / 3600);
      out.put("masses", latest);
      return Outcome.solved();
    }

    @Override
    public void accept(Step step) {
      accepted = latest;
    }

    @Override
    public Snapshot snapshot() {
      return new Snapshot(Map.of("masses", accepted));
    }

    @Override
    public void restore(Snapshot snapshot) {
      accepted = snapshot.get("masses");
    }
  }

  @Override
  public String describe() {
    return "a decay";
  }

  @Override
  public List<Variable> columns() {
    return List.of(MASS, new Variable("SPEED", "Speed", Dimension.LENGTH.perTime()));
  }

  @Override
  public List<Period> periods() {
    return IntStream.rangeClosed(1, halvings)
        .mapToObj(hour -> Period.until(3600.0 * hour, hour == 1))
        .toList();
  }

  @Override
  public Plan plan(Workers workers, List<Period> periods, CouplingSettings settings) {
    Member member = new Member("history", "decay", new History());
    return new Plan(
        List.of(member), List.of(List.of("history")), List.of(), List.of(), periods, settings);
  }

  @Override
  public Results results(Report report) {
    double[] masses = report.field("masses");
    double mass = masses[masses.length - 1];
    double[] places = IntStream.range(0, masses.length).asDoubleStream().toArray();
    double[] flat = {0};
    double[] sides = {0, 1, 2};
    Chart chart =
        new Chart(
            "profile",
            "</script>",
            Chart.Scale.log("Mass", MASS.dimension()),
            Chart.Scale.linear("Depth", Dimension.LENGTH).reverse(),
            List.of(
                Chart.Curve.line("=1+1", masses, places),
                Chart.Curve.points("Data", masses, places)));
    List<MeshMap> maps =
        List.of(
            map("section", CellMesh.lattice(sides, flat, places), mass),
            map("column", CellMesh.lattice(flat, flat, places), mass),
            map("block", CellMesh.lattice(sides, sides, places), mass),
            map(
                "wedge",
                new CellMesh(
                    CellShape.TRIANGLE,
                    new double[] {0, 0, 0, 1, 0, 0, 0, 0, 1},
                    new int[] {0, 1, 2}),
                mass));
    FigureTable table =
        new FigureTable(
            "Fit", List.of(new FigureTable.Figure("Half-life", Dimension.TIME, 3600, "<b>exact")));
    return new Results(
        new double[] {mass, 1}, 1e-9 * mass, new Exhibits(List.of(chart), maps, List.of(table)));
  }

  private static MeshMap map(String name, CellMesh mesh, double mass) {
    double[] masses = new double[mesh.cellCount()];
    Arrays.fill(masses, mass);
    double[] heights = new double[mesh.corners().length];
    Arrays.setAll(heights, corner -> mesh.coordinate(corner, 2));
    return new MeshMap(
        name,
        name,
        mesh,
        List.of(new MeshMap.Layer(HEIGHT, heights), new MeshMap.Layer(MASS, masses)));
  }
}
