package org.wellspring.scenario;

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
    implements Case {}
