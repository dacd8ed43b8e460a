package org.wellspring.scenario;

import java.time.LocalDateTime;
import java.util.List;
import org.wellspring.coupling.plan.CouplingSettings;
import org.wellspring.coupling.plan.Period;
import org.wellspring.exhibit.ResultUnits;
import org.wellspring.standalone.StandaloneModel;

/**
 * A case that is not a reservoir's run.
 *
 * @param periods those of a stepped model, with the user's caps on the steps; none for a study
 * @param vtk whether to write a series for ParaView
 */
public record Standalone(
    String name,
    String title,
    StandaloneModel model,
    List<Period> periods,
    CouplingSettings coupling,
    ResultUnits units,
    boolean vtk)
    implements Case {

  /** A stand-alone model has no calendar, but the summary has a column for one. */
  @Override
  public LocalDateTime start() {
    return LocalDateTime.of(2000, 1, 1, 0, 0);
  }

  @Override
  public ResultUnits resultUnits() {
    return units;
  }

  public Standalone withPeriods(List<Period> others) {
    return new Standalone(name, title, model, others, coupling, units, vtk);
  }
}
