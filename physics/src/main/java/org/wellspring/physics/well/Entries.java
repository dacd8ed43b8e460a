package org.wellspring.physics.well;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.wellspring.physics.reservoir.SourceResponse;

/**
 * The entries of a well's ports, which stay the same through a run.
 *
 * @param cells in ascending order; each stands as often as the well ever has completions in it
 * @param probes in ascending order, the entries whose pressure ever drives a completion
 */
record Entries(int[] cells, int[] probes) {
  static Entries of(Well well) {
    Map<Integer, Integer> counts = new TreeMap<>();
    Set<List<Completion>> layouts = new HashSet<>();
    well.settings().forEach(setting -> layouts.add(setting.completions()));
    for (List<Completion> layout : layouts) {
      Map<Integer, Integer> here = new HashMap<>();
      for (Completion completion : layout) {
        counts.merge(completion.cell(), here.merge(completion.cell(), 1, Integer::sum), Math::max);
        counts.putIfAbsent(completion.sensed(), 1);
      }
    }
    IntStream.Builder listed = IntStream.builder();
    counts.forEach(
        (cell, count) -> {
          for (int repeat = 0; repeat < count; repeat++) {
            listed.add(cell);
          }
        });
    Entries entries = new Entries(listed.build().toArray(), new int[0]);
    return new Entries(
        entries.cells,
        layouts.stream()
            .flatMap(List::stream)
            .mapToInt(completion -> entries.first(completion.sensed()))
            .distinct()
            .sorted()
            .toArray());
  }

  int count() {
    return cells.length;
  }

  /** A cell's first entry. */
  int first(int cell) {
    int entry = Arrays.binarySearch(cells, cell);
    while (entry > 0 && cells[entry - 1] == cell) {
      entry--;
    }
    return entry;
  }

  /** The response of a well that takes nothing, joined like one with a single pressure. */
  SourceResponse blank(int components, int nodes) {
    SourceResponse response = SourceResponse.blank(components, cells.length, nodes * probes.length);
    for (int term = 0; term < response.terms(); term++) {
      response.setTerm(term, term / probes.length, probes[term % probes.length], 0);
    }
    return response;
  }
}
