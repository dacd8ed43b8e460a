package org.wellspring.reservoir;

import org.wellspring.participant.GridView;
import org.wellspring.participant.Port;

/**
 * Ports to the reservoir's fields. Cell values are those at the end of the step, and rates are
 * means over it, so that an amount changes by exactly the step times its net inflow. Those of gas
 * exist only in a case with gas.
 */
public final class ReservoirPorts {
  /** What every well and boundary does to its cells; read the parts with {@link SourceRates}. */
  public static final Port.Collector SOURCES = new Port.Collector("source-rates", "sm3/s");

  private ReservoirPorts() {}

  /** The oil pressure; without oil, that of gas, or else of water. */
  public static Port.Input pressure(GridView grid) {
    return new Port.Input("pressure", "Pa", grid.cells());
  }

  public static Port.Input poreVolume(GridView grid) {
    return new Port.Input("pore-volume", "m3", grid.cells());
  }

  public static Port.Input saturation(Component phase, GridView grid) {
    return new Port.Input(phase.label() + "-saturation", "1", grid.cells());
  }

  /** The surface volume in each cell. */
  public static Port.Input amount(Component component, GridView grid) {
    return new Port.Input(component.label() + "-amount", "sm3", grid.cells());
  }

  /** The surface rate through each connection, from its first cell to its second. */
  public static Port.Input flux(Component component, GridView grid) {
    return new Port.Input(component.label() + "-flux", "sm3/s", grid.connections());
  }

  /**
   * Multiplies a phase's viscosity in each cell. The participant that writes it is iterated with
   * the flow, and gives its first values in {@code begin}.
   */
  public static Port.Output viscosityFactor(Component phase, GridView grid) {
    return new Port.Output(phase.label() + "-viscosity-factor", "1", grid.cells());
  }
}
