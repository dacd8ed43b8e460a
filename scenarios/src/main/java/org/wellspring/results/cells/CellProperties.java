package org.wellspring.results.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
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

  private static final List<String> CONTINUA = List.of("Matrix", "Fractures");

  private static final List<Property> ROCK =
      List.of(
          new Property("PORO", "Porosity", "", Property.Kind.ANY),
          new Property("NTG", "Net-to-gross", "", Property.Kind.ANY),
          new Property("PERMX", "Permeability x", "mD", Property.Kind.PERMEABILITY),
          new Property("PERMY", "Permeability y", "mD", Property.Kind.PERMEABILITY),
          new Property("PERMZ", "Permeability z", "mD", Property.Kind.PERMEABILITY));

  private final Scenario scenario;
  private final Sites sites;
  private final Transfers transfers;
  private final List<Port.Output> pluginFields;
  private final List<Phase> phases = new ArrayList<>();
  private final List<Property> changing = new ArrayList<>();

  public CellProperties(Scenario scenario, List<Port.Output> pluginFields) {
    this.scenario = scenario;
    this.pluginFields = pluginFields;
    sites = Sites.of(scenario.reservoir().grid());
    transfers = new Transfers(scenario);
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

  /**
   * The transfer, if the rock is fractured; then pressure, the saturations and the plug-ins'
   * fields.
   */
  public List<Property> changing() {
    return Stream.concat(transfers.properties().stream(), inEachContinuum(changing).stream())
        .toList();
  }

  /** The values of {@link #changing} in some places; NaN where there is none. */
  public double[][] changing(Frame frame, int[] places) {
    List<double[]> values = transfers.values(frame, sites, places);
    values.addAll(inEachContinuum(places, cells -> changingIn(frame, cells)));
    return values.toArray(new double[0][]);
  }

  /** The properties that never change. */
  public List<Property> rock() {
    return inEachContinuum(ROCK);
  }

  /** The values of {@link #rock} in some places. */
  public double[][] rock(int[] places) {
    return inEachContinuum(places, this::rockIn).toArray(new double[0][]);
  }

  private List<Property> inEachContinuum(List<Property> properties) {
    return sites.grid().continua().isDual()
        ? properties.stream().flatMap(property -> CONTINUA.stream().map(property::in)).toList()
        : properties;
  }

  private List<double[]> inEachContinuum(int[] places, Function<int[], double[][]> ofCells) {
    List<double[][]> byContinuum = new ArrayList<>();
    for (int continuum = 0; continuum < (sites.grid().continua().isDual() ? 2 : 1); continuum++) {
      int[] cells = new int[places.length];
      for (int at = 0; at < cells.length; at++) {
        cells[at] = sites.cell(places[at], continuum);
      }
      byContinuum.add(ofCells.apply(cells));
    }
    List<double[]> values = new ArrayList<>();
    for (int property = 0; property < byContinuum.get(0).length; property++) {
      for (double[][] own : byContinuum) {
        values.add(own[property]);
      }
    }
    return values;
  }

  /** A cell of -1 gets NaN, here and below. */
  private double[][] changingIn(Frame frame, int[] cells) {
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

  private double[][] rockIn(int[] cells) {
    int[] naturalIndex = scenario.reservoir().grid().naturalIndex();
    int[] naturals = new int[cells.length];
    for (int at = 0; at < cells.length; at++) {
      naturals[at] = cells[at] < 0 ? -1 : naturalIndex[cells[at]];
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
      boolean active = cells[at] >= 0;
      if (active) {
        state.read(cells[at], cursor);
      }
      byPhase[0][at] = active ? cursor.waterSaturation : Double.NaN;
      byPhase[1][at] = active ? cursor.oilSaturation : Double.NaN;
      byPhase[2][at] = active ? cursor.gasSaturation : Double.NaN;
    }
    return byPhase;
  }

  private static double[] gather(double[] values, int[] indices, double unit) {
    double[] gathered = new double[indices.length];
    for (int at = 0; at < indices.length; at++) {
      gathered[at] = indices[at] < 0 ? Double.NaN : values[indices[at]] / unit;
    }
    return gathered;
  }
}
