package org.wellspring.scenario;

import java.util.Map;
import org.wellspring.coupling.plan.Mapping;
import org.wellspring.input.Origin;
import org.wellspring.participant.Parameters;
import org.wellspring.participant.ParticipantFactory;

/**
 * A participant that a case adds to the flow.
 *
 * @param values those of its parameters
 * @param substeps the steps of its own that it takes within each coupling step
 * @param mappings how those of its inputs that lie on another grid reach it, by port name
 */
public record Extension(
    String name,
    ParticipantFactory factory,
    Map<String, Object> values,
    int substeps,
    Map<String, Mapping> mappings,
    Origin origin) {
  public Parameters parameters() {
    return new Parameters(values);
  }
}
