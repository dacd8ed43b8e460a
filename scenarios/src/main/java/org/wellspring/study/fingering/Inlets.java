package org.wellspring.study.fingering;

import java.util.Comparator;
import java.util.List;
import org.wellspring.physics.boundary.Boundary;
import org.wellspring.physics.boundary.Condition;
import org.wellspring.physics.reservoir.Reservoir;
import org.wellspring.physics.well.Completion;
import org.wellspring.physics.well.Well;
import org.wellspring.physics.well.WellControl;
import org.wellspring.scenario.Scenario;

/** The boundaries and wells by which water enters. */
public record Inlets(List<Boundary> sides, List<Well> wells) {
  /**
   * A model's injectors and the sides with a rate inwards. Failing those, the side whose water
   * stands highest.
   */
  public static Inlets of(Scenario model) {
    List<Well> wells = model.wells().stream().filter(well -> cellsOf(well).length > 0).toList();
    List<Boundary> sides = model.boundaries().stream().filter(Inlets::feeds).toList();
    if (wells.isEmpty() && sides.isEmpty()) {
      sides =
          model.boundaries().stream()
              .filter(side -> side.at(0).holdsPressure())
              .max(Comparator.comparingDouble(side -> potential(model, side)))
              .stream()
              .toList();
    }
    return new Inlets(sides, wells);
  }

  /** The cells in which a well ever injects. */
  public static int[] cellsOf(Well well) {
    return well.settings().stream()
        .filter(setting -> setting.control() instanceof WellControl.Injector)
        .flatMap(setting -> setting.completions().stream())
        .mapToInt(Completion::sensed)
        .distinct()
        .toArray();
  }

  private static boolean feeds(Boundary side) {
    return side.settings().stream()
        .map(Boundary.Setting::condition)
        .anyMatch(
            held ->
                (held instanceof Condition.Rate total && total.rate() > 0)
                    || (held instanceof Condition.Flux even && even.flux() > 0));
  }

  private static double potential(Scenario model, Boundary side) {
    Boundary.Opening face = side.openings().get(0);
    Reservoir reservoir = model.reservoir();
    double weight = reservoir.gravity() * reservoir.fluid().of(face.cell()).waterDensity();
    return side.at(0) instanceof Condition.Pressure held
        ? held.pressure() - weight * held.datum()
        : ((Condition.Pressures) side.at(0)).atFaces().get(0) - weight * face.depth();
  }

  public boolean isEmpty() {
    return sides.isEmpty() && wells.isEmpty();
  }
}
