package org.wellspring.actors.coordinator;

/** Why a run ended, where fresh participants might get further. */
public enum Fault {
  /** A participant threw. */
  CRASH,

  /** A node, or a message between nodes, was lost. */
  LOSS
}
