package org.wellspring.physics.fluid;

/**
 * A phase, and the component that it is at surface conditions. Arrays are indexed in this order.
 */
public enum Phase {
  WATER,
  OIL,
  GAS
}
