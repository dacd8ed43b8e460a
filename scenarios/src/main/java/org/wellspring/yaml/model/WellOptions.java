package org.wellspring.yaml.model;

import java.util.List;
import java.util.Map;
import org.wellspring.physics.well.Well;
import org.wellspring.scenario.Scenario;
import org.wellspring.yaml.schema.Checker;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Value;

/** The keys of a well that hold alike for one that is written out and one of a deck. */
final class WellOptions {
  private final Scenario scenario;
  private final InflowChoice inflow;

  private WellOptions(Scenario scenario, Value root, Findings findings) {
    this.scenario = scenario;
    inflow = new InflowChoice(scenario, root, findings);
  }

  static List<Key> keys() {
    return InflowChoice.keys();
  }

  /**
   * The scenario with each well as its block under {@code wells} asks. A well that is refused stays
   * as it was.
   */
  static Scenario apply(Scenario scenario, Value root, Findings findings) {
    WellOptions options = new WellOptions(scenario, root, findings);
    Map<String, Well> changed = findings.readEach(root, "wells", options::change);
    return scenario
        .copy()
        .wells(
            scenario.wells().stream().map(well -> changed.getOrDefault(well.name(), well)).toList())
        .output(scenario.output().with(options.inflow.observations()))
        .build();
  }

  /** Each option takes the well, whose path and segments are final, and gives it back changed. */
  private Well change(String name, Value block) {
    return inflow.apply(named(name, block, scenario), block);
  }

  static Well named(String name, Value block, Scenario scenario) {
    List<String> names = scenario.wells().stream().map(Well::name).toList();
    if (!names.contains(name)) {
      throw new Refusal(
          block,
          "the deck has no well " + name,
          Checker.suggest(name, names, "Name a well of its WELSPECS"));
    }
    return scenario.wells().get(names.indexOf(name));
  }
}
