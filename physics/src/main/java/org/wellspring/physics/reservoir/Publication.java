package org.wellspring.physics.reservoir;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wellspring.participant.GridView;
import org.wellspring.participant.Outputs;
import org.wellspring.participant.Port;
import org.wellspring.reservoir.Component;
import org.wellspring.reservoir.ReservoirPorts;

/** The transport's results in the form that other participants read, for those that any reads. */
public final class Publication {

  private final List<CellField> cellFields;
  private final Map<Component, Port.Input> fluxes;

  private Publication(List<CellField> cellFields, Map<Component, Port.Input> fluxes) {
    this.cellFields = cellFields;
    this.fluxes = fluxes;
  }

  public static Publication of(Domain domain) {
    int components = domain.components();
    Attachments attachments = domain.attachments();
    GridView grid = Attachments.sizesOf(domain.grid());
    Map<Component, Port.Input> fluxes = new EnumMap<>(Component.class);
    for (Component component : Arrays.copyOf(Component.values(), components)) {
      Port.Input port = ReservoirPorts.flux(component, grid);
      if (attachments.read().contains(port.name())) {
        fluxes.put(component, port);
      }
    }
    return new Publication(
        CellField.all(grid, components).stream()
            .filter(field -> attachments.read().contains(field.port().name()))
            .toList(),
        fluxes);
  }

  public List<Port> ports() {
    return Stream.concat(cellFields.stream().map(CellField::port), fluxes.values().stream())
        .<Port>map(port -> new Port.Output(port.name(), port.unit(), port.size()))
        .toList();
  }

  /** Writes a state, and the surface rates of each connection; as a step begins, there are none. */
  public void write(ReservoirState state, double @Nullable [] rates, Outputs out) {
    int components = state.reservoir().fluid().components();
    for (CellField field : cellFields) {
      out.put(field.port().name(), field.values().apply(state));
    }
    fluxes.forEach(
        (component, port) -> {
          double[] flux = new double[port.size()];
          for (int face = 0; rates != null && face < flux.length; face++) {
            flux[face] = rates[components * face + component.ordinal()];
          }
          out.put(port.name(), flux);
        });
  }
}
