package org.wellspring.actors.cluster;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wellspring.actors.Outposts;
import org.wellspring.actors.Placement;
import org.wellspring.coupling.plan.Plan;
import org.wellspring.coupling.plan.RunResult;
import org.wellspring.coupling.wiring.Wiring;
import org.wellspring.protocol.v1.ClusterProto.Frame;
import org.wellspring.protocol.v1.ClusterProto.ToNode;

/**
 * The node of one run. It keeps the members that have no blueprint, and places the rest on workers.
 */
public final class Driver implements Placement, AutoCloseable {
  private static final long POLL_MILLIS = 20;

  /** A shorter wait is not worth a line. */
  private static final Duration QUIET_WAIT = Duration.ofSeconds(3);

  private final Node node;
  private final Set<String> told = new HashSet<>();
  private volatile Roll roll = Roll.EMPTY;
  private volatile @Nullable Deployment deployment;

  private final Exclusions exclusions;

  private Driver(Node node) {
    this.node = node;
    exclusions = new Exclusions(node.settings().silence());
  }

  /**
   * Starts to look for workers that have some plug-ins, in the wording of {@link
   * Blueprint#plugins}.
   *
   * @throws ClusterException if it cannot listen
   */
  public static Driver start(NodeSettings settings, List<String> plugins) {
    Driver driver = new Driver(new Node(settings, Incarnation.DRIVER, 1));
    driver.node.play(driver.new Lookout(plugins));
    return driver;
  }

  /**
   * Waits for so many workers, and says what it waits for.
   *
   * @throws ClusterException if they are refused, or do not come in time
   */
  public void await(int workers, Duration limit, Consumer<String> notices)
      throws InterruptedException {
    long start = System.nanoTime();
    String said = "";
    Screening screening = new Screening(node.settings().security(), node.contacts());
    Duration lastHope = Duration.ZERO;
    for (Roll now = roll; now.ready().size() < workers; now = roll) {
      screening.check();
      Duration waited = Duration.ofNanos(System.nanoTime() - start);
      // Other workers, of which the first to answer have told, get a moment to answer too.
      if (!now.rulesOut(workers)) {
        lastHope = waited;
      } else if (waited.minus(lastHope).compareTo(QUIET_WAIT) > 0) {
        throw new ClusterException(String.join("; ", now.refusals()));
      }
      String state =
          now.ready().size()
              + " of "
              + workers
              + (workers == 1 ? " worker" : " workers")
              + " ready"
              + hindrance(now, screening.refusals());
      if (waited.compareTo(limit) >= 0) {
        throw new ClusterException(
            "gave up after "
                + limit.toSeconds()
                + " s, with "
                + state
                + ". Start workers with 'wellspring node', or allow more time with --wait");
      }
      if (!state.equals(said)
          && !now.rulesOut(workers)
          && (now.rival().isPresent() || waited.compareTo(QUIET_WAIT) > 0)) {
        said = state;
        notices.accept("Waiting up to " + limit.toSeconds() + " s: " + state + ".");
      }
      Thread.sleep(POLL_MILLIS);
    }
  }

  private String hindrance(Roll now, List<String> unadmitted) {
    List<String> causes = new ArrayList<>(now.refusals());
    causes.addAll(unadmitted);
    now.rival().ifPresent(rival -> causes.add("the workers are busy with the run of " + rival));
    node.contacts()
        .unresolved()
        .forEach(contact -> causes.add("the host of " + contact + " is unknown"));
    if (now.answers() == 0 && causes.isEmpty()) {
      causes.add("no answer from " + list(node.settings().contacts()));
    }
    return causes.isEmpty() ? "" : "; " + String.join("; ", causes);
  }

  @Override
  public Outposts place(Plan plan, Wiring wiring, Consumer<String> notices) {
    Deployment previous = deployment;
    Optional<Exclusions.Loss> repeated =
        Optional.ofNullable(previous).flatMap(Deployment::loss).filter(exclusions::add);
    repeated.ifPresent(
        loss ->
            notices.accept(
                "The same workers were lost twice, so they may not reach each other. The run goes on without "
                    + loss.suspect()
                    + "."));
    Roll now =
        previous == null
            ? roll
            : survivors(previous.workerCount() - (repeated.isPresent() ? 1 : 0));
    List<View.Peer> ready = usable(now);
    now.refusals().stream()
        .filter(told::add)
        .forEach(refusal -> notices.accept("Refused: " + refusal + "."));
    Allocation allocation = new Allocation(plan, ready.size());
    List<View.Peer> workers = ready.subList(0, allocation.used());
    notices.accept(
        workers.isEmpty()
            ? "No worker is left, so the run goes on in this process."
            : "Running on " + list(workers.stream().map(View.Peer::address).toList()) + ".");
    Deployment next =
        new Deployment(
            node,
            workers,
            allocation.layout(),
            previous == null ? RunResult.Traffic.NONE : previous.traffic());
    deployment = next;
    try {
      next.ship(plan, wiring, allocation.lots());
    } catch (InterruptedException e) {
      next.close();
      Thread.currentThread().interrupt();
    }
    return next;
  }

  /** If all workers are gone at once, they were probably only downed, and get time to return. */
  private Roll survivors(int before) {
    int awaited = roll.ready().isEmpty() ? before : 0;
    long end = System.nanoTime() + node.settings().silence().toNanos();
    try {
      while (roll.ready().size() < awaited && end - System.nanoTime() > 0) {
        Thread.sleep(POLL_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return roll;
  }

  private List<View.Peer> usable(Roll now) {
    return now.ready().stream().filter(worker -> !exclusions.has(worker.address())).toList();
  }

  private static String list(List<NodeAddress> nodes) {
    return String.join(", ", nodes.stream().map(NodeAddress::toString).toList());
  }

  /** Leaves the cluster to the next run. */
  @Override
  public void close() {
    node.close();
  }

  private final class Lookout implements Node.Role {
    private final Recruiter recruiter = new Recruiter(node, exclusions);
    private final List<String> plugins;

    Lookout(List<String> plugins) {
      this.plugins = plugins;
    }

    @Override
    public void onSignal(ToNode signal) {
      Deployment current = deployment;
      if (signal.hasAnswer()) {
        recruiter.onAnswer(signal.getAnswer());
      } else if (signal.hasTrouble() && current != null) {
        current.onTrouble(signal.getTrouble());
      }
    }

    @Override
    public void onFrame(Frame frame) {
      Deployment current = deployment;
      if (current != null) {
        current.mesh().receive(frame);
      }
    }

    /** The roll comes first, so that a lost worker is off it before the run hears of the loss. */
    @Override
    public void onTick(View view) {
      roll = recruiter.tick(view, plugins);
      Deployment current = deployment;
      if (current != null) {
        current.tick(view);
      }
    }

    @Override
    public void onEnd() {
      roll = Roll.EMPTY;
      recruiter.reset();
      Deployment current = deployment;
      if (current != null) {
        current.onDowned();
      }
    }
  }
}
