package org.wellspring.results.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.wellspring.participant.Port;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.geometry.RockArrays;
import org.wellspring.physics.reservoir.CellState;
import org.wellspring.physics.reservoir.ReservoirState;
import org.wellspring.results.summary.Unit;
import org.wellspring.scenario.Quantity;
import org.wellspring.scenario.Scenario;
import org.wellspring.scenario.Si;

/** The properties that a run shows: the reservoir's in the case's units, a plug-in's in its own. */
public final class CellProperties {
  private static final List<Property> SATURATIONS =
      List.of(
          new Property("SWAT", "Water saturation", "", Property.Kind.SATURATION),
          new Property("SOIL", "Oil saturation", "", Property.Kind.SATURATION),
          new Property("SGAS", "Gas saturation", "", Property.Kind.SATURATION));

  /** The properties that never change. */
  public static final List<Property> ROCK =
      List.of(
          new Property("PORO", "Porosity", "", Property.Kind.ANY),
          new Property("NTG", "Net-to-gross", "", Property.Kind.ANY),
          new Property("PERMX", "Permeability x", "mD", Property.Kind.PERMEABILITY),
          new Property("PERMY", "Permeability y", "mD", Property.Kind.PERMEABILITY),
          new Property("PERMZ", "Permeability z", "mD", Property.Kind.PERMEABILITY));

  private final Scenario scenario;
  private final List<Port.Output> pluginFields;
  private final List<Phase> phases = new ArrayList<>();
  private final List<Property> changing = new ArrayList<>();

  public CellProperties(Scenario scenario, List<Port.Output> pluginFields) {
    this.scenario = scenario;
    this.pluginFields = pluginFields;
    changing.add(
        new Property(
            "PRESSURE", "Pressure", Unit.PRESSURE.label(scenario.units()), Property.Kind.ANY));
    for (Phase phase : Phase.values()) {
      if (scenario.reservoir().fluid().has(phase)) {
        phases.add(phase);
        changing.add(SATURATIONS.get(phase.ordinal()));
      }
    }
    for (Port.Output field : pluginFields) {
      String unit = field.unit().equals("1") ? "" : field.unit();
      changing.add(new Property(unused(field.name()), field.name(), unit, Property.Kind.ANY));
    }
  }

  private String unused(String name) {
    boolean taken =
        Stream.concat(ROCK.stream(), changing.stream())
            .anyMatch(other -> other.name().equals(name));
    return taken ? unused(name + "_") : name;
  }

  /** Pressure, the saturations and the plug-ins' fields. */
  public List<Property> changing() {
    return changing;
  }

  /** The values of {@link #changing} in some active cells; NaN where a plug-in has given none. */
  public double[][] changing(Frame frame, int[] cells) {
    double[][] values = new double[changing.size()][];
    double pressureUnit = Quantity.PRESSURE.unit(scenario.units());
    values[0] = gather(frame.state().pressure(), cells, pressureUnit);
    double[][] saturations = saturations(frame.state(), cells);
    int next = 1;
    for (Phase phase : phases) {
      values[next++] = saturations[phase.ordinal()];
    }
    for (Port.Output field : pluginFields) {
      double[] given = frame.fields().get(field.name());
      if (given == null) {
        given = new double[field.size()];
        Arrays.fill(given, Double.NaN);
      }
      values[next++] = gather(given, cells, 1);
    }
    return values;
  }

  /** The values of {@link #ROCK} in some active cells. */
  public double[][] rock(int[] cells) {
    int[] naturalIndex = scenario.reservoir().grid().naturalIndex();
    int[] naturals = new int[cells.length];
    for (int at = 0; at < cells.length; at++) {
      naturals[at] = naturalIndex[cells[at]];
    }
    RockArrays rock = scenario.rock();
    return new double[][] {
      gather(rock.porosity(), naturals, 1),
      gather(rock.netToGross(), naturals, 1),
      gather(rock.permX(), naturals, Si.MILLIDARCY),
      gather(rock.permY(), naturals, Si.MILLIDARCY),
      gather(rock.permZ(), naturals, Si.MILLIDARCY)
    };
  }

  private static double[][] saturations(ReservoirState state, int[] cells) {
    double[][] byPhase = new double[3][cells.length];
    CellState cursor = state.cursor();
    for (int at = 0; at < cells.length; at++) {
      state.read(cells[at], cursor);
      byPhase[0][at] = cursor.waterSaturation;
      byPhase[1][at] = cursor.oilSaturation;
      byPhase[2][at] = cursor.gasSaturation;
    }
    return byPhase;
  }

  private static double[] gather(double[] values, int[] indices, double unit) {
    double[] gathered = new double[indices.length];
    for (int at = 0; at < indices.length; at++) {
      gathered[at] = values[indices[at]] / unit;
    }
    return gathered;
  }
}
