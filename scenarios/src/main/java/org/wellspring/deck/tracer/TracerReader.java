package org.wellspring.deck.tracer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.wellspring.deck.arrays.CellArrays;
import org.wellspring.deck.keyword.Item;
import org.wellspring.deck.keyword.Keyword;
import org.wellspring.deck.keyword.Section;
import org.wellspring.deck.keyword.Shape;
import org.wellspring.deck.props.RegionTables;
import org.wellspring.deck.props.RegionTables.Trend;
import org.wellspring.deck.runspec.Runspec;
import org.wellspring.deck.runspec.TableCount;
import org.wellspring.deck.schedule.TracerDose;
import org.wellspring.deck.syntax.Deck;
import org.wellspring.deck.syntax.Entry;
import org.wellspring.deck.syntax.Row;
import org.wellspring.input.Origin;
import org.wellspring.input.Spelling;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.grid.Grid;
import org.wellspring.physics.solute.Dosing;
import org.wellspring.physics.table.Table;
import org.wellspring.physics.tracer.TracerSpec;
import org.wellspring.reservoir.Component;
import org.wellspring.scenario.Extension;
import org.wellspring.scenario.Quantity;
import org.wellspring.scenario.VectorRequest;

/** Turns each record of TRACER into a participant, with its initial state and its doses. */
public final class TracerReader {
  private static final String BY_CELL = "TBLKF";
  private static final String BY_DEPTH = "TVDPF";

  private final Deck deck;
  private final Runspec runspec;
  private final @Nullable CellArrays arrays;
  private final @Nullable Grid grid;
  private final Map<String, Row> declared = new LinkedHashMap<>();

  /** What is null has been reported; the rest is still checked. */
  public TracerReader(
      Deck deck, Runspec runspec, @Nullable CellArrays arrays, @Nullable Grid grid) {
    this.deck = deck;
    this.runspec = runspec;
    this.arrays = arrays;
    this.grid = grid;
  }

  public static List<Keyword> keywords() {
    Item concentration =
        Item.number("initial concentration of the tracer that ends the name").notNegative();
    return List.of(
        Keyword.of("TRACERS", Section.RUNSPEC, Shape.RECORD, "announces tracers", Item.rest()),
        Keyword.of(
            "TRACER",
            Section.PROPS,
            Shape.LIST,
            "names passive tracers, and the fluids that carry them",
            Item.word("tracer").needed(),
            Item.word("fluid", "WAT", "WATER", "OIL", "GAS").needed(),
            Item.word("unit"),
            Item.word("solution phase"),
            Item.unsupported("partitioning tables"),
            Item.word("adsorption phase")),
        Keyword.cells(BY_CELL + "*", Section.SOLUTION, concentration),
        Keyword.of(
            BY_DEPTH + "*",
            Section.SOLUTION,
            Shape.TABLES,
            "the same as " + BY_CELL + ", against depth",
            Item.number("depth", Quantity.LENGTH),
            Item.number("concentration").notNegative()));
  }

  /** The tracers. Each writes those of the requested vectors that are about it. */
  public List<Extension> read(List<TracerDose> doses, List<VectorRequest> requests) {
    for (Entry entry : deck.entries()) {
      if (entry.name().equals("TRACER")) {
        entry.rows().forEach(this::declare);
      } else if (entry.name().startsWith(BY_CELL) || entry.name().startsWith(BY_DEPTH)) {
        requireDeclared(entry.name().substring(BY_CELL.length()), entry.origin());
      }
    }
    doses.forEach(dose -> requireDeclared(dose.tracer(), dose.origin()));
    List<Extension> tracers = new ArrayList<>();
    for (Row row : declared.values()) {
      String name = row.text("tracer");
      double[] initial = row.isSound() ? initial(name) : null;
      if (initial != null) {
        TracerSpec spec = new TracerSpec(carrier(row), initial, dosings(name, doses), 0);
        // Tracers are often named after wells, whose participants have those names.
        tracers.add(
            new Extension(
                "tracer-" + name,
                new DeckTracer(
                    spec, TracerVectors.about(name, spec.carrier(), deck.units(), requests)),
                Map.of(),
                1,
                Map.of(),
                row.origin()));
      }
    }
    return List.copyOf(tracers);
  }

