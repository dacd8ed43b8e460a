package org.wellspring.physics.boundary;

import java.util.List;
import org.wellspring.physics.geometry.Face;

/**
 * An open side of the grid and its history: each setting holds until the next, the first from the
 * start. What flows out is what its cells hold.
 *
 * @param openings in ascending order of their cells
 * @param waterShare of the reservoir volume that flows in; the rest is oil without gas
 */
public record Boundary(
    String name, Face side, List<Opening> openings, List<Setting> settings, double waterShare) {
  /** A boundary that lets water in. */
  public Boundary(String name, Face side, List<Opening> openings, List<Setting> settings) {
    this(name, side, openings, settings, 1);
  }

  public Boundary withWaterShare(double share) {
    return new Boundary(name, side, openings, settings, share);
  }

  /**
   * One cell's outer face.
   *
   * @param transmissibility from the cell's centre to the face, in m3
   * @param area in m2
   * @param depth of the face's middle, in m
   */
  public record Opening(int cell, double transmissibility, double area, double depth) {}

  /** A condition, and the seconds from the start at which it takes over. */
  public record Setting(double from, Condition condition) {}

  /** The cell of each opening. */
  public int[] cells() {
    return openings.stream().mapToInt(Opening::cell).toArray();
  }

  /** The condition in force during a step that starts at a time. */
  public Condition at(double time) {
    Setting current = settings.get(0);
    for (Setting setting : settings) {
      current = setting.from() <= time ? setting : current;
    }
    return current.condition();
  }
}
