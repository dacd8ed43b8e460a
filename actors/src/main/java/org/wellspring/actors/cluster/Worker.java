package org.wellspring.actors.cluster;

import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wellspring.protocol.v1.ClusterProto.Answer;
import org.wellspring.protocol.v1.ClusterProto.Call;
import org.wellspring.protocol.v1.ClusterProto.Enlist;
import org.wellspring.protocol.v1.ClusterProto.Frame;
import org.wellspring.protocol.v1.ClusterProto.ToNode;

/**
 * A node that serves one run after another. Once downed, it seeds no cluster again: it joins any
 * worker that it knows, or a driver that calls it. So the sides of a split never stay apart.
 */
public final class Worker implements AutoCloseable {
  private static final int TICKS_TO_FOLLOW = 50;
  private static final int TICKS_TO_TELL = 50;
  private final Node node;

  private Worker(Node node) {
    this.node = node;
  }

  /**
   * Starts to listen. Without contacts, it seeds a cluster.
   *
   * @param notices for the user, from any thread
   * @throws ClusterException if it cannot listen
   */
  public static Worker start(NodeSettings settings, Equipment equipment, Consumer<String> notices) {
    Node node = new Node(settings, Incarnation.WORKER, equipment.threads());
    if (settings.contacts().isEmpty()) {
      node.incarnation().found();
    }
    for (NodeAddress unknown : node.contacts().unresolved()) {
      notices.accept("The host of " + unknown + " is unknown so far; it is looked up again.");
    }
    node.play(new Service(node, equipment, notices));
    return new Worker(node);
  }

  public NodeAddress address() {
    return node.address();
  }

  /**
   * Waits until the worker has stopped.
   *
   * @throws ClusterException if the workers to join refuse it, or it could not listen again after
   *     it was downed
   */
  public void await() throws InterruptedException {
    try {
      node.ended().get();
    } catch (ExecutionException e) {
      throw e.getCause() instanceof ClusterException refusal
          ? refusal
          : new IllegalStateException("the worker broke down", e);
    }
  }

  /** Leaves the cluster. A run under way goes on without it. */
  @Override
  public void close() {
    node.close();
  }

  private static final class Service implements Node.Role {
    private final Node node;
    private final Equipment equipment;
    private final Consumer<String> notices;
    private volatile @Nullable Job job;
    private long latestRun;
    private Set<NodeAddress> sought = Set.of();
    private Set<NodeAddress> caller = Set.of();
    private int ticksSinceCall;
    private long ticksOutside;
    private long ticksStranded;
    private String refused = "";
    private boolean member;

    /** Only until it first joins: a worker that has served never gives up. */
    private @Nullable Screening screening;

    Service(Node node, Equipment equipment, Consumer<String> notices) {
      this.node = node;
      this.equipment = equipment;
      this.notices = notices;
      screening = new Screening(node.settings().security(), node.contacts());
    }

    @Override
    public void onSignal(ToNode signal) {
      Job current = job;
      if (signal.hasCall()) {
        answer(signal.getCall());
      } else if (signal.hasEnlist() && signal.getEnlist().getRun() != latestRun) {
        enlist(signal.getEnlist());
      } else if (signal.hasDismiss()
          && current != null
          && signal.getDismiss().getRun() == latestRun) {
        endJob("has ended");
      }
    }

    private void answer(Call call) {
      NodeAddress driver = NodeAddress.parse(call.getDriver());
      View view = node.incarnation().view();
      String build = node.settings().build();
      var answer =
          Answer.newBuilder()
              .setWorker(node.address().toString())
              .setIncarnation(node.incarnation().number())
              .setBuild(build)
              .addAllPlugins(equipment.plugins())
              .setMember(view.isMember())
              .setDriver(view.driver().map(NodeAddress::toString).orElse(""))
              .addAllKnown(node.contacts().all().stream().map(NodeAddress::toString).toList());
      node.incarnation().signal(driver, ToNode.newBuilder().setAnswer(answer).build());
      if (!call.getBuild().equals(build)) {
        if (!refused.equals(call.getDriver())) {
          refused = call.getDriver();
          notices.accept(
              "Cannot serve "
                  + driver
                  + ": it is version "
                  + call.getBuild()
                  + ", and this is "
                  + build
                  + ".");
        }
      } else if (call.getFollow() && view.driver().isEmpty()) {
        caller = Set.of(driver);
        ticksSinceCall = 0;
        if (view.isMember()) {
          node.restart();
        }
      }
    }

    private void enlist(Enlist enlist) {
      endJob("is replaced");
      latestRun = enlist.getRun();
      Job next = new Job(enlist, node, equipment, notices);
      job = next;
      next.mesh().tick();
    }

    @Override
    public void onFrame(Frame frame) {
      Job current = job;
      if (current != null) {
        current.mesh().receive(frame);
      }
    }

    @Override
    public void onTick(View view) {
      if (++ticksSinceCall > TICKS_TO_FOLLOW) {
        caller = Set.of();
      }
      if (view.isMember()) {
        screening = null;
      } else if (screening != null) {
        screening.check();
        if (++ticksOutside == TICKS_TO_TELL && !node.settings().contacts().isEmpty()) {
          String contacts =
              node.settings().contacts().stream()
                  .map(NodeAddress::toString)
                  .collect(Collectors.joining(", "));
          notices.accept("No cluster is found so far at " + contacts + "; it keeps trying.");
        }
      }
      // The split-brain resolver acts only on members that are up, so this one must leave by
      // itself.
      ticksStranded = view.strands(node.address()) ? ticksStranded + 1 : 0;
      if (ticksStranded > node.settings().silence().dividedBy(Node.TICK) / 2) {
        node.restart();
      }
      if (!view.isMember()) {
        seek();
      } else if (!member && view.peers().size() > 1) {
        member = true;

        notices.accept("In a cluster of " + view.peers().size() + " nodes.");
      }
      Job current = job;
      if (current != null && (current.isClosed() || view.find(current.driver()).isEmpty())) {
        endJob("has lost its driver");
      } else if (current != null) {
        current.mesh().tick();
      }
    }

    /** A driver that has called is tried alone, lest the worker return to a cluster without it. */
    private void seek() {
      Set<NodeAddress> others = caller.isEmpty() ? node.contacts().all() : caller;
      if (!others.isEmpty() && !others.equals(sought)) {
        sought = others;
        node.incarnation().join(others);
      }
    }

    @Override
    public void onEnd() {
      endJob("is dropped");
      if (member) {
        notices.accept("Out of the cluster.");
      }
      member = false;
      sought = Set.of();
    }

    private void endJob(String how) {
      Job current = job;
      job = null;
      if (current != null && current.close()) {
        notices.accept("The run of " + current.driver() + " " + how + ".");
      }
    }
  }
}
