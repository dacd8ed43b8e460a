package org.wellspring.yaml.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.wellspring.coupling.plan.Period;
import org.wellspring.deck.keyword.Range;
import org.wellspring.input.Problem;
import org.wellspring.network.NetworkModel;
import org.wellspring.physics.network.Binding;
import org.wellspring.physics.network.ConduitNetwork;
import org.wellspring.physics.network.ConduitNetwork.Conduit;
import org.wellspring.physics.network.Conduits;
import org.wellspring.physics.network.Lattice;
import org.wellspring.physics.network.Matrix;
import org.wellspring.physics.network.NetworkFlow;
import org.wellspring.physics.network.Piece;
import org.wellspring.physics.network.Uptake;
import org.wellspring.physics.table.TimeSeries;
import org.wellspring.yaml.kind.ModelKind;
import org.wellspring.yaml.model.Findings;
import org.wellspring.yaml.model.Places;
import org.wellspring.yaml.model.Refusal;
import org.wellspring.yaml.schema.Amount;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Type;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;
import org.wellspring.yaml.series.ReportTimes;
import org.wellspring.yaml.series.SeriesKeys;

/** Reads the key {@code network}. */
public final class NetworkKind implements ModelKind {
  /** The walls' equations are dense: their work grows as the cube of this. */
  private static final int MAX_PIECES = 2000;

  private static final int USUAL_STEPS = 200;
  private static final int MAX_STEPS = 1_000_000;
  private static final double LAMINAR_REYNOLDS = 2300;

  /** The share of the matrix's volume up to which conduits count as lines. */
  private static final double SLENDER = 0.1;

  @Override
  public Key key() {
    Amount positive = Types.quantity("kg/m3").positive();
    Type binding =
        Types.block(
            Key.required("capacity", MatrixKeys.CONCENTRATION, "the most that can be bound"),
            Key.required(
                "half-saturation", positive, "the free concentration at which half of that is"),
            Key.optional(
                    "exponent", Types.number().atLeast(1).atMost(20), "Hill's; 1 is Langmuir's law")
                .orElse("1"));
    List<Key> keys = new ArrayList<>(LayoutKeys.keys());
    keys.addAll(
        List.of(
            Key.required("viscosity", Types.quantity("cP").positive(), "of the liquid"),
            Key.optional("density", positive, "for the warning of turbulence").orElse("1000 kg/m3"),
            Key.required(
                "wall-permeability",
                Types.quantity("m/s").atLeast(0),
                "the solute's flux through a wall per difference of concentration"),
            Key.optional("binding", binding, "of solute to a carrier that moves with the liquid"),
            Key.optional(
                    "initial",
                    MatrixKeys.CONCENTRATION,
                    "the free concentration in the conduits at the start")
                .orElse("0 kg/m3"),
            Key.optional("feed", SeriesKeys.type("kg/m3"), "the free concentration at the inlets")
                .orElse("0 kg/m3"),
            Key.optional(
                    "feeds",
                    Types.map(SeriesKeys.type("kg/m3")),
                    "the same for single inlets, by node")
                .orEmpty(),
            MatrixKeys.key(),
            Key.optional(
                "piece-length",
                Types.quantity("m").positive(),
                "the longest piece that conduits are cut into; else two cells"),
            Key.optional(
                    "observations",
                    Types.map(Places.POINT),
                    "points whose cells the summary follows: x, y and z")
                .orEmpty(),
            Key.optional(
                "step",
                Types.quantity("s").positive(),
                "the longest time step; else 2 h²/D for cells of size h, or 1/"
                    + USUAL_STEPS
                    + " of the run if that is longer")));
    keys.addAll(ReportTimes.keys("the end is reported too"));
    return Key.optional(
        "network",
        Types.block(keys),
        "A network of conduits that exchanges a solute with a diffusing and reacting matrix");
  }

  @Override
  public Optional<NetworkModel> read(Value block, List<Problem> problems) {
    return Findings.gather(problems, findings -> assemble(block, findings));
  }

