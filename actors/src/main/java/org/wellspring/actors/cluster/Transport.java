package org.wellspring.actors.cluster;

import java.util.function.Consumer;
import org.wellspring.protocol.v1.ClusterProto.ToNode;

/** Takes messages to other nodes, at most once each and in order. It never waits. */
interface Transport {
  /** Reaches whichever actor system has the address now. */
  void signal(NodeAddress to, ToNode message);

  /** The faster way, to a node that has been heard from. */
  Consumer<ToNode> lineTo(NodeAddress to);
}
