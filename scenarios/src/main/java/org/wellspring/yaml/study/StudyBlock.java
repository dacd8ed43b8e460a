package org.wellspring.yaml.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wellspring.input.Problem;
import org.wellspring.physics.tracer.TracerFactory;
import org.wellspring.scenario.Scenario;
import org.wellspring.scenario.Standalone;
import org.wellspring.standalone.Study;
import org.wellspring.yaml.model.Findings;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Type;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;

/** The key {@code study}, which turns a reservoir's scenario into a study of it. */
public final class StudyBlock {
  public static final String KEY = "study";

  private static final String KIND = "kind";
  private static final List<StudyKind> KINDS = List.of(new CompareKind(), new FingeringKind());

  private StudyBlock() {}

  public static Key key() {
    return Key.optional(
        KEY,
        Types.either(KINDS.stream().map(StudyBlock::type).toArray(Type[]::new)),
        "What to find out about the model, in place of one run");
  }

  /** The study that a sound root asks for, or nothing after adding an error. */
  public static Optional<Standalone> read(Value root, Scenario model, List<Problem> problems) {
    Value block = root.get(KEY);
    StudyKind chosen =
        KINDS.stream()
            .filter(kind -> kind.name().equals(block.get(KIND).text()))
            .findFirst()
            .orElseThrow();
    if (!chosen.reportsTheRun()) {
      refuseUnreported(chosen, root, problems);
    }
    return Findings.<Study>gather(problems, findings -> chosen.read(block, root, model, findings))
        .map(
            study ->
                new Standalone(
                    model.name(),
                    model.title(),
                    study,
                    List.of(),
                    model.coupling(),
                    model.resultUnits(),
                    model.output().vtk(),
                    model.start()));
  }

  private static void refuseUnreported(StudyKind kind, Value root, List<Problem> problems) {
    Value output = root.get("output");
    Stream<Value> tracers =
        root.get("participants").list().stream()
            .filter(block -> block.get(KIND).text().equals(TracerFactory.KIND));
    Stream<Value> requests =
        Stream.of(output.find("summary"), output.find("fields-every"), root.find("observations"))
            .flatMap(Optional::stream);
    Stream.concat(requests, tracers)
        .filter(Value::isGiven)
        .forEach(
            value ->
                problems.add(
                    value.error(
                        "the study "
                            + kind.name()
                            + " has results of its own, and would ignore this",
                        "Remove it, or run the model without 'study'")));
  }

  private static Type type(StudyKind kind) {
    List<Key> keys = new ArrayList<>(kind.keys());
    keys.add(0, Key.required(KIND, Types.choice(kind.name()), "The kind of study"));
    return Types.block(keys);
  }
}
