package org.wellspring.scenario;

import java.time.LocalDateTime;
import java.util.List;
import org.wellspring.coupling.plan.Period;
import org.wellspring.exhibit.ResultUnits;

/** Anything that can be checked and run. */
public sealed interface Case permits Scenario, Standalone {
  /** The stem of the result files. */
  String name();

  String title();

  /** The date at time zero. */
  LocalDateTime start();

  /** The spans between report times; none for a study. */
  List<Period> periods();

  /** The units of time and length in the results. */
  ResultUnits resultUnits();
}
