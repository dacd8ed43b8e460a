package org.wellspring.scenario;

/** Anything that can be checked and run. */
public sealed interface Case permits Scenario, Standalone {
  /** The stem of the result files. */
  String name();

  String title();
}
