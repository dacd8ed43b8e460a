package org.example.heat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wellspring.participant.GridView;
import org.wellspring.participant.Parameters;
import org.wellspring.participant.Port;
import org.wellspring.participant.Setup;
import org.wellspring.reservoir.Component;
import org.wellspring.reservoir.ReservoirPorts;

/** How the rock and the fluids store and conduct heat, and how viscosities follow temperature. */
final class Materials {
  /** The components that the case has. */
  final List<Component> fluids = new ArrayList<>();

  final double initialTemperature;
  final double conductivity;
  private final Parameters given;
  private final double[] rock;

  Materials(Setup setup) {
    given = setup.parameters();
    initialTemperature = given.number("initial");
    conductivity = given.number("conductivity");
    GridView grid = setup.grid();
    double[] pores = setup.initial(ReservoirPorts.poreVolume(grid).name());
    double perVolume = given.number("rock-heat-capacity");
    rock = new double[grid.cells()];
    Arrays.setAll(rock, cell -> perVolume * Math.max(0, grid.bulkVolume()[cell] - pores[cell]));
    for (Component fluid : Component.values()) {
      if (offers(setup, ReservoirPorts.amount(fluid, grid))) {
        fluids.add(fluid);
      }
    }
  }

  private static boolean offers(Setup setup, Port port) {
    try {
      return setup.initial(port.name()).length > 0;
    } catch (IllegalArgumentException absent) {
      return false;
    }
  }

  /** In J/K for each surface m3. */
  double capacityOf(Component fluid) {
    return given.number(fluid.label() + "-heat-capacity");
  }

  /** Of each cell, in J/K, from the amounts of the {@link #fluids}. */
  double[] capacities(List<double[]> amounts) {
    double[] capacities = rock.clone();
    for (int index = 0; index < fluids.size(); index++) {
      double each = capacityOf(fluids.get(index));
      double[] amount = amounts.get(index);
      Arrays.setAll(capacities, cell -> capacities[cell] + each * amount[cell]);
    }
    return capacities;
  }

  /** Andrade's law: μ(T) / μ(T0) = exp(B (1 / T - 1 / T0)). */
  double[] viscosityFactors(Component liquid, double[] temperature) {
    double activation = given.number(liquid.label() + "-activation");
    return Arrays.stream(temperature)
        .map(kelvin -> Math.exp(activation * (1 / kelvin - 1 / initialTemperature)))
        .toArray();
  }
}
