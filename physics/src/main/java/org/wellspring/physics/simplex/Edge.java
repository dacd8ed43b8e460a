package org.wellspring.physics.simplex;

/** Two vertices, in no order. */
record Edge(int low, int high) {
  static Edge of(int one, int other) {
    return new Edge(Math.min(one, other), Math.max(one, other));
  }
}
