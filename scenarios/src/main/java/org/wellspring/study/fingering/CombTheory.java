package org.wellspring.study.fingering;

import java.util.Arrays;
import java.util.Optional;
import org.wellspring.physics.boundary.Boundary;
import org.wellspring.physics.boundary.Condition;
import org.wellspring.physics.fluid.Flash;
import org.wellspring.physics.geometry.Axis;
import org.wellspring.physics.geometry.RockArrays;
import org.wellspring.physics.grid.Dimensions;
import org.wellspring.physics.reservoir.Reservoir;
import org.wellspring.scenario.Scenario;

/**
 * The tips of a comb, if the flow runs straight along its fingers and gaps and they stay as wide as
 * each other (Glimm, Marchesin and McBryan 1981): (b - a y) dy/dt = g.
 *
 * @param start y at first, in m
 * @param end where the grid ends, in m
 * @param a the mean mobility of fingers and gaps over that ahead, less one; 0 at a fixed rate
 * @param g in m2/s
 */
record CombTheory(double start, double end, double a, double g) {
  /** Present for level, uniform rock between two whole sides with steady conditions. */
  static Optional<CombTheory> of(
      Scenario model, Boundary inlet, FrontalStability front, double start, double end) {
    Optional<Boundary> outlet =
        model.boundaries().stream()
            .filter(
                side -> side.side() != inlet.side() && side.side().axis() == inlet.side().axis())
            .findFirst();
    if (outlet.isEmpty() || !isPlain(model, inlet)) {
      return Optional.empty();
    }
    double behind = front.mobility(front.behind());
    double ahead = front.mobility(front.initial());
    double mean = 0.5 * (behind + ahead);
    RockArrays rock = model.rock();
    double pace = behind * front.shock().leftSpeed() / rock.porosity()[0];
    if (inlet.at(0) instanceof Condition.Pressure in
        && outlet.get().at(0) instanceof Condition.Pressure out
        && (in.datum() == out.datum() || model.reservoir().gravity() == 0)) {
      double drive = rock.permeability(inlet.side().axis())[0] * (in.pressure() - out.pressure());
      return Optional.of(new CombTheory(start, end, mean / ahead - 1, pace * drive));
    }
    double area = inlet.openings().stream().mapToDouble(Boundary.Opening::area).sum();
    double flux =
        inlet.at(0) instanceof Condition.Rate total
            ? total.rate() / area
            : inlet.at(0) instanceof Condition.Flux even ? even.flux() : 0;
    Flash phases = model.initial().read(front.cell(), model.initial().cursor()).flash;
    double water = inlet.waterShare();
    double velocity = flux / (water * phases.water.shrinkage + (1 - water) * phases.oil.shrinkage);
    return flux > 0
        ? Optional.of(new CombTheory(start, end, 0, pace * velocity / mean * end))
        : Optional.empty();
  }

  private static boolean isPlain(Scenario model, Boundary inlet) {
    Reservoir reservoir = model.reservoir();
    Dimensions box = reservoir.grid().dimensions();
    Axis axis = inlet.side().axis();
    int faces = box.size() / new int[] {box.nx(), box.ny(), box.nz()}[axis.ordinal()];
    return model.wells().isEmpty()
        && model.boundaries().size() == 2
        && model.boundaries().stream()
            .allMatch(side -> side.settings().size() == 1 && side.openings().size() == faces)
        && reservoir.grid().cellCount() == box.size()
        && isUniform(model.rock().porosity())
        && isUniform(model.rock().permeability(axis))
        && (reservoir.gravity() == 0 || box.nz() == 1)
        && !reservoir.curves().hasCapillarity();
  }

  private static boolean isUniform(double[] values) {
    return Arrays.stream(values).allMatch(value -> value == values[0]);
  }

  /** In m, at some seconds from the start. */
  double tip(double time) {
    double resistance = (1 + a) * end - a * start;
    double root = Math.sqrt(Math.max(0, resistance * resistance - 2 * a * g * time));
    return Math.min(end, start + 2 * g * time / (resistance + root));
  }
}
