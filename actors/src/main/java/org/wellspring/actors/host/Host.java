package org.wellspring.actors.host;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.ExtensibleBehavior;
import org.apache.pekko.actor.typed.Signal;
import org.apache.pekko.actor.typed.TypedActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.wellspring.actors.message.Stamp;
import org.wellspring.actors.message.ToCollector;
import org.wellspring.actors.message.ToCoordinator;
import org.wellspring.actors.message.ToHost;
import org.wellspring.coupling.fields.Feedback;
import org.wellspring.coupling.fields.Gaps;
import org.wellspring.coupling.fields.Inbox;
import org.wellspring.coupling.fields.Outbox;
import org.wellspring.coupling.fields.Parcel;
import org.wellspring.coupling.fields.PortException;
import org.wellspring.coupling.plan.Member;
import org.wellspring.coupling.team.Peers;
import org.wellspring.coupling.team.Post;
import org.wellspring.coupling.wiring.Endpoint;
import org.wellspring.participant.Outcome;
import org.wellspring.participant.Snapshot;
import org.wellspring.participant.Step;

/** The actor that owns one participant: it calls it on command, and sends on what it writes. */
final class Host extends ExtensibleBehavior<ToHost> {
  private final Member member;
  private final Endpoint endpoint;
  private final CallClock clock;
  private final Inbox inbox;
  private final Outbox outbox;
  private final Feedback feedback;
  private final Gaps gaps;
  private final Arrivals arrivals;
  private final Letterboxes letterboxes;
  private final Queue<ToHost.Fields> letterbox;
  private final Keeper keeper;
  private final @Nullable Parcel[] packed;
  private ToHost.@Nullable Connect peers;
  private ToHost.@Nullable Command pending;
  private Stamp latest = Stamp.START;

  /** Null outside a team. */
  private final Post.@Nullable Line line;

  private Host(
      Member member,
      Endpoint endpoint,
      CallClock clock,
      Letterboxes letterboxes,
      Post.@Nullable Line line) {
    this.letterboxes = letterboxes;
    letterbox = letterboxes.open(endpoint.index());
    this.line = line;
    this.member = member;
    this.endpoint = endpoint;
    this.clock = clock;
    inbox = new Inbox(endpoint);
    outbox = new Outbox(endpoint);
    feedback = new Feedback(endpoint, outbox);
    gaps = new Gaps(endpoint, outbox, member.measured(), line == null ? Peers.NONE : line);
    arrivals = new Arrivals(inbox);
    keeper = new Keeper(member.participant(), outbox, gaps);
    packed = new Parcel[endpoint.links().size()];
  }

  /** The behaviour of one actor; it holds state, so spawn it once. */
  static Behavior<ToHost> create(
      Member member,
      Endpoint endpoint,
      CallClock clock,
      Letterboxes letterboxes,
      Post.@Nullable Line line) {
    return new Host(member, endpoint, clock, letterboxes, line);
  }

  @Override
  public Behavior<ToHost> receive(TypedActorContext<ToHost> context, ToHost message) {
    try {
      while (!letterbox.isEmpty()) {
        arrivals.add(letterbox.remove());
      }
      if (message instanceof ToHost.Fields fields) {
        arrivals.add(fields);
      } else if (message instanceof ToHost.Connect connect) {
        peers = connect;
      } else if (message instanceof ToHost.Command command
          && command.stamp().compareRound(latest) > 0) {
        latest = command.stamp();
        pending = command;
      }
      ToHost.Command command = pending;
      if (command != null && hasInputsFor(command)) {
        pending = null;

        peers().coordinator().tell(obey(command));
        post();
      }
    } catch (Throwable thrown) {
      crash(thrown);
    }
    return Behaviors.same();
  }

  @Override
  public Behavior<ToHost> receiveSignal(TypedActorContext<ToHost> context, Signal signal) {
    return Behaviors.unhandled();
  }

  private boolean hasInputsFor(ToHost.Command command) {
    if (command instanceof ToHost.Solve solve) {
      return arrivals.hasAllBefore(latest, solve.parcels());
    } else if (command instanceof ToHost.Accept accept) {
      return arrivals.hasAllBefore(accept.stamp(), accept.parcels());
    } else if (command instanceof ToHost.Settle settle) {
      return arrivals.hasAllBefore(latest, settle.parcels());
    } else if (command instanceof ToHost.Begin begin && begin.previous().isPresent()) {
      return hasInputsFor(begin.previous().get());
    }
    return true;
  }

