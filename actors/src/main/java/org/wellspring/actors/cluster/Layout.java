package org.wellspring.actors.cluster;

import java.time.Duration;
import java.util.Arrays;
import java.util.Map;

/**
 * Where the members of a run are, by the places of their nodes.
 *
 * @param placeOfRank for each team
 * @param orders the number of blueprints that each node gets
 */
record Layout(
    int[] placeOfMember, Map<String, int[]> placeOfRank, int[] orders, Duration patience) {
  /** How many subdomains a node has. */
  int ranksAt(int place) {
    return (int)
        placeOfRank.values().stream()
            .mapToLong(team -> Arrays.stream(team).filter(at -> at == place).count())
            .max()
            .orElse(0);
  }
}
