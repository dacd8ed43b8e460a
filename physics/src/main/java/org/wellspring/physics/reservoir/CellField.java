package org.wellspring.physics.reservoir;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.wellspring.participant.GridView;
import org.wellspring.participant.Port;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.reservoir.Component;
import org.wellspring.reservoir.ReservoirPorts;

/** A field of the cells that {@link ReservoirPorts} offers, and how it follows from a state. */
public record CellField(Port.Input port, Function<ReservoirState, double[]> values) {
  /** Every such field of a fluid with so many components, except the pressure. */
  public static List<CellField> all(GridView grid, int components) {
    List<CellField> fields = new ArrayList<>();
    fields.add(flashed(ReservoirPorts.poreVolume(grid), cell -> cell.poreVolume));
    List<ToDoubleFunction<CellState>> saturations =
        List.of(
            cell -> cell.waterSaturation, cell -> cell.oilSaturation, cell -> cell.gasSaturation);
    for (int c = 0; c < components; c++) {
      Component component = Component.values()[c];
      Phase phase = Phase.values()[c];
      fields.add(flashed(ReservoirPorts.saturation(component, grid), saturations.get(c)));
      fields.add(
          new CellField(
              ReservoirPorts.amount(component, grid),
              state ->
                  IntStream.range(0, grid.cells())
                      .mapToDouble(cell -> state.amount(cell, phase))
                      .toArray()));
    }
    return fields;
  }

  private static CellField flashed(Port.Input port, ToDoubleFunction<CellState> property) {
    return new CellField(
        port,
        state -> {
          CellState cursor = state.cursor();
          double[] values = new double[port.size()];
          Arrays.setAll(values, cell -> property.applyAsDouble(state.read(cell, cursor)));
          return values;
        });
  }
}
