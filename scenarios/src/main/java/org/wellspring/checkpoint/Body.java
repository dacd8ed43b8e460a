package org.wellspring.checkpoint;

import java.util.Map;
import org.wellspring.coupling.plan.Checkpoint;

/**
 * The second part of a checkpoint file: the state of the solver, and the writers' {@link Notes}.
 */
public record Body(Checkpoint solver, Map<String, Object> writers) {}
