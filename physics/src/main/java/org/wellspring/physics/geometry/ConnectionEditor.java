package org.wellspring.physics.geometry;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.wellspring.physics.grid.Connections;
import org.wellspring.physics.grid.Grid;

/**
 * Changes, adds and removes the connections of a grid. Cells are named in natural order. The
 * connection of a matrix cell to its fracture stays as it is.
 */
public final class ConnectionEditor {
  /** Gives a connection its next transmissibility; zero removes it. */
  @FunctionalInterface
  public interface Rule {
    double apply(int low, int high, double transmissibility);
  }

  private final Grid grid;
  private final double[] values;
  // Keyed by low * cells + high.
  private final Map<Long, Double> added = new TreeMap<>();

  public ConnectionEditor(Grid grid) {
    this.grid = grid;
    values = grid.connections().transmissibility().clone();
  }

  public boolean isActive(int cell) {
    return grid.activeIndex()[cell] >= 0;
  }

  /** Whether two cells belong to one continuum, and fluid moves through it from cell to cell. */
  public boolean canConnect(int one, int other) {
    int places = grid.dimensions().size() / 2;
    return switch (grid.continua()) {
      case SINGLE -> true;
      case DUAL_POROSITY -> one >= places && other >= places;
      case DUAL_PERMEABILITY -> (one < places) == (other < places);
    };
  }

  /** The transmissibility between two cells in m3; zero if they are not connected. */
  public double get(int one, int other) {
    int at = find(one, other);
    return at >= 0 ? values[at] : added.getOrDefault(key(one, other), 0.0);
  }

  /** Sets the transmissibility between two different active cells that {@link #canConnect}. */
  public void set(int one, int other, double transmissibility) {
    if (!canConnect(one, other)) {
      throw new IllegalArgumentException(
          "cells "
              + grid.dimensions().label(one)
              + " and "
              + grid.dimensions().label(other)
              + " cannot be connected");
    }
    int at = find(one, other);
    if (at >= 0) {
      values[at] = transmissibility;
    } else if (transmissibility > 0) {
      added.put(key(one, other), transmissibility);
    } else {
      added.remove(key(one, other));
    }
  }

  public void applyToAll(Rule rule) {
    applyBelow(Double.POSITIVE_INFINITY, rule);
  }

  /** The same for the connections whose transmissibility is below a limit. */
  public void applyBelow(double limit, Rule rule) {

    int[] natural = grid.naturalIndex();
    Connections built = grid.connections();
    for (int at = 0; at < values.length; at++) {
      if (values[at] >= limit) {
        continue;
      }
      int one = natural[built.first()[at]];
      int other = natural[built.second()[at]];
      if (canConnect(one, other)) {
        values[at] = rule.apply(Math.min(one, other), Math.max(one, other), values[at]);
      }
    }
    added.replaceAll(
        (key, value) -> value >= limit ? value : rule.apply(low(key), high(key), value));
  }

  /** The grid with the connections as they now stand. */
  public Grid grid() {
    Connections built = grid.connections();
    if (added.isEmpty() && Arrays.equals(values, built.transmissibility())) {
      return grid;
    }
    ConnectionList kept = new ConnectionList(values.length + added.size());
    applyToAll(
        (low, high, value) -> {
          if (value > 0) {
            kept.add(low, high, value);
          }
          return value;
        });
    for (int matrix : grid.blocks().matrix()) {
      kept.add(grid.naturalIndex()[matrix], grid.naturalIndex()[matrix + 1], 0);
    }
    Connections connections = kept.renumbered(grid.activeIndex(), grid.cellCount());
    return new Grid(
        grid.dimensions(),
        grid.naturalIndex(),
        grid.activeIndex(),
        grid.depth(),
        grid.poreVolume(),
        connections,
        grid.continua(),
        BlockPairs.relocated(grid.blocks(), connections));
  }

  private int find(int one, int other) {
    return grid.connections().find(grid.activeIndex()[one], grid.activeIndex()[other]);
  }

  private long key(int one, int other) {
    return (long) Math.min(one, other) * grid.dimensions().size() + Math.max(one, other);
  }

  private int low(long key) {
    return (int) (key / grid.dimensions().size());
  }

  private int high(long key) {
    return (int) (key % grid.dimensions().size());
  }
}
