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
 * @param start that of the reservoir, in a study of one
 */
public record Standalone(
    String name,
    String title,
    StandaloneModel model,
    List<Period> periods,
    CouplingSettings coupling,
    ResultUnits units,
    boolean vtk,
    LocalDateTime start)
    implements Case {
  /** A model without a calendar. The summary has a column for one all the same. */
  public Standalone(
      String name,
      String title,
      StandaloneModel model,
      List<Period> periods,
      CouplingSettings coupling,
      ResultUnits units,
      boolean vtk) {
    this(name, title, model, periods, coupling, units, vtk, LocalDateTime.of(2000, 1, 1, 0, 0));
  }

  @Override
  public ResultUnits resultUnits() {
    return units;
  }

  public Standalone withPeriods(List<Period> others) {
    return new Standalone(name, title, model, others, coupling, units, vtk, start);
  }
}
