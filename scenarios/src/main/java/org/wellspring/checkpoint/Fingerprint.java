package org.wellspring.checkpoint;

import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.wellspring.physics.reservoir.Reservoir;
import org.wellspring.physics.reservoir.ReservoirState;
import org.wellspring.physics.well.Well;
import org.wellspring.scenario.Case;
import org.wellspring.scenario.Extension;
import org.wellspring.scenario.Scenario;
import org.wellspring.scenario.Standalone;

/** Digests of a checked case, by the words in which a user is told that a part has changed. */
public final class Fingerprint {
  private static final String WHOLE = "the case";
  private static final int MOST_NAMED = 6;

  private Fingerprint() {}

  public static Map<String, String> of(Case subject) {
    Map<String, Object> parts = new LinkedHashMap<>();
    parts.put("the name of the case's file", subject.name());
    parts.put("the title", subject.title());
    parts.put("the start date", subject.start());
    parts.put("the units", subject.resultUnits());
    parts.put("the report times or step limits", subject.periods());
    if (subject instanceof Scenario scenario) {
      addReservoir(scenario, parts);
    } else if (subject instanceof Standalone alone) {
      parts.put("the model", alone.model());
      parts.put("the coupling settings", alone.coupling());
      parts.put("the output requests", alone.vtk());
    }
    parts.put(WHOLE, subject);
    Digests digests = new Digests();
    Map<String, String> fingerprint = new LinkedHashMap<>();
    parts.forEach(
        (name, part) -> fingerprint.put(name, HexFormat.of().formatHex(digests.of(List.of(part)))));
    return fingerprint;
  }

  private static void addReservoir(Scenario scenario, Map<String, Object> parts) {
    ReservoirState initial = scenario.initial();
    Reservoir reservoir = scenario.reservoir();
    parts.put("the grid's shape", scenario.geometry());
    parts.put("the rock", List.of(scenario.rock(), reservoir.compaction()));
    parts.put("the pore volumes or transmissibilities", reservoir.grid());
    parts.put("the fluids", List.of(reservoir.fluid(), scenario.dissolution()));
    parts.put("the saturation functions", reservoir.curves());
    parts.put(
        "the initial state", List.of(initial.pressure(), initial.amounts(), initial.rsLimit()));
    for (Well well : scenario.wells()) {
      parts.put("well " + well.name(), well);
    }
    parts.put("the groups", scenario.groups());
    parts.put("the boundaries", scenario.boundaries());
    parts.put("the transfer law", scenario.transfer());
    for (Extension extension : scenario.extensions()) {
      parts.put("participant " + extension.name(), extension);
    }
    parts.put("the coupling settings", scenario.coupling());
    parts.put("the output requests", scenario.output());
  }

  /** What differs, as in "the rock, well P1"; empty if nothing does. */
  public static Optional<String> changes(Map<String, String> before, Map<String, String> now) {
    if (Objects.equals(before.get(WHOLE), now.get(WHOLE))) {
      return Optional.empty();
    }
    Set<String> names = new LinkedHashSet<>(now.keySet());
    names.addAll(before.keySet());
    names.removeIf(name -> name.equals(WHOLE) || Objects.equals(before.get(name), now.get(name)));
    if (names.isEmpty()) {
      return Optional.of("the order of its parts, or gravity");
    }
    String named = String.join(", ", names.stream().limit(MOST_NAMED).toList());
    int more = names.size() - MOST_NAMED;
    return Optional.of(more > 0 ? named + " and " + more + " more" : named);
  }
}
