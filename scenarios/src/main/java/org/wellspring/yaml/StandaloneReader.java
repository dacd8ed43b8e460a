package org.wellspring.yaml;

import java.util.List;
import java.util.Optional;
import org.wellspring.coupling.plan.CouplingSettings;
import org.wellspring.coupling.plan.Period;
import org.wellspring.input.Problem;
import org.wellspring.scenario.Standalone;
import org.wellspring.standalone.StandaloneModel;
import org.wellspring.standalone.SteppedModel;
import org.wellspring.yaml.kind.ModelKind;
import org.wellspring.yaml.schema.Value;

/** Reads a scenario whose model is of a stand-alone kind. */
final class StandaloneReader {
  private StandaloneReader() {}

  static Optional<Standalone> read(ModelKind kind, Value top, String name, List<Problem> problems) {
    String key = kind.key().name();
    Value block = top.get(key);
    Optional<? extends StandaloneModel> model =
        block.isSound() ? kind.read(block, problems) : Optional.empty();
    Value coupling = top.get("coupling");
    if (coupling.isSound()) {
      CouplingBlock.check(coupling, problems);
    }
    Value output = top.get("output");
    if (output.isSound()) {
      OutputBlock.refuseReservoirKeys(output, key, problems);
    }
    if (model.isEmpty() || !top.isSound()) {
      return Optional.empty();
    }
    List<Period> periods = List.of();
    CouplingSettings settings = CouplingSettings.DEFAULT;
    if (model.get() instanceof SteppedModel stepped) {
      periods = CouplingBlock.periods(coupling, stepped.periods(), problems);
      settings = CouplingBlock.settings(coupling, stepped.coupling());
    } else if (coupling.isGiven()) {
      problems.add(
          coupling.error("'" + key + "' has no time steps to couple", "Remove 'coupling'"));
    }
    return Optional.of(
        new Standalone(
            name,
            top.find("title").map(Value::text).orElse(""),
            model.get(),
            periods,
            settings,
            OutputBlock.resultUnits(output),
            output.get("vtk").flag()));
  }
}
