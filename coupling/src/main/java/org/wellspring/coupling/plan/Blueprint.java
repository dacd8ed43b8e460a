package org.wellspring.coupling.plan;

import java.util.List;
import java.util.Map;
import org.wellspring.participant.Participant;
import org.wellspring.participant.Workers;

/**
 * How another node makes some members, which then stay together. It is a record of plain data.
 * Members without one run beside the coordinator.
 */
public interface Blueprint {
  /** What a node offers. */
  interface Site {
    Workers workers();

    /** The provider of a plug-in's service under a name that {@link #plugins} has listed. */
    <T> T provider(Class<T> service, String name);
  }

  /** The services that a node needs to have, each as in "participant kind 'heat'". */
  List<String> plugins();

  /** The share of the run's work that these members do, in cells. */
  int weight();

  /** Fresh participants, by the names of their members. */
  Map<String, Participant> build(Site site);
}
