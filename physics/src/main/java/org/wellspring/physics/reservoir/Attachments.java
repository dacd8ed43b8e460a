package org.wellspring.physics.reservoir;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.wellspring.participant.Boxes;
import org.wellspring.participant.GridView;
import org.wellspring.participant.Inputs;
import org.wellspring.participant.Port;
import org.wellspring.physics.grid.Connections;
import org.wellspring.physics.grid.Grid;
import org.wellspring.reservoir.Component;
import org.wellspring.reservoir.ReservoirPorts;

/**
 * How other participants are attached to the flow. It publishes only what one of them reads.
 *
 * @param read the names of the fields that they read
 * @param scaled the phases whose viscosity one of them multiplies, in order
 */
public record Attachments(Set<String> read, List<Component> scaled) {
  public static final Attachments NONE = new Attachments(Set.of(), List.of());

  // A port's name and unit do not depend on the grid.
  private static final GridView NO_GRID =
      new GridView(
          new Boxes(new double[0], new double[0]),
          new double[0],
          new int[0],
          new int[0],
          new double[0]);

  /** A view that serves only to give ports the sizes of a grid. */
  public static GridView sizesOf(Grid grid) {
    Connections faces = grid.connections();
    return new GridView(
        NO_GRID.boxes(),
        grid.poreVolume(),
        faces.first(),
        faces.second(),
        faces.transmissibility());
  }

  /** What the ports of other participants ask of a fluid with so many components. */
  public static Attachments of(List<Port> ports, int components) {
    Set<String> read = new TreeSet<>();
    Set<String> written = new TreeSet<>();
    for (Port port : ports) {
      (port instanceof Port.Output || port instanceof Port.Contribution ? written : read)
          .add(port.name());
    }
    List<Component> scaled = new ArrayList<>();
    for (Component phase : Component.values()) {
      if (phase.ordinal() < components && written.contains(viscosityField(phase))) {
        scaled.add(phase);
      }
    }
    return new Attachments(read, scaled);
  }

  public static String viscosityField(Component phase) {
    return ReservoirPorts.viscosityFactor(phase, NO_GRID).name();
  }

  /** The ports through which a participant reads the viscosity factors of all cells. */
  public List<Port> viscosityPorts(int cells) {
    List<Port> ports = new ArrayList<>();
    for (Component phase : scaled) {
      ports.add(new Port.Input(viscosityField(phase), "1", cells));
    }
    return ports;
  }

  /** The same for some cells alone. */
  public List<Port> viscosityPorts(int cells, int[] entries) {
    List<Port> ports = new ArrayList<>();
    for (Component phase : scaled) {
      ports.add(new Port.Sample(viscosityField(phase), "1", cells, 1, entries));
    }
    return ports;
  }

  /** What those ports hold. */
  public ViscosityFactors viscosities(Inputs in) {
    if (scaled.isEmpty()) {
      return ViscosityFactors.NONE;
    }
    double[][] factors = {{}, {}, {}};
    for (Component phase : scaled) {
      factors[phase.ordinal()] = in.get(viscosityField(phase));
    }
    return new ViscosityFactors(factors[0], factors[1], factors[2]);
  }
}
