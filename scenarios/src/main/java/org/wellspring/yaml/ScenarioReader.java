package org.wellspring.yaml;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.wellspring.coupling.plan.CouplingSettings;
import org.wellspring.deck.DeckReader;
import org.wellspring.input.Origin;
import org.wellspring.input.Problem;
import org.wellspring.plugins.Factories;
import org.wellspring.scenario.Case;
import org.wellspring.scenario.Extension;
import org.wellspring.scenario.OutputRequest;
import org.wellspring.scenario.Reading;
import org.wellspring.scenario.Scenario;
import org.wellspring.yaml.kind.ModelKind;
import org.wellspring.yaml.model.Model;
import org.wellspring.yaml.model.PressureBlock;
import org.wellspring.yaml.schema.Checker;
import org.wellspring.yaml.schema.Type;
import org.wellspring.yaml.schema.Value;
import org.wellspring.yaml.study.StudyBlock;
import org.wellspring.yaml.transport.TransportBlock;
import org.wellspring.yaml.tree.JavaTree;
import org.wellspring.yaml.tree.Node;
import org.wellspring.yaml.tree.YamlFile;

/** Reads a scenario. Each block that is sound is read on, so that all problems show at once. */
public final class ScenarioReader {
  private final ParticipantList participants;
  private final TransferType transfer;
  private final List<ModelKind> kinds;
  private final List<Problem> problems = new ArrayList<>();

  private ScenarioReader(Factories factories, List<ModelKind> kinds) {
    this.kinds = kinds;
    participants = new ParticipantList(factories.all());
    transfer = new TransferType(factories.laws());
  }

  /** Every key of a scenario, with the parameters of these factories. */
  public static Type keys(Factories factories) {
    return new ScenarioReader(factories, ModelKinds.ALL).topLevel();
  }

  /** The scenario of a YAML file, and its problems. Bad input never throws. */
  public static Reading read(Path file, Factories factories) {
    return read(file, factories, ModelKinds.ALL);
  }

  /** The same with these kinds of stand-alone model in place of the built-in ones. */
  public static Reading read(Path file, Factories factories, List<ModelKind> kinds) {
    ScenarioReader reader = new ScenarioReader(factories, kinds);
    String name = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    Path directory = Objects.requireNonNullElse(file.getParent(), Path.of(""));
    return reader.conclude(
        YamlFile.read(file, reader.problems)
            .flatMap(root -> reader.readWithinMemory(root, directory, name)));
  }

  /**
   * The scenario of maps, lists and plain values with the keys of a YAML file.
   *
   * @param baseDirectory what the paths of files are relative to
   * @param name the stem of the result files
   */
  public static Reading read(
      Map<String, Object> tree, Path baseDirectory, String name, Factories factories) {
    ScenarioReader reader = new ScenarioReader(factories, ModelKinds.ALL);
    return reader.conclude(reader.readWithinMemory(JavaTree.of(tree, name), baseDirectory, name));
  }

  /** The scenario of a YAML text that needs no plug-in. */
  public static Reading parse(String text, String name) {
    ScenarioReader reader = new ScenarioReader(Factories.builtIn(), ModelKinds.ALL);
    return reader.conclude(
        YamlFile.parse(text, name, reader.problems)
            .flatMap(root -> reader.readWithinMemory(root, Path.of(""), name)));
  }

  private TopLevel topLevel() {
    return new TopLevel(transfer.key(), participants.key(), kinds);
  }

  private Reading conclude(Optional<? extends Case> scenario) {
    boolean failed =
        problems.stream().anyMatch(problem -> problem.severity() == Problem.Severity.ERROR);
    if (scenario.isEmpty() && !failed) {
      throw new IllegalStateException("no scenario and no error");
    }
    List<String> files =
        problems.stream().map(problem -> problem.origin().file()).distinct().toList();
    Comparator<Origin> order =
        Comparator.comparingInt((Origin origin) -> files.indexOf(origin.file()))
            .thenComparingInt(Origin::line);
    return new Reading(
        failed ? Optional.empty() : scenario,
        problems.stream().distinct().sorted(Comparator.comparing(Problem::origin, order)).toList());
  }

  private Optional<? extends Case> readWithinMemory(Node root, Path directory, String name) {
    try {
      return assemble(topLevel().check(root, new Checker(directory, problems)), name);
    } catch (OutOfMemoryError e) {
      problems.add(
          Problem.error(
              root.origin(),
              "the case does not fit in the "
                  + (Runtime.getRuntime().maxMemory() >> 20)
                  + " MB that Java may use",
              "Check the size of the grid, or give Java more memory with its -Xmx option"));
      return Optional.empty();
    }
  }

  private Optional<? extends Case> assemble(Value top, String name) {
    if (!top.isBlock()) {
      return Optional.empty();
    }
    for (ModelKind kind : kinds) {
      if (top.has(kind.key().name())) {
        return StandaloneReader.read(kind, top, name, problems);
      }
    }
    Optional<Scenario> base =
        top.has(TopLevel.DECK) ? fromDeck(top) : Model.read(name, top, problems);
    List<Extension> extensions = participants.read(top.get("participants"), base, problems);
    Value coupling = top.get("coupling");
    if (coupling.isSound()) {
      CouplingBlock.check(coupling, problems);
    }
    Value output = top.get("output");
    if (base.isEmpty() || !output.isSound()) {
      return Optional.empty();
    }
    Scenario model =
        TransportBlock.apply(top, PressureBlock.apply(top, base.get(), problems), problems);
    OutputRequest request = OutputBlock.request(output, model, problems);
    if (!top.isSound()) {
      return Optional.empty();
    }
    Scenario whole =
        model
            .copy()
            .name(name)
            .title(top.find("title").map(Value::text).orElse(model.title()))
            .units(OutputBlock.units(output, model))
            .periods(CouplingBlock.periods(coupling, model.periods(), problems))
            .output(request)
            .coupling(CouplingBlock.settings(coupling, CouplingSettings.DEFAULT))
            .extensions(extensions)
            .transfer(transfer.read(top, model, problems))
            .build();
    return top.has(StudyBlock.KEY) ? StudyBlock.read(top, whole, problems) : Optional.of(whole);
  }

  private Optional<Scenario> fromDeck(Value top) {
    Value deck = top.get(TopLevel.DECK);
    if (!deck.isSound()) {
      return Optional.empty();
    }
    Reading reading = DeckReader.read(deck.path());
    problems.addAll(reading.problems());
    return reading.scenario().map(scenario -> Model.amend(scenario, top, problems));
  }
}
