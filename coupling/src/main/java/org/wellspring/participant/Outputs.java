package org.wellspring.participant;

/** Takes the values of a participant's output ports. */
public interface Outputs {
  /** Hands over an array for good: others read it by reference, so never change it again. */
  void put(String name, double[] values);
}
