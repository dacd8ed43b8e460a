package org.wellspring.yaml.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.wellspring.input.Origin;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.grid.Dimensions;
import org.wellspring.results.Decimals;
import org.wellspring.results.cells.Sites;
import org.wellspring.results.summary.Selection;
import org.wellspring.scenario.OutputRequest;
import org.wellspring.scenario.Scenario;
import org.wellspring.scenario.VectorRequest;
import org.wellspring.standalone.Study;
import org.wellspring.study.compare.Entrant;
import org.wellspring.study.compare.SchemeComparison;
import org.wellspring.study.compare.TracerFront;
import org.wellspring.study.compare.Transect;
import org.wellspring.study.compare.WaterFront;
import org.wellspring.wiring.SetupException;
import org.wellspring.yaml.model.Findings;
import org.wellspring.yaml.model.Refusal;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Type;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;
import org.wellspring.yaml.transport.TransportBlock;

/** The study that runs several schemes on one model. */
final class CompareKind implements StudyKind {
  private static final String SCHEMES = "schemes";
  private static final String TRACER = "tracer";
  private static final String PROFILE = "profile";
  private static final String BREAKTHROUGH = "breakthrough";

  /** Every scheme's fields stay in memory until the last has run. */
  private static final int USUAL_MAPS = 60;

  @Override
  public String name() {
    return "compare";
  }

  @Override
  public List<Key> keys() {
    Type cell = Types.list(Types.integer().atLeast(1)).exactly(3);
    return List.of(
        Key.required(SCHEMES, Types.list(SchemeEntry.type()).atLeast(1), "The schemes to run"),
        Key.optional(
            TRACER, Types.text(), "The tracer whose schemes they are; else the transport's"),
        Key.optional(
            PROFILE,
            Types.block(
                Key.required("from", cell, "I, j and k of its first cell"),
                Key.required("to", cell, "Those of its last")),
            "The line of the profiles; else from the first injector to the first producer"),
        Key.optional(
                BREAKTHROUGH,
                Types.number().positive().below(1),
                "The water cut that marks a breakthrough, or the share of a tracer's highest concentration")
            .orElse("0.01"));
  }

  @Override
  public boolean reportsTheRun() {
    return true;
  }

  @Override
  public Study read(Value block, Value root, Scenario model, Findings findings) {
    Scenario asked = withOwnVectors(root, model);
    findings.problems().addAll(new Selection(asked).warnings());
    Optional<Value> tracer = block.find(TRACER);

    Function<Value, Scenario> variant =
        tracer.isPresent()
            ? new TracerVariants(tracer.get(), root, asked)::with
            : transportVariants(block, root, asked, findings);
    List<Value> entries = block.get(SCHEMES).list();
    Set<String> labels = new HashSet<>();
    List<Entrant> entrants = new ArrayList<>();
    for (Value entry : entries) {
      try {
        Entrant entrant =
            findings.attempt(
                () ->
                    Entrant.of(
                        label(entry, entries, labels),
                        variant.apply(entry.without(SchemeEntry.LABEL))));
        if (entrant != null) {
          entrants.add(entrant);
        }
      } catch (SetupException e) {
        findings.problems().addAll(e.problems());
      }
    }
    return new SchemeComparison(
        List.copyOf(entrants),
        tracer.isPresent() ? new TracerFront(tracer.get().text()) : new WaterFront(asked),
        block
            .find(PROFILE)
            .map(line -> transect(line, model))
            .orElseGet(() -> Transect.usual(model)),
        block.get(BREAKTHROUGH).number(),
        root.get("output")
            .find("fields-every")
            .map(Value::integer)
            .orElse(1 + Math.max(0, model.periods().size() - 1) / USUAL_MAPS));
  }

  /** A deck's own vectors, once for each scheme, would bury the comparison. */
  private static Scenario withOwnVectors(Value root, Scenario model) {
    Set<Origin> own =
        root.get("output").get("summary").list().stream()
            .map(Value::origin)
            .collect(Collectors.toSet());
    OutputRequest all = model.output();
    List<VectorRequest> vectors =
        all.vectors().stream().filter(vector -> own.contains(vector.origin())).toList();
    return model
        .copy()
        .output(
            new OutputRequest(vectors, Set.of(), all.regionOfCell(), all.vtk(), all.observations()))
        .build();
  }

  private static Function<Value, Scenario> transportVariants(
      Value block, Value root, Scenario model, Findings findings) {
    Refusal.ifGiven(
        root,
        "the comparison chooses the transport itself",
        "Move this block into its 'schemes'",
        TransportBlock.KEY);
    if (Arrays.stream(Phase.values()).filter(model.reservoir().fluid()::has).count() < 2) {
      throw new Refusal(
          block,
          "a single phase has no front to compare",
          "Add oil, or name a tracer with 'tracer'");
    }
    return entry -> {
      Value scheme = entry.get(SchemeEntry.SCHEME);
      if (!TransportBlock.names().contains(scheme.text())) {
        throw new Refusal(
            scheme,
            scheme.text() + " is a scheme for tracers",
            "Name one with 'tracer', or choose from " + String.join(", ", TransportBlock.names()));
      }
      entry.map().keySet().stream()
          .filter(key -> !TransportBlock.type().names().contains(key))
          .forEach(
              key ->
                  Refusal.ifGiven(
                      entry,
                      "'" + key + "' is an option of a tracer",
                      "Name one with 'tracer', or remove it",
                      key));
      return TransportBlock.read(entry, model, findings);
    };
  }

  /** The given label; else the scheme's name, with its options if it stands several times. */
  private static String label(Value entry, List<Value> entries, Set<String> taken) {
    String scheme = entry.get(SchemeEntry.SCHEME).text();
    StringBuilder usual = new StringBuilder(scheme);
    if (entries.stream()
            .filter(other -> other.get(SchemeEntry.SCHEME).text().equals(scheme))
            .count()
        > 1) {
      entry
          .without(SchemeEntry.SCHEME)
          .map()
          .forEach((key, value) -> usual.append(value.isGiven() ? " " + word(key, value) : ""));
    }
    Optional<Value> given = entry.find(SchemeEntry.LABEL);
    if (given.isPresent() && !given.get().text().matches("[^\\s:,\"][^\\p{Cntrl}:,\"]{0,59}")) {
      throw new Refusal(
          given.get(),
          "this cannot be part of a column's name",
          "Give up to 60 characters, without colons, commas and quotes");
    }
    String label = given.map(Value::text).orElse(usual.toString());
    if (!taken.add(label)) {
      throw new Refusal(
          given.orElse(entry),
          "two schemes are labelled '" + label + "'",
          "Give each a 'label' of its own");
    }
    return label;
  }

  private static String word(String key, Value value) {
    if (value.isText()) {
      return value.text();
    }
    return key + "=" + (value.isNumber() ? Decimals.format(value.number(), 6) : value.flag());
  }

  private static Transect transect(Value line, Scenario model) {
    Dimensions box = Sites.of(model.reservoir().grid()).box();
    int from = place(line.get("from"), box);
    int to = place(line.get("to"), box);
    if (from == to) {
      throw new Refusal(line, "the line ends where it starts", "Give two different cells");
    }
    return Transect.between(model, from, to);
  }

  private static int place(Value cell, Dimensions box) {
    int[] at = cell.integers();
    if (at[0] > box.nx() || at[1] > box.ny() || at[2] > box.nz()) {
      throw new Refusal(
          cell,
          "this cell lies outside the grid",
          "Give one from (1,1,1) to " + box.label(box.size() - 1));
    }
    return box.index(at[0] - 1, at[1] - 1, at[2] - 1);
  }
}
