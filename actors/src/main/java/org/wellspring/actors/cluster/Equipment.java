package org.wellspring.actors.cluster;

import java.util.List;
import java.util.function.Function;
import org.wellspring.coupling.plan.Blueprint;
import org.wellspring.participant.Workers;

/**
 * What a worker offers.
 *
 * @param plugins in the wording of {@link Blueprint#plugins}
 * @param sites gives the site for a run that has these threads for its kernels
 */
public record Equipment(
    int threads, List<String> plugins, Function<Workers, Blueprint.Site> sites) {}
