package org.wellspring.coupling.plan;

import java.util.Optional;

/**
 * One try at a time step, in seconds. {@code rejection} gives the cause, unless it was accepted.
 */
public record Attempt(
    double start,
    double end,
    int iterations,
    double residual,
    double errorEstimate,
    Optional<String> rejection) {}
