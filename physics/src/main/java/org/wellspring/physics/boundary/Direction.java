package org.wellspring.physics.boundary;

/**
 * The two halves of a boundary. A source passes what it draws on to the cells that it feeds, as a
 * wellbore does, so a boundary that keeps the two apart is two sources.
 */
public enum Direction {
  IN,
  OUT;

  /** The name of the field that holds a {@link Passage}. */
  public String fieldOf(String boundary) {
    return (this == IN ? "boundary-inflow:" : "boundary-outflow:") + boundary;
  }
}
