package org.wellspring.actors.coordinator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.wellspring.actors.message.Stamp;
import org.wellspring.actors.message.ToCoordinator;
import org.wellspring.actors.message.ToHost;
import org.wellspring.coupling.acceleration.Accelerator;
import org.wellspring.coupling.acceleration.Mixing;
import org.wellspring.coupling.acceleration.Products;
import org.wellspring.coupling.plan.Plan;
import org.wellspring.coupling.stepping.Convergence;
import org.wellspring.coupling.stepping.StepControl;
import org.wellspring.coupling.wiring.Wiring;
import org.wellspring.participant.Outcome;
import org.wellspring.participant.Step;

/** One attempt at a step: the rounds of its iterations, of acceleration and of the followers. */
final class Trial {
  private enum Phase {
    BEGIN,
    STAGE,
    MEASURE,
    MIX,
    FOLLOWER
  }

  private final Plan plan;
  private final Wiring wiring;
  private final StepControl control;
  private final Rounds rounds;
  private final Journal journal;
  private final Step step;
  private final Convergence convergence;
  private final int[] passes;
  private Optional<Accelerator> accelerator;
  private List<Integer> producers = List.of();
  private Phase phase = Phase.BEGIN;

  /** The stage or the follower that is solving. */
  private int position;

  Trial(Plan plan, Wiring wiring, StepControl control, Rounds rounds, Journal journal) {
    this.plan = plan;
    this.wiring = wiring;
    this.control = control;
    this.rounds = rounds;
    this.journal = journal;
    step = control.step();
    convergence = new Convergence(plan.members(), plan.settings());
    passes = new int[plan.members().size()];
    accelerator = Optional.empty();
  }

  Convergence convergence() {
    return convergence;
  }

  /** The step at the current iteration. */
  Step step(int pass) {
    return new Step(
        step.index(),
        step.attempt(),
        convergence.iteration(),
        pass,
        step.start(),
        step.end(),
        step.restart(),
        step.tolerance());
  }

  /** Reads the round that is complete and sends the next, unless the attempt is over. */
  void advance() {
    switch (phase) {
      case BEGIN, MIX -> solveStage(0);
      case STAGE -> afterStage();
      case MEASURE -> afterMeasure();
      case FOLLOWER -> {
        int member = wiring.followers()[position];
        convergence.addFollower(member, outcome(member));
        solveFollower(position + 1);
      }
    }
  }

  private void solveStage(int stage) {
    if (stage == 0) {
      Arrays.fill(passes, 0);
    }
    phase = Phase.STAGE;
    position = stage;
    int round = rounds.next();
    for (int member : wiring.stages().get(stage)) {
      rounds.send(member, new ToHost.Solve(step(passes[member]++), round, rounds.parcels(member)));
    }
  }

  private void afterStage() {
    for (int member : wiring.stages().get(position)) {
      convergence.add(member, outcome(member));
    }
    if (!convergence.isInterrupted() && position + 1 < wiring.stages().size()) {
      solveStage(position + 1);
      return;
    }
    switch (convergence.judge()) {
      case CONVERGED -> solveFollower(0);
      case REPEAT -> accelerate();
      case SWITCHED -> {
        accelerator = Optional.empty();
        solveStage(0);
      }
      case REJECT -> {}
    }
  }

  private void accelerate() {
    if (accelerator.isEmpty() && !plan.accelerated().isEmpty()) {
      accelerator = Accelerator.of(plan);
    }
    if (accelerator.isEmpty()) {
      solveStage(0);
      return;
    }
    if (producers.isEmpty()) {
      producers = wiring.acceleratedMembers();
    }
    int depth = accelerator.get().advance();
    if (depth == 1) {
      mix(accelerator.get().firstMove());
      return;
    }
    phase = Phase.MEASURE;
    sendToProducers(new ToHost.Measure(Stamp.of(step(0), rounds.next()), depth));
  }

  private void afterMeasure() {
    List<Products> fields = new ArrayList<>();
    for (int member : producers) {
      List<Products> own = ((ToCoordinator.Measured) rounds.reply(member)).fields();
      if (plan.members().get(member).share().filter(share -> share.rank() > 0).isEmpty()) {
        fields.addAll(own);
      } else {
        // Its team's earlier members came just before it.
        int first = fields.size() - own.size();
        for (int i = 0; i < own.size(); i++) {
          fields.set(first + i, fields.get(first + i).plus(own.get(i)));
        }
      }
    }
    mix(accelerator.orElseThrow().mixing(fields));
  }

  private void mix(Optional<Mixing> mixing) {
    if (mixing.isPresent()) {
      phase = Phase.MIX;
      sendToProducers(new ToHost.Mix(Stamp.of(step(0), rounds.next()), mixing.get()));
    } else {
      solveStage(0);
    }
  }

  private void sendToProducers(ToHost.Command command) {
    for (int member : producers) {
      rounds.send(member, command);
    }
  }

  private void solveFollower(int follower) {
    if (follower < wiring.followers().length
        && convergence.failure().isEmpty()
        && !control.isTooInaccurate(convergence.errorEstimate())) {
      phase = Phase.FOLLOWER;
      position = follower;
      int member = wiring.followers()[follower];
      rounds.send(member, new ToHost.Solve(step(0), rounds.next(), rounds.parcels(member)));
    }
  }

  private Outcome outcome(int member) {
    Outcome outcome = ((ToCoordinator.Solved) rounds.reply(member)).outcome();
    journal.count(outcome);
    return outcome;
  }
}
