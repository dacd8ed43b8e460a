package org.wellspring.scenario;

import java.util.Map;
import org.wellspring.coupling.plan.Mapping;
import org.wellspring.input.Origin;
import org.wellspring.participant.Parameters;
import org.wellspring.participant.ParticipantFactory;

/**
 * A participant that a case adds to the flow.
 *
 * @param substeps the steps of its own that it takes within each coupling step
 * @param mappings how those of its inputs that lie on another grid reach it, by port name
 */
public record Extension(
    String name,
    ParticipantFactory factory,
    Parameters parameters,
    int substeps,
    Map<String, Mapping> mappings,
    Origin origin) {}
