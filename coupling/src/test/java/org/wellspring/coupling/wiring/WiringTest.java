package org.wellspring.coupling.wiring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.wellspring.coupling.plan.CouplingSettings;
import org.wellspring.coupling.plan.Member;
import org.wellspring.coupling.plan.Period;
import org.wellspring.coupling.plan.Plan;
import org.wellspring.participant.Inputs;
import org.wellspring.participant.Outcome;
import org.wellspring.participant.Outputs;
import org.wellspring.participant.Participant;
import org.wellspring.participant.Port;
import org.wellspring.participant.Snapshot;
import org.wellspring.participant.Step;

class WiringTest {
  private record Ported(List<Port> ports) implements Participant {
    @Override
    public Outcome solve(Step step, Inputs in, Outputs out) {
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
  }

  private static Member member(String name, Port... ports) {
    return new Member(name, "toy", new Ported(List.of(ports)));
  }

  @Test
  void everyProblemIsListedAtOnce() {
    List<Member> members =
        List.of(
            member(
                "a",
                new Port.Output("p", "Pa", 6),
                new Port.Contribution("q", "kg/s", 1, new int[1])),
            member("a"),
            member(
                "b",
                new Port.Output("p", "Pa", 6),
                new Port.Input("t", "K", 1),
                new Port.Input("p", "bar", 5)),
            member(
                "c",
                new Port.Sample("p", "Pa", 6, 2, new int[] {2, 3}),
                new Port.Input("q", "kg/s", 1)),
            member("idle", new Port.Collector("q", "m3/s"), new Port.Collector("nobody's", "1")));
    Plan plan =
        new Plan(
            members,
            List.of(List.of("a", "b", "b"), List.of("c", "ghost")),
            List.of("c", "spook"),
            List.of("s"),
            List.of(Period.until(2, false), Period.until(2, false)),
            CouplingSettings.DEFAULT.withStepTolerance(0));
    assertThatThrownBy(() -> Wiring.of(plan))
        .isInstanceOfSatisfying(
            WiringException.class,
            e ->
                assertThat(e.problems())
                    .containsExactly(
                        "two participants are named 'a'",
                        "stage 1 names 'b' twice",
                        "stage 2 names 'ghost', which is not a participant",
                        "the list of followers names 'spook', which is not a participant",
                        "'c' is both in a stage and a follower",
                        "'idle' is neither in a stage nor a follower",
                        "'p' is written by both 'a' and 'b'",
                        "'b' reads 't', which no participant writes",
                        "'b' reads 'p' in bar, but 'a' writes it in Pa",
                        "'b' reads 'p' with 5 values, but 'a' writes 6; make the sizes agree, or state"
                            + " a mapping for the field, conservative or consistent",
                        "'c' reads 'p' at entry 3, outside 0 to 2",
                        "'c' reads 'q' as a field, but 'a' writes a contribution",
                        "'idle' reads 'q' in m3/s, but 'a' writes it in kg/s",
                        "'s' is to be accelerated, but no participant writes it",
                        "period 2 must end after 2.0 s, but ends at 2.0 s",
                        "the step tolerance must be positive, but is 0.0"));
  }
}
