package org.wellspring.command;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.wellspring.input.Origin;
import org.wellspring.participant.Inputs;
import org.wellspring.participant.Outcome;
import org.wellspring.participant.Outputs;
import org.wellspring.participant.Participant;
import org.wellspring.participant.ParticipantFactory;
import org.wellspring.participant.Port;
import org.wellspring.participant.Setup;
import org.wellspring.participant.Snapshot;
import org.wellspring.participant.Step;
import org.wellspring.physics.geometry.CornerPoints;
import org.wellspring.scenario.Extension;
import org.wellspring.scenario.OutputRequest;
import org.wellspring.scenario.Scenario;

/** A plug-in whose field in each cell is the time in seconds plus the depth of the cell in m. */
final class Age implements ParticipantFactory {
  /** A scenario with this plug-in and a VTK series. */
  static Scenario addedTo(Scenario base, CornerPoints geometry) {
    OutputRequest output = base.output();
    return base.copy()
        .geometry(geometry)
        .output(
            new OutputRequest(
                output.vectors(), output.restartPeriods(), output.regionOfCell(), true))
        .extensions(
            List.of(
                new Extension(
                    "clock", new Age(), Map.of(), 1, Map.of(), new Origin("test", 1, ""))))
        .build();
  }

  @Override
  public String kind() {
    return "age";
  }

  @Override
  public Participant create(Setup setup) {
    double[] centres = setup.grid().boxes().centres();
    Port.Output port = new Port.Output("age", "s", setup.grid().cells());
    return new Participant() {
      @Override
      public List<Port> ports() {
        return List.of(port);
      }

      @Override
      public Outcome solve(Step step, Inputs in, Outputs out) {
        double[] ages = new double[port.size()];
        Arrays.setAll(ages, cell -> step.end() + centres[3 * cell + 2]);
        out.put(port.name(), ages);
        return Outcome.solved();
      }

      @Override
      public void accept(Step step) {}

      @Override
      public Snapshot snapshot() {
        return new Snapshot(Map.of());
      }

      @Override
      public void restore(Snapshot snapshot) {}
    };
  }
}
