package org.wellspring.physics.tracer;

import java.util.Arrays;
import java.util.List;
import org.wellspring.participant.GridView;
import org.wellspring.physics.solute.Source;

/**
 * The carrier's paths during one step. The nodes are the cells, then one for each source, in which
 * all that it draws is mixed. Each node lists the streams that enter it.
 */
final class Network {
  final int cells;
  final int nodes;

  /** The streams into node n are {@code start[n]} to {@code start[n + 1] - 1}. */
  final int[] start;

  final int[] upstream;
  final double[] rate;

  /** All that leaves each node, to other nodes or to the surface. */
  final double[] outflow;

  private final GridView grid;
  private boolean counting;

  Network(GridView grid, List<Source> sources) {
    this.grid = grid;
    cells = grid.cells();
    nodes = cells + sources.size();
    int streams =
        grid.connections() + 2 * sources.stream().mapToInt(source -> source.cells().length).sum();
    start = new int[nodes + 1];
    upstream = new int[streams];
    rate = new double[streams];
    outflow = new double[nodes];
  }

  void update(double[] flux, List<Source> sources) {
    Arrays.fill(start, 0);
    Arrays.fill(outflow, 0);
    counting = true;
    addStreams(flux, sources);
    for (int node = 0; node < nodes; node++) {
      start[node + 1] += start[node];
    }
    counting = false;
    addStreams(flux, sources);
    for (int node = cells; node < nodes; node++) {
      outflow[node] += sources.get(node - cells).produced();
    }
  }

  private void addStreams(double[] flux, List<Source> sources) {
    int[] first = grid.first();
    int[] second = grid.second();
    for (int link = 0; link < flux.length; link++) {
      add(first[link], second[link], flux[link]);
      add(second[link], first[link], -flux[link]);
    }
    for (int index = 0; index < sources.size(); index++) {
      Source source = sources.get(index);
      for (int entry = 0; entry < source.cells().length; entry++) {
        add(source.cells()[entry], cells + index, source.drawn()[entry]);
        add(cells + index, source.cells()[entry], source.returned()[entry]);
      }
    }
  }

  /**
   * A counting sort: the first pass finds where each list ends, and the second fills it backward.
   */
  private void add(int from, int to, double flow) {
    if (flow > 0 && counting) {
      start[to]++;
    } else if (flow > 0) {
      int stream = --start[to];
      upstream[stream] = from;
      rate[stream] = flow;
      outflow[from] += flow;
    }
  }

  /** The rate at which tracer enters a node from the others. */
  double inflow(int node, double[] concentration) {
    double sum = 0;
    for (int stream = start[node]; stream < start[node + 1]; stream++) {
      sum += rate[stream] * concentration[upstream[stream]];
    }
    return sum;
  }
}
