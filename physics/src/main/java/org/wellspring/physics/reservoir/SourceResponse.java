package org.wellspring.physics.reservoir;

import java.util.function.DoubleConsumer;

/**
 * How a source answers a change dp in the pressures of its cells, its own unknowns eliminated. It
 * takes a component out of the cell of an entry at the surface rate
 *
 * <pre>rate + conductance (dp[sensed entry] - sum over its node's terms of weight dp[entry]).</pre>
 *
 * The sum is the change in the source's own pressure at that node, such as a segment of a well. An
 * entry senses its own cell and belongs to node 0, unless it is told otherwise. The terms follow
 * the entries in the array; a source whose pressure is fixed needs none.
 */
public record SourceResponse(int components, int entries, double[] values) {
  private static final int TERM = 3;

  /** A response that takes nothing, with room for some terms. */
  public static SourceResponse blank(int components, int entries, int terms) {
    SourceResponse response =
        new SourceResponse(
            components, entries, new double[size(components, entries) + TERM * terms]);
    for (int entry = 0; entry < entries; entry++) {
      response.attach(entry, entry, 0);
    }
    return response;
  }

  /** The length of the array without its terms. */
  public static int size(int components, int entries) {
    return entries * (2 * components + 2);
  }

  public double rate(int entry, int component) {
    return values[size(components, entry) + component];
  }

  public double conductance(int entry, int component) {
    return values[size(components, entry) + components + component];
  }

  public int sensed(int entry) {
    return (int) values[size(components, entry + 1) - 2];
  }

  public int node(int entry) {
    return (int) values[size(components, entry + 1) - 1];
  }

  public int nodes() {
    int last = 0;
    for (int entry = 0; entry < entries; entry++) {
      last = Math.max(last, node(entry));
    }
    return last + 1;
  }

  public int terms() {
    return (values.length - size(components, entries)) / TERM;
  }

  public int termNode(int term) {
    return (int) values[place(term)];
  }

  public int termEntry(int term) {
    return (int) values[place(term) + 1];
  }

  public double weight(int term) {
    return values[place(term) + 2];
  }

  private int place(int term) {
    return size(components, entries) + TERM * term;
  }

  /** Lists how it joins its entries and nodes, which decides its pattern in a matrix. */
  public void listJoints(DoubleConsumer list) {
    list.accept(terms());
    for (int entry = 0; entry < entries; entry++) {
      list.accept(sensed(entry));
      list.accept(node(entry));
    }
    for (int term = 0; term < terms(); term++) {
      list.accept(termNode(term));
      list.accept(termEntry(term));
    }
  }

  public void set(int entry, int component, double rate, double conductance) {
    values[size(components, entry) + component] = rate;
    values[size(components, entry) + components + component] = conductance;
  }

  public void attach(int entry, int sensed, int node) {
    values[size(components, entry + 1) - 2] = sensed;
    values[size(components, entry + 1) - 1] = node;
  }

  public void setTerm(int term, int node, int entry, double weight) {
    values[place(term)] = node;
    values[place(term) + 1] = entry;
    values[place(term) + 2] = weight;
  }
}
