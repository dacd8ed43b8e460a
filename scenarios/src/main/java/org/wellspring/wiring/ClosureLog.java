package org.wellspring.wiring;

import java.util.Locale;
import java.util.function.Consumer;
import org.slf4j.LoggerFactory;
import org.wellspring.physics.grid.Grid;
import org.wellspring.physics.well.Closure;
import org.wellspring.scenario.Quantity;
import org.wellspring.scenario.Scenario;

/** Tells the log what a well has closed at an economic limit. */
public record ClosureLog(Scenario scenario, String well) implements Consumer<Closure> {
  @Override
  public void accept(Closure closure) {
    Grid grid = scenario.reservoir().grid();
    String what =
        closure.cell() == Closure.WHOLE_WELL
            ? "is closed"
            : "closes its connection to cell "
                + grid.dimensions().label(grid.naturalIndex()[closure.cell()]);
    double time = closure.time() / Quantity.TIME.unit(scenario.units());
    LoggerFactory.getLogger(ClosureLog.class)
        .warn(
            String.format(
                Locale.ROOT, "well %s %s at time %.6g: %s", well, what, time, closure.cause()));
  }
}
