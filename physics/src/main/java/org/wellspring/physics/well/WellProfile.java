package org.wellspring.physics.well;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The inside of a well at the end of a step, in SI. Rates are the surface rates of water, oil and
 * gas while the well works, positive toward the wellhead. Both lists are empty for a shut well.
 *
 * @param inflows one for each open piece, in the order of the completions
 * @param nodes one for each segment, in their order; none while the well is stopped and allows no
 *     cross-flow
 */
public record WellProfile(List<Inflow> inflows, List<Node> nodes) {
  public static final WellProfile NONE = new WellProfile(List.of(), List.of());
  private static final int INFLOW_SIZE = 6;
  private static final int NODE_SIZE = 4;

  /**
   * What enters a piece of the well.
   *
   * @param completion the index of the first of its completions, in the setting that the schedule
   *     gives
   * @param pressure in the well, at the completion's depth
   * @param rockPressure that of the sensed cell
   */
  public record Inflow(int completion, double pressure, double rockPressure, double[] rates) {}

  /** A segment's pressure, and what it passes to its outlet. */
  public record Node(double pressure, double[] rates) {}

  /** The name of the field in which a well publishes its profile. */
  public static String fieldOf(String well) {
    return "profile/" + well;
  }

  /** Reads that field. */
  public static WellProfile of(double[] field) {
    List<Inflow> inflows = new ArrayList<>();
    List<Node> nodes = new ArrayList<>();
    int at = 1;
    for (; inflows.size() < field[0]; at += INFLOW_SIZE) {
      inflows.add(
          new Inflow(
              (int) field[at],
              field[at + 1],
              field[at + 2],
              Arrays.copyOfRange(field, at + 3, at + INFLOW_SIZE)));
    }
    for (; at < field.length; at += NODE_SIZE) {
      nodes.add(new Node(field[at], Arrays.copyOfRange(field, at + 1, at + NODE_SIZE)));
    }
    return new WellProfile(inflows, nodes);
  }

  /** Writes that field. */
  public double[] toField() {
    double[] field = new double[1 + INFLOW_SIZE * inflows.size() + NODE_SIZE * nodes.size()];
    field[0] = inflows.size();
    int at = 1;
    for (Inflow inflow : inflows) {
      field[at] = inflow.completion;
      field[at + 1] = inflow.pressure;
      field[at + 2] = inflow.rockPressure;
      System.arraycopy(inflow.rates, 0, field, at + 3, 3);
      at += INFLOW_SIZE;
    }
    for (Node node : nodes) {
      field[at] = node.pressure;
      System.arraycopy(node.rates, 0, field, at + 1, 3);
      at += NODE_SIZE;
    }
    return field;
  }
}
