package org.wellspring.participant.testkit;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wellspring.participant.Inputs;
import org.wellspring.participant.Outcome;
import org.wellspring.participant.Outputs;
import org.wellspring.participant.Participant;
import org.wellspring.participant.Port;
import org.wellspring.participant.Snapshot;
import org.wellspring.participant.Step;

class ParticipantContractTest {
  private static final Script SCRIPT = Script.of(10, rate(1), rate(3), rate(2));

  enum Fault {
    NONE,
    ADVANCES_IN_SOLVE,
    KEEPS_THE_PEAK_OF_A_REJECTED_ATTEMPT,
    LEAVES_STATE_OUT_OF_THE_SNAPSHOT,
    FORGETS_THE_HISTORY_OF_ITS_ESTIMATE,
    FORGETS_THE_HISTORY_OF_ITS_GUESS,
    ROUNDS_ITS_SNAPSHOT,
    RESTORES_ONLY_WHEN_NEW,
    WRONG_SIZE,
    UNDECLARED_OUTPUT,
    UNDECLARED_INPUT,
    UNWRITTEN_OUTPUT,
    CHANGES_ITS_INPUT,
    REUSES_ITS_OUTPUT,
    REUSES_ITS_SNAPSHOT,
    FAILS
  }

  private static Inputs rate(double value) {
    return new GivenInputs(Map.of("rate", new double[] {value}));
  }

  /** Integrates a rate and tracks its peak, with one fault. */
  private static final class Integrator implements Participant {
    private final Fault fault;
    private final double[] buffer = new double[2];
    private double[] accepted = new double[2];
    private double[] solved = new double[2];

    /** In no snapshot, and of no effect on the outputs of a solve. */
    private double lastGain;

    Integrator(Fault fault) {
      this.fault = fault;
    }

    @Override
    public List<Port> ports() {
      return List.of(new Port.Input("rate", "1/s", 1), new Port.Output("total", "1", 2));
    }

    @Override
    public void begin(Step step, Outputs out) {
      if (fault == Fault.FORGETS_THE_HISTORY_OF_ITS_GUESS) {
        out.put("total", new double[] {accepted[0] + lastGain, accepted[1]});
      }
    }

    @Override
    public Outcome solve(Step step, Inputs in, Outputs out) {
      double[] rate = in.get(fault == Fault.UNDECLARED_INPUT ? "speed" : "rate");
      double total = (fault == Fault.ADVANCES_IN_SOLVE ? solved : accepted)[0];
      double peak = (fault == Fault.KEEPS_THE_PEAK_OF_A_REJECTED_ATTEMPT ? solved : accepted)[1];
      solved = new double[] {total + step.size() * rate[0], Math.max(peak, rate[0])};
      switch (fault) {
        case WRONG_SIZE -> out.put("total", new double[3]);
        case UNDECLARED_OUTPUT -> out.put("sum", solved);
        case UNWRITTEN_OUTPUT -> {}
        case CHANGES_ITS_INPUT -> rate[0] = 0;
        case REUSES_ITS_OUTPUT -> {
          System.arraycopy(solved, 0, buffer, 0, 2);
          out.put("total", buffer);
        }
        default -> out.put("total", solved);
      }
      if (fault == Fault.FORGETS_THE_HISTORY_OF_ITS_ESTIMATE) {
        return new Outcome.Solved(0, Math.abs(solved[0] - accepted[0] - lastGain), "", 0);
      }
      return fault == Fault.FAILS ? new Outcome.Failed("", "too steep", 1) : Outcome.solved();
    }

    @Override
    public void accept(Step step) {
      lastGain = solved[0] - accepted[0];
      if (fault == Fault.REUSES_ITS_SNAPSHOT) {
        System.arraycopy(solved, 0, accepted, 0, 2);
      } else {
        accepted = solved;
      }
    }

    @Override
    public Snapshot snapshot() {
      if (fault == Fault.ROUNDS_ITS_SNAPSHOT) {
        return new Snapshot(Map.of("state", new double[] {accepted[0] * (1 + 1e-15), accepted[1]}));
      }
      boolean partial = fault == Fault.LEAVES_STATE_OUT_OF_THE_SNAPSHOT;
      return new Snapshot(Map.of("state", partial ? new double[] {accepted[0], 0} : accepted));
    }

    @Override
    public void restore(Snapshot snapshot) {
      if (fault != Fault.RESTORES_ONLY_WHEN_NEW || accepted[0] == 0) {
        accepted = snapshot.get("state");
      }
    }
  }

  @Test
  void aSoundParticipantPasses() {
    assertThatCode(new ParticipantContract(() -> new Integrator(Fault.NONE), SCRIPT)::check)
        .doesNotThrowAnyException();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ADVANCES_IN_SOLVE|repeated solve: |entry 0 of 'total' is 20.0, not 10.0",
        "KEEPS_THE_PEAK_OF_A_REJECTED_ATTEMPT|rejection: |entry 1 of 'total' is 3.0, not 1.0",
        "LEAVES_STATE_OUT_OF_THE_SNAPSHOT|restore: |a new participant",
        "FORGETS_THE_HISTORY_OF_ITS_ESTIMATE|restore: |of 'error estimate'",
        "FORGETS_THE_HISTORY_OF_ITS_GUESS|restore: |of 'first guess of total'",
        "ROUNDS_ITS_SNAPSHOT|restore: |not 40.0",
        "RESTORES_ONLY_WHEN_NEW|restore: |a used participant",
        "WRONG_SIZE|ports: |has 3 values, but declares 2",
        "UNDECLARED_OUTPUT|ports: |output 'sum' is not declared",
        "UNDECLARED_INPUT|ports: |input 'speed' is not declared",
        "UNWRITTEN_OUTPUT|ports: |declared but not written",
        "CHANGES_ITS_INPUT|shared arrays: |solve changed the input 'rate'",
        "REUSES_ITS_OUTPUT|shared arrays: |solve changed the output 'total'",
        "REUSES_ITS_SNAPSHOT|shared arrays: |accept changed the snapshot's 'state'",
        "FAILS|solve: |too steep"
      })
  void eachFaultIsNamed(Fault fault, String rule, String detail) {
    assertThatThrownBy(new ParticipantContract(() -> new Integrator(fault), SCRIPT)::check)
        .isInstanceOf(AssertionError.class)
        .hasMessageStartingWith(rule)
        .hasMessageContaining(detail);
  }
}
