package org.wellspring.benchmark.study;

import org.wellspring.benchmark.timing.Forwarding;
import org.wellspring.participant.Inputs;
import org.wellspring.participant.Outcome;
import org.wellspring.participant.Outputs;
import org.wellspring.participant.Participant;
import org.wellspring.participant.Step;

/** Adds up the time in which at least one participant is in a call. */
final class Occupancy {
  private int calls;
  private long since;
  private long nanos;

  /** The same participant, with its calls counted here. */
  Participant watching(Participant participant) {
    return new Forwarding(participant) {
      @Override
      public void begin(Step step, Outputs out) {
        enter(System.nanoTime());
        super.begin(step, out);
        leave(System.nanoTime());
      }

      @Override
      public Outcome solve(Step step, Inputs in, Outputs out) {
        enter(System.nanoTime());
        Outcome outcome = super.solve(step, in, out);
        leave(System.nanoTime());
        return outcome;
      }

      @Override
      public void accept(Step step) {
        enter(System.nanoTime());
        super.accept(step);
        leave(System.nanoTime());
      }
    };
  }

  synchronized void enter(long now) {
    if (calls++ == 0) {
      since = now;
    }
  }

  synchronized void leave(long now) {
    if (--calls == 0) {
      nanos += now - since;
    }
  }

  synchronized double seconds() {
    return 1e-9 * (double) nanos;
  }
}
