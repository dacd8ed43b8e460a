package org.wellspring.scenario;

import java.time.LocalDateTime;
import java.util.List;
import org.wellspring.coupling.plan.CouplingSettings;
import org.wellspring.coupling.plan.Period;
import org.wellspring.physics.boundary.Boundary;
import org.wellspring.physics.fluid.Dissolution;
import org.wellspring.physics.geometry.CornerPoints;
import org.wellspring.physics.geometry.RockArrays;
import org.wellspring.physics.group.Groups;
import org.wellspring.physics.reservoir.Reservoir;
import org.wellspring.physics.reservoir.ReservoirState;
import org.wellspring.physics.well.Well;

/**
 * A case that is ready to run.
 *
 * @param name the stem of the result files
 * @param units the units of the results
 * @param initial the reservoir and its state at the start
 */
public record Scenario(
    String name,
    String title,
    UnitSystem units,
    LocalDateTime start,
    CornerPoints geometry,
    RockArrays rock,
    ReservoirState initial,
    List<Well> wells,
    Groups groups,
    Dissolution dissolution,
    List<Period> periods,
    OutputRequest output,
    CouplingSettings coupling,
    List<Extension> extensions,
    List<Boundary> boundaries) {

  public Reservoir reservoir() {
    return initial.reservoir();
  }

  public Scenario withCoupling(CouplingSettings settings) {
    return new Scenario(
        name,
        title,
        units,
        start,
        geometry,
        rock,
        initial,
        wells,
        groups,
        dissolution,
        periods,
        output,
        settings,
        extensions,
        boundaries);
  }

  public Scenario withOutput(OutputRequest request) {
    return new Scenario(
        name,
        title,
        units,
        start,
        geometry,
        rock,
        initial,
        wells,
        groups,
        dissolution,
        periods,
        request,
        coupling,
        extensions,
        boundaries);
  }
}
