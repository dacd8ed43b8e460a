package org.wellspring.coupling.plan;

import java.util.List;

/**
 * Who takes part in a run, and when.
 *
 * @param stages member names; an iteration runs the stages in order, and the members of one side by
 *     side. A member may stand in several stages.
 * @param followers members that solve once, in this order, after a step has converged
 * @param accelerated names of the fields that are fed back to an earlier stage through the
 *     accelerator
 * @param periods the spans between report times, in order
 */
public record Plan(
    List<Member> members,
    List<List<String>> stages,
    List<String> followers,
    List<String> accelerated,
    List<Period> periods,
    CouplingSettings settings) {}
