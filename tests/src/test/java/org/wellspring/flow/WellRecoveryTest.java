package org.wellspring.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wellspring.actors.ActorRuntime;
import org.wellspring.coupling.plan.CouplingSettings;
import org.wellspring.coupling.plan.Member;
import org.wellspring.coupling.plan.Plan;
import org.wellspring.coupling.plan.Report;
import org.wellspring.coupling.plan.RunListener;
import org.wellspring.participant.Inputs;
import org.wellspring.participant.Outcome;
import org.wellspring.participant.Outputs;
import org.wellspring.participant.Participant;
import org.wellspring.participant.Port;
import org.wellspring.participant.Snapshot;
import org.wellspring.participant.Step;
import org.wellspring.participant.Workers;
import org.wellspring.physics.reservoir.Fields;
import org.wellspring.physics.well.WellReport;
import org.wellspring.wiring.ReservoirPlan;

/** Wells and group control go on from their snapshots as if nothing had happened. */
class WellRecoveryTest {
  @TempDir Path directory;

  /** Replaces a participant after every step with a new one that has only its snapshot. */
  private static final class Reborn implements Participant {
    private final Supplier<Participant> factory;
    private Participant current;

    Reborn(Supplier<Participant> factory) {
      this.factory = factory;
      current = factory.get();
    }

    @Override
    public List<Port> ports() {
      return current.ports();
    }

    @Override
    public void begin(Step step, Outputs out) {
      current.begin(step, out);
    }

    @Override
    public Outcome solve(Step step, Inputs in, Outputs out) {
      return current.solve(step, in, out);
    }

    @Override
    public void accept(Step step) {
      current.accept(step);
      restore(snapshot());
    }

    @Override
    public Snapshot snapshot() {
      return current.snapshot();
    }

    @Override
    public void restore(Snapshot snapshot) {
      current = factory.get();
      current.restore(snapshot);
    }
  }

  @Test
  void restoringAfterEveryStepChangesNothing() throws IOException {
    String controls =
        "GCONPROD|FIELD LRAT 3* 140 /|/|WECON|B 2* 0.3 2* WELL /|C 2* 0.3 2* CON /|/|TSTEP|300 /";
    Solution plain = Solution.of(directory, Pattern.deck(1e-4, controls), CouplingSettings.DEFAULT);
    assertThat(plain.well("B", 0).mode()).isEqualTo(WellReport.Mode.STOPPED);

    Supplier<Plan> plans = () -> ReservoirPlan.of(plain.scenario(), Workers.SERIAL);
    Plan plan = plans.get();
    List<Member> members = new ArrayList<>(plan.members());
    for (int at = 0; at < members.size(); at++) {
      int index = at;
      Member member = members.get(at);
      if (List.of("well", "group-control").contains(member.kind())) {
        members.set(
            at,
            new Member(
                member.name(),
                member.kind(),
                new Reborn(() -> plans.get().members().get(index).participant())));
      }
    }
    List<Report> reports = new ArrayList<>();
    RunListener listener =
        new RunListener() {
          @Override
          public void onReport(Report report) {
            reports.add(report);
          }
        };
    try (ActorRuntime runtime = ActorRuntime.start(2)) {
      runtime.run(
          new Plan(
              members,
              plan.stages(),
              plan.followers(),
              plan.accelerated(),
              plan.periods(),
              plan.settings()),
          listener);
    }
    for (String field : List.of(Fields.AMOUNTS, WellReport.fieldOf("B"), WellReport.fieldOf("C"))) {
      assertThat(reports.get(0).field(field)).isEqualTo(plain.reports().get(0).field(field));
    }
  }
}
