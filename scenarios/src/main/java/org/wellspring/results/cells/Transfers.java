package org.wellspring.results.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.reservoir.Fields;
import org.wellspring.results.summary.Unit;
import org.wellspring.scenario.Quantity;
import org.wellspring.scenario.Scenario;

/** The rate and the total of each component that passes from matrix to fractures in each place. */
record Transfers(Scenario scenario) {
  private List<Phase> components() {
    boolean dual = scenario.reservoir().grid().continua().isDual();
    return Stream.of(Phase.OIL, Phase.WATER, Phase.GAS)
        .filter(phase -> dual && scenario.reservoir().fluid().has(phase))
        .toList();
  }

  List<Property> properties() {
    List<Property> properties = new ArrayList<>();
    for (Phase phase : components()) {
      String stem = phase.name().charAt(0) + phase.name().substring(1).toLowerCase(Locale.ROOT);
      boolean gas = phase == Phase.GAS;
      properties.add(
          property(
              phase + "_TRANSFER_TOTAL",
              stem + " total",
              gas ? Unit.GAS_VOLUME : Unit.LIQUID_VOLUME));
      properties.add(
          property(
              phase + "_TRANSFER_RATE", stem + " rate", gas ? Unit.GAS_RATE : Unit.LIQUID_RATE));
    }
    return properties;
  }

  private Property property(String name, String label, Unit unit) {
    return new Property(
        name,
        label,
        unit.label(scenario.units()),
        Property.Kind.ANY,
        "Transfer from matrix to fractures");
  }

  /** The values of {@link #properties} in some places; NaN where a continuum is inactive. */
  List<double[]> values(Frame frame, Sites sites, int[] places) {
    List<double[]> values = new ArrayList<>();
    for (Phase phase : components()) {
      int[] pairs = Arrays.stream(places).map(sites::pair).toArray();
      boolean gas = phase == Phase.GAS;
      values.add(
          gather(
              frame.fields().get(Fields.TRANSFER_TOTAL),
              phase,
              pairs,
              gas ? Quantity.GAS_VOLUME : Quantity.LIQUID_VOLUME));
      values.add(
          gather(
              frame.fields().get(Fields.TRANSFER_RATE),
              phase,
              pairs,
              gas ? Quantity.GAS_RATE : Quantity.LIQUID_RATE));
    }
    return values;
  }

  /** There is no field at the start, when nothing has passed. */
  private double[] gather(
      double @Nullable [] field, Phase component, int[] pairs, Quantity quantity) {
    int width = scenario.reservoir().fluid().components();
    double unit = quantity.unit(scenario.units());
    return Arrays.stream(pairs)
        .mapToDouble(
            pair ->
                pair < 0
                    ? Double.NaN
                    : field == null ? 0 : field[width * pair + component.ordinal()] / unit)
        .toArray();
  }
}