  private static @Nullable NetworkModel assemble(Value block, Findings findings) {
    Value medium = block.get("matrix");
    NetworkDraft draft = findings.attempt(() -> LayoutKeys.read(block, findings));
    ConduitNetwork network = draft == null || findings.hasErrors() ? null : draft.build(findings);
    Lattice box = findings.attempt(() -> MatrixKeys.box(medium));
    Uptake uptake =
        findings.attempt(() -> medium.find("uptake").map(MatrixKeys::uptake).orElse(Uptake.NONE));
    List<Period> reports = findings.attempt(() -> ReportTimes.read(block, List.of()));
    if (draft == null || network == null || box == null || uptake == null || reports == null) {
      return null;
    }
    requireInside(draft, network, box);
    NetworkFlow flow = flow(block, network);
    List<Piece> pieces = pieces(block, flow, box);
    Lattice lattice = MatrixKeys.within(medium, box, pieces);
    Map<String, Integer> observations =
        findings.readEach(block, "observations", (name, point) -> cell(name, point, lattice));
    Binding binding =
        block
            .find("binding")
            .map(
                law ->
                    new Binding(
                        law.get("capacity").number(),
                        law.get("half-saturation").number(),
                        law.get("exponent").number()))
            .orElse(Binding.NONE);
    Conduits conduits =
        new Conduits(
            flow,
            pieces,
            block.get("wall-permeability").number(),
            medium.get("solubility").number(),
            binding,
            block.get("initial").number(),
            feeds(block, flow, findings));
    Matrix matrix =
        new Matrix(
            lattice, medium.get("diffusivity").number(), uptake, medium.get("initial").number());
    List<Period> periods = periods(block, reports, conduits, matrix, findings);
    warnOfValidity(block, pieces, lattice, findings);
    warnOfSteepUptake(medium, conduits, matrix, findings);
    return findings.hasErrors() ? null : new NetworkModel(conduits, matrix, observations, periods);
  }

  private static void requireInside(NetworkDraft draft, ConduitNetwork network, Lattice box) {
    Predicate<Conduit> leaves =
        conduit ->
            IntStream.of(conduit.from(), conduit.to())
                .anyMatch(node -> box.locate(network.nodes().get(node).at()) < 0);
    List<Conduit> outside = network.conduits().stream().filter(leaves).toList();
    if (!outside.isEmpty()) {
      throw draft.atConduit(
          network.conduits().indexOf(outside.get(0)),
          "leaves the matrix"
              + (outside.size() > 1 ? ", as do " + (outside.size() - 1) + " more" : ""),
          "Keep " + MatrixKeys.extent(box) + ", or change the matrix's origin and size");
    }
  }

  private static NetworkFlow flow(Value block, ConduitNetwork network) {
    if (network.conduits().size() > MAX_PIECES) {
      throw new Refusal(
          layout(block),
          network.conduits().size() + " conduits are beyond the dense limit of " + MAX_PIECES,
          "Merge those that run in line, or model a part of the network");
    }
    return NetworkFlow.poiseuille(network, block.get("viscosity").number())
        .orElseThrow(
            () ->
                new Refusal(
                    layout(block),
                    "the flow cannot be solved, as the conduits' resistances differ too widely",
                    "Check their radii, and merge nodes that nearly coincide"));
  }

  private static Value layout(Value block) {
    return block.get(block.has("file") ? "file" : "conduits");
  }

  private static List<Piece> pieces(Value block, NetworkFlow flow, Lattice box) {
    double longest = block.find("piece-length").map(Value::number).orElse(2 * box.longestEdge());
    if (flow.pieceCount(longest) > MAX_PIECES) {
      throw new Refusal(
          block.find("piece-length").orElse(layout(block)),
          Math.round(flow.pieceCount(longest))
              + " pieces of conduit are beyond the dense limit of "
              + MAX_PIECES,
          "Give a piece-length above " + show(longest) + " m");
    }
    return flow.cut(longest);
  }

  private static int cell(String name, Value point, Lattice lattice) {
    Places.requirePlain(name, point);
    int cell = lattice.locate(new Vector3D(point.numbers()));
    if (cell < 0) {
      throw new Refusal(
          point,
          "the point is outside the matrix",
          "Keep " + MatrixKeys.extent(lattice) + ", and within any reach");
    }
    return cell;
  }

