package org.wellspring.actors.cluster;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.wellspring.protocol.v1.ClusterProto.Answer;
import org.wellspring.protocol.v1.ClusterProto.Call;
import org.wellspring.protocol.v1.ClusterProto.ToNode;

/**
 * Finds a driver's workers. It joins the cluster of the first that answers, unless that has a
 * driver, or seeds one if the worker has none. It then calls every known worker into its cluster.
 */
final class Recruiter {
  private static final int TICKS_PER_CALL = 3;

  /** After so long it chooses its way in anew. */
  private static final int TICKS_TO_JOIN = 30;

  private final Node node;
  private final Map<NodeAddress, Answer> answers =
      new TreeMap<>(Comparator.comparing(NodeAddress::host).thenComparing(NodeAddress::port));
  private long ticks;
  private long nextJoin;

  private final Exclusions exclusions;

  Recruiter(Node node, Exclusions exclusions) {
    this.exclusions = exclusions;
    this.node = node;
  }

  void onAnswer(Answer answer) {
    NodeAddress worker = NodeAddress.parse(answer.getWorker());
    answers.put(worker, answer);
    answer.getKnownList().forEach(known -> node.contacts().meet(NodeAddress.parse(known)));
    if (ticks >= nextJoin
        && answer.getDriver().isEmpty()
        && answer.getBuild().equals(node.settings().build())
        && !node.incarnation().view().isMember()) {
      nextJoin = ticks + TICKS_TO_JOIN;
      if (answer.getMember()) {
        node.incarnation().join(List.of(worker));
      } else {
        node.incarnation().found();
      }
    }
  }

  /** Calls the workers from which it needs to hear, and returns what is known. */
  Roll tick(View view, List<String> plugins) {
    if (ticks++ % TICKS_PER_CALL == 0) {
      boolean inCharge =
          view.isUp(node.address()) && view.driver().equals(Optional.of(node.address()));
      if (view.isUp(node.address()) && !inCharge) {
        // Two drivers came at once. The later waits outside, where it has no say in a split.
        node.incarnation().leave();
      }
      for (NodeAddress worker : node.contacts().all()) {
        Optional<View.Peer> peer = view.find(worker);
        Answer answer = answers.get(worker);
        if (exclusions.has(worker)) {
          // As a member it would get the worker that it cannot reach downed again.
          peer.ifPresent(member -> node.incarnation().down(worker));
        } else if (peer.isEmpty()
            || answer == null
            || answer.getIncarnation() != peer.get().incarnation()
            || !answer.getDriver().equals(node.address().toString())) {
          var call =
              Call.newBuilder()
                  .setDriver(node.address().toString())
                  .setBuild(node.settings().build())
                  .setFollow(inCharge && peer.isEmpty());
          node.incarnation().signal(worker, ToNode.newBuilder().setCall(call).build());
        }
      }
    }
    return Roll.of(node.address(), node.settings().build(), plugins, view, answers);
  }

  void reset() {
    answers.clear();
    nextJoin = ticks;
  }
}
