package org.wellspring.coupling.plan;

import java.util.Map;
import org.wellspring.participant.Snapshot;

/**
 * Everything from which a plan's run continues as if it had never stopped.
 *
 * @param time the seconds from the start of the run at the end of the last accepted step
 * @param coordinator its step control and its counts
 * @param members by name: each participant's snapshot, and what its host keeps of its fields
 */
public record Checkpoint(double time, Snapshot coordinator, Map<String, Snapshot> members) {}