  private ToCoordinator obey(ToHost.Command command) {
    if (command instanceof ToHost.Solve solve) {
      Outcome outcome = line == null ? solve(solve.step()) : solveInTurn(solve.step(), line);
      return new ToCoordinator.Solved(pack(false), outcome);
    } else if (command instanceof ToHost.Measure measure) {
      return new ToCoordinator.Measured(pack(false), feedback.measure(measure.depth()));
    } else if (command instanceof ToHost.Mix mix) {
      feedback.mix(mix.mixing());
    } else if (command instanceof ToHost.Restore restore) {
      clock.enter("restore", latest);
      keeper.restore(restore.state());
      clock.leave();
    } else if (command instanceof ToHost.Settle) {
      inbox.accept();
    } else if (command instanceof ToHost.Accept accept) {
      accept(accept);
    } else if (command instanceof ToHost.Begin begin) {
      if (begin.previous().isPresent()) {
        accept(begin.previous().get());
      }
      begin(begin.step());
    }
    return new ToCoordinator.Done(pack(command instanceof ToHost.Mix));
  }

  private void begin(Step step) {
    arrivals.beginAttempt(latest);
    outbox.rollBack();
    feedback.beginAttempt();
    clock.enter("begin", latest);
    member.participant().begin(step, outbox);
    clock.leave();
  }

  private Outcome solveInTurn(Step step, Post.Line team) {
    team.enter();
    try {
      return solve(step);
    } finally {
      team.leave();
    }
  }

  private Outcome solve(Step step) {
    if (step.pass() == 0) {
      feedback.beforeFirstPass();
      gaps.beforeFirstPass();
    }
    clock.enter("solve", latest);
    Outcome outcome = member.participant().solve(step, inbox, outbox);
    clock.leave();
    Objects.requireNonNull(outcome, "the outcome is null");
    if (outcome instanceof Outcome.Solved solved && step.pass() == endpoint.passes() - 1) {
      feedback.afterLastPass();
      return gaps.afterLastPass(step, solved);
    }
    return outcome;
  }

  private void accept(ToHost.Accept accept) {
    clock.enter("accept", latest);
    member.participant().accept(accept.step());
    clock.leave();
    inbox.accept();
    outbox.accept();
    gaps.accept();
    if (accept.report()) {
      peers()
          .collector()
          .tell(new ToCollector.ReportFields(accept.stamp(), endpoint.index(), outbox.reported()));
    }
    if (accept.checkpoint()) {
      clock.enter("snapshot", latest);
      Snapshot state = keeper.snapshot();
      clock.leave();
      peers().collector().tell(new ToCollector.MemberState(accept.stamp(), member.name(), state));
    }
  }

  /**
   * Packs one parcel for each consumer that has news, leaves those for this node, and lists all.
   */
  private ToCoordinator.Receipt pack(boolean feedbackOnly) {
    List<Endpoint.Link> links = endpoint.links();
    int[] sentTo = new int[links.size()];
    int count = 0;
    for (int i = 0; i < sentTo.length; i++) {
      Endpoint.Link link = links.get(i);
      Parcel parcel = feedbackOnly && !link.feedsBack() ? null : outbox.parcelFor(link);
      if (parcel != null) {
        packed[i] =
            letterboxes.drop(link.consumer(), new ToHost.Fields(latest, parcel)) ? null : parcel;
        sentTo[count++] = link.consumer();
      }
    }
    outbox.markSent();
    return receipt(count == sentTo.length ? sentTo : Arrays.copyOf(sentTo, count));
  }

  /** Sends the parcels for other nodes. */
  private void post() {
    for (int i = 0; i < packed.length; i++) {
      Parcel parcel = packed[i];
      if (parcel != null) {
        packed[i] = null;
        peers().consumers().get(i).tell(new ToHost.Fields(latest, parcel));
      }
    }
  }

  private void crash(Throwable thrown) {
    clock.leave();
    pending = null;
    if (clock.isAbandoned()) {
      return;
    }
    String method = clock.method();
    String cause = "failed";
    try {
      cause =
          thrown instanceof PortException
              ? String.valueOf(thrown.getMessage())
              : "threw " + thrown + " in " + method;
      LoggerFactory.getLogger(Host.class).error("'{}' {}", member.name(), cause, thrown);
    } finally {
      // Logging can fail too, when memory has run out; the coordinator must hear all the same.
      peers()
          .coordinator()
          .tell(
              new ToCoordinator.Crashed(
                  receipt(new int[0]), cause, method.equals("begin"), isRecoverable(thrown)));
    }
  }

  /** A misused port would be misused again, and memory would run out again. */
  private static boolean isRecoverable(Throwable thrown) {
    return !(thrown instanceof PortException
        || thrown instanceof OutOfMemoryError
        || thrown.getCause() instanceof OutOfMemoryError);
  }

  private ToCoordinator.Receipt receipt(int[] sentTo) {
    return new ToCoordinator.Receipt(latest, endpoint.index(), sentTo, clock.seconds());
  }

  private ToHost.Connect peers() {
    return Objects.requireNonNull(peers, "a command came before Connect");
  }
}
