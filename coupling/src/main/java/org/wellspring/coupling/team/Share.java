package org.wellspring.coupling.team;

import java.util.Map;
import java.util.Set;

/**
 * A member's place in its team. It trades fields with the members of other teams that have its
 * rank. Members without a team see whole fields.
 *
 * @param pieces by port name; a field that has none is the same in every subdomain. A collector
 *     hears the contributions that name an owned entry, and must hold all their entries.
 * @param unreported outputs that are left out of reports, since no writer needs them
 */
public record Share(
    String team, int rank, int count, Map<String, Piece> pieces, Set<String> unreported) {}
