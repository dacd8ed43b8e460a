package org.wellspring.actors.cluster;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wellspring.protocol.v1.ClusterProto.Answer;

/**
 * The workers that a driver can have now, and why it cannot have the others.
 *
 * @param refusals one sentence for each worker that can never serve this run
 * @param rival another driver, whose run keeps the workers busy
 * @param answers how many workers have answered, whether ready, refused or neither
 */
record Roll(List<View.Peer> ready, List<String> refusals, Optional<String> rival, int answers) {
  static final Roll EMPTY = new Roll(List.of(), List.of(), Optional.empty(), 0);

  /** Whether so many workers are there, but too many of them are refused. */
  boolean rulesOut(int workers) {
    return answers >= workers && answers - refusals.size() < workers;
  }

  /** From the latest answer of each worker, for a run that needs some plug-ins. */
  static Roll of(
      NodeAddress self,
      String build,
      List<String> plugins,
      View view,
      Map<NodeAddress, Answer> answers) {
    List<View.Peer> ready = new ArrayList<>();
    List<String> refusals = new ArrayList<>();
    Optional<String> rival =
        view.driver().filter(first -> !first.equals(self)).map(NodeAddress::toString);
    boolean inCharge = rival.isEmpty() && view.isUp(self);
    for (Map.Entry<NodeAddress, Answer> entry : answers.entrySet()) {
      Answer answer = entry.getValue();
      List<String> missing =
          plugins.stream().filter(plugin -> !answer.getPluginsList().contains(plugin)).toList();
      if (!answer.getBuild().equals(build)) {
        refusals.add(
            "worker "
                + entry.getKey()
                + " is version "
                + answer.getBuild()
                + ", and this is "
                + build
                + ". Start it from the same build");
      } else if (!missing.isEmpty()) {
        refusals.add(
            "worker "
                + entry.getKey()
                + " lacks the "
                + String.join(" and the ", missing)
                + ". Start it with --plugin JAR");
      } else if (!answer.getDriver().isEmpty() && !answer.getDriver().equals(self.toString())) {
        rival = rival.or(() -> Optional.of(answer.getDriver()));
      } else if (inCharge) {
        view.find(entry.getKey())
            .filter(
                peer ->
                    peer.state() == View.State.UP
                        && peer.reachable()
                        && peer.incarnation() == answer.getIncarnation())
            .ifPresent(ready::add);
      }
    }
    return new Roll(ready, refusals, rival, answers.size());
  }
}