  /** The requests that none of the tracers that have been read will meet. */
  public List<VectorRequest> others(List<VectorRequest> requests) {
    return requests.stream()
        .filter(
            request ->
                declared.keySet().stream().noneMatch(name -> TracerVectors.isAbout(name, request)))
        .toList();
  }

  private static Component carrier(Row row) {
    return row.text("fluid").equals("WAT") ? Component.WATER : Component.valueOf(row.text("fluid"));
  }

  private void declare(Row row) {
    String name = row.text("tracer");
    if (declared.putIfAbsent(name, row) != null) {
      deck.problems().error(row.origin(), "tracer " + name + " is named twice", "Remove one");
    }
    if (!row.isSound()) {
      return;
    }
    if (row.has("solution phase") || row.has("adsorption phase")) {
      deck.problems()
          .refuse(row.origin(), "tracers that partition or adsorb", "Default items 4 to 6");
    }
    Component carrier = carrier(row);
    if (!runspec.has(Phase.valueOf(carrier.name()))) {
      deck.problems()
          .error(
              row.origin("fluid"),
              "the case has no " + carrier.label() + " to carry " + name,
              "Name one of the phases in RUNSPEC");
    } else if ((carrier == Component.GAS && deck.has("DISGAS"))
        || (carrier == Component.OIL && deck.has("VAPOIL"))) {
      deck.problems()
          .warning(
              row.origin(),
              name
                  + " follows the "
                  + carrier.label()
                  + " into the other phase, at one concentration in both",
              "Expect other values than from a simulator that keeps it in the free phase");
    }
  }

  private void requireDeclared(String name, Origin origin) {
    if (!declared.containsKey(name) && !deck.hasGap(Section.PROPS)) {
      deck.problems()
          .error(
              origin,
              name.isEmpty() ? "the keyword must end in a tracer's name" : "unknown tracer " + name,
              Spelling.suggest(
                  name, declared.keySet(), "Name it with TRACER in the PROPS section"));
    }
  }

  /** The concentrations at the start, zero unless given; null if a problem has been reported. */
  private double @Nullable [] initial(String name) {
    Entry byDepth = deck.last(BY_DEPTH + name);
    if (arrays != null && arrays.isGiven(BY_CELL + name)) {
      if (byDepth != null) {
        deck.problems()
            .error(
                byDepth.origin(),
                BY_CELL + name + " describes the same thing",
                "Keep one of the two");
      }
      return arrays.take(BY_CELL + name, grid);
    }
    if (byDepth == null) {
      return grid == null ? null : new double[grid.cellCount()];
    }
    List<double[][]> tables =
        new RegionTables(deck, byDepth, new TableCount(1, "the lack of tracer regions"))
            .tables(Trend.RISES, Trend.ANY);
    if (tables == null || grid == null) {
      return null;
    }
    Table table = Table.clamped(tables.get(0)[0], tables.get(0)[1]);
    return Arrays.stream(grid.depth()).map(depth -> table.at(0, depth)).toArray();
  }

  private static Map<String, Dosing> dosings(String tracer, List<TracerDose> doses) {
    Map<String, Map<Double, Double>> byWell = new TreeMap<>();
    for (TracerDose dose : doses) {
      if (dose.tracer().equals(tracer)) {
        byWell
            .computeIfAbsent(dose.well(), well -> new TreeMap<>())
            .put(dose.time(), dose.concentration());
      }
    }
    Map<String, Dosing> dosings = new TreeMap<>();
    byWell.forEach((well, byTime) -> dosings.put(well, new Dosing(byTime)));
    return dosings;
  }
}
