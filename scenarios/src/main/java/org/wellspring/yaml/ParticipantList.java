package org.wellspring.yaml;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.wellspring.coupling.plan.Mapping;
import org.wellspring.input.Problem;
import org.wellspring.participant.Parameter;
import org.wellspring.participant.ParticipantFactory;
import org.wellspring.physics.tracer.TracerFactory;
import org.wellspring.physics.well.Well;
import org.wellspring.scenario.Extension;
import org.wellspring.scenario.Scenario;
import org.wellspring.yaml.schema.Checker;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.ParameterKeys;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;

/** The {@code participants} list: what a scenario adds to the flow. */
final class ParticipantList {
  private final ParticipantType type;

  ParticipantList(List<ParticipantFactory> factories) {
    type = new ParticipantType(List.copyOf(factories));
  }

  Key key() {
    return Key.optional(
            "participants", Types.list(type), "More physics, such as tracers and plug-ins")
        .orEmpty();
  }

  /** The extensions of the base, if it could be read, and those of the sound blocks. */
  List<Extension> read(Value list, Optional<Scenario> base, List<Problem> problems) {
    List<Extension> extensions = new ArrayList<>(base.map(Scenario::extensions).orElse(List.of()));
    for (Value block : list.isList() ? list.list() : List.<Value>of()) {
      if (block.isSound()) {
        Extension extension = extension(block);
        checkName(block.find("name").orElse(block), extension.name(), extensions, problems);
        base.ifPresent(scenario -> checkWells(block, extension.factory(), scenario, problems));
        if (extension.factory() instanceof TracerFactory) {
          checkOptions(block, problems);
        }
        extensions.add(extension);
      }
    }
    return List.copyOf(extensions);
  }

  private Extension extension(Value block) {
    ParticipantFactory factory = type.factory(block.get("kind").text()).orElseThrow();
    Map<String, Mapping> mappings = new TreeMap<>();
    block
        .get("mappings")
        .map()
        .forEach(
            (port, mapping) ->
                mappings.put(port, Mapping.valueOf(mapping.text().toUpperCase(Locale.ROOT))));
    return new Extension(
        block.find("name").orElse(block.get("kind")).text(),
        factory,
        ParameterKeys.values(factory.parameters(), block),
        block.get("substeps").integer(),
        Collections.unmodifiableMap(mappings),
        block.origin());
  }

  private static void checkName(
      Value place, String name, List<Extension> earlier, List<Problem> problems) {
    if (name.isBlank() || name.chars().anyMatch(Character::isISOControl)) {
      problems.add(place.error("the name is not one line of text", "Give it a name such as dye"));
    }
    earlier.stream()
        .filter(other -> other.name().equals(name))
        .findFirst()
        .ifPresent(
            other ->
                problems.add(
                    place.error(
                        "duplicate name: '"
                            + name
                            + "' is already the participant at "
                            + other.origin(),
                        "Give each participant a name of its own")));
  }

  /** A factory cannot tell a default from a value that was written, nor where that stands. */
  private static void checkOptions(Value tracer, List<Problem> problems) {
    String scheme = tracer.get("scheme").text();
    tracer
        .map()
        .forEach(
            (key, value) -> {
              List<String> owners = TracerFactory.schemesWith(key);
              if (value.isGiven() && !owners.isEmpty() && !owners.contains(scheme)) {
                problems.add(
                    value.error(
                        "'" + key + "' is not an option of the scheme " + scheme,
                        "Remove it, or choose the scheme " + String.join(" or ", owners)));
              }
            });
  }

  private static void checkWells(
      Value block, ParticipantFactory factory, Scenario scenario, List<Problem> problems) {
    List<String> wells = scenario.wells().stream().map(Well::name).toList();
    for (Parameter parameter : factory.parameters()) {
      if (parameter.type() == Parameter.Type.BY_WELL) {
        block
            .get(parameter.name())
            .map()
            .forEach(
                (well, value) -> {
                  if (!wells.contains(well)) {
                    problems.add(
                        value.error(
                            "there is no well " + well,
                            Checker.suggest(well, wells, "Name a well of the scenario")));
                  }
                });
      }
    }
  }
}