  private static List<TimeSeries> feeds(Value block, NetworkFlow flow, Findings findings) {
    List<String> inlets =
        Arrays.stream(flow.inlets())
            .mapToObj(node -> flow.network().nodes().get(node).name())
            .toList();
    Map<String, TimeSeries> own =
        findings.readEach(
            block,
            "feeds",
            (name, value) -> {
              if (!inlets.contains(name)) {
                throw new Refusal(
                    value,
                    "no liquid enters at '" + name + "'",
                    "Name one of the inlets "
                        + String.join(", ", inlets.stream().limit(10).toList()));
              }
              return feed(value);
            });
    TimeSeries usual = feed(block.get("feed"));
    return inlets.stream().map(name -> own.getOrDefault(name, usual)).toList();
  }

  private static TimeSeries feed(Value value) {
    TimeSeries series = SeriesKeys.read(value);
    if (Arrays.stream(series.values()).anyMatch(level -> level < 0)) {
      throw new Refusal(value, "a concentration is negative", "Give zero or more");
    }
    return series;
  }

  private static List<Period> periods(
      Value block, List<Period> reports, Conduits conduits, Matrix matrix, Findings findings) {
    double duration = block.get("duration").number();
    double edge = matrix.lattice().longestEdge();
    double step =
        block
            .find("step")
            .map(Value::number)
            .orElse(Math.max(2 * edge * edge / matrix.diffusivity(), duration / USUAL_STEPS));
    if (duration / step > MAX_STEPS) {
      throw new Refusal(
          block.get("step"),
          "the run would take more than " + MAX_STEPS + " steps",
          "Check the unit");
    }
    double steps = 0;
    double start = 0;
    for (Period report : reports) {
      steps += Math.ceil((report.end() - start) / step * (1 - 1e-9));
      start = report.end();
    }
    double widest = conduits.pieces().stream().mapToDouble(Piece::radius).max().orElse(0);
    double least = Math.pow(Math.max(edge, widest), 2) / matrix.diffusivity();
    if (duration / steps < 0.999 * least) {
      findings.warn(
          block.find("step").orElse(block.get("matrix").get("cells")),
          "in a step of "
              + show(duration / steps)
              + " s the solute diffuses less than "
              + (edge < widest ? "a conduit's radius" : "a cell")
              + ", so the exchange will be too fast",
          "Make the step and the time between reports at least "
              + show(least)
              + " s"
              + (edge < widest ? "" : ", or use smaller cells"));
    }
    return reports.stream()
        .map(report -> new Period(report.end(), report.restart(), Double.POSITIVE_INFINITY, step))
        .toList();
  }

  private static void warnOfValidity(
      Value block, List<Piece> pieces, Lattice lattice, Findings findings) {
    double kinematic = block.get("viscosity").number() / block.get("density").number();
    double reynolds =
        pieces.stream()
            .mapToDouble(piece -> 2 * piece.rate() / (Math.PI * piece.radius() * kinematic))
            .max()
            .orElse(0);
    if (reynolds > LAMINAR_REYNOLDS) {
      findings.warn(
          layout(block),
          "the flow is taken as laminar, but its Reynolds number reaches " + Math.round(reynolds),
          "Check the units; give inflows where the rates are known");
    }
    double share =
        pieces.stream().mapToDouble(Piece::volume).sum() / (lattice.size() * lattice.cellVolume());
    if (share > SLENDER) {
      findings.warn(
          layout(block),
          "the conduits are taken as lines, but hold "
              + Math.round(100 * share)
              + " % of the matrix's volume",
          "Check their radii");
    }
  }

  /** Solute reaches about sqrt(D C / rate) from a wall that holds it at C. */
  private static void warnOfSteepUptake(
      Value medium, Conduits conduits, Matrix matrix, Findings findings) {
    double level =
        conduits.solubility()
            * conduits.feeds().stream()
                .flatMapToDouble(feed -> Arrays.stream(feed.values()))
                .max()
                .orElse(0);
    double depth = Math.sqrt(matrix.diffusivity() * level / matrix.uptake().rate(level));
    if (depth < matrix.lattice().longestEdge()) {
      findings.warn(
          medium.get("uptake"),
          "the solute is consumed within "
              + show(depth)
              + " m of the walls, which the cells do not resolve",
          "Use smaller cells, and a reach of a few times that");
    }
  }

  /** To four digits. */
  static String show(double value) {
    return Range.show(Double.parseDouble(String.format(Locale.ROOT, "%.3e", value)));
  }
}
