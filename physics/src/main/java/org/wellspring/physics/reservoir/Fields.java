package org.wellspring.physics.reservoir;

import java.util.List;
import org.wellspring.participant.Port;

/** The names of the fields that the reservoir's participants exchange. */
public final class Fields {
  /** {@link ReservoirState#pressure}, in Pa. */
  public static final String PRESSURE = "pressure";

  /** The flow of all phases through each connection, from first to second, in m3/s. */
  public static final String TOTAL_FLUX = "total-flux";

  /** {@link ReservoirState#amounts}, in sm3. */
  public static final String AMOUNTS = "amounts";

  /**
   * The amounts from which mobilities are taken. They match {@link #AMOUNTS} within the tolerance
   * of a cell, but are free of the noise that booking stiff fluxes leaves in those.
   */
  public static final String ITERATE = "amounts-iterate";

  /** {@link ReservoirState#rsLimit}, in sm3/sm3; only in cases with gas. */
  public static final String RS_LIMIT = "rs-limit";

  /** The amounts as the step starts. */
  public static final String START_AMOUNTS = "start-amounts";

  /** Surface volumes of the components in a reservoir volume drawn from each cell, in sm3/m3. */
  public static final String OUTFLOW_CONTENT = "outflow-content";

  /** Pressure, Rs and Rv averaged over the hydrocarbon pore volume, in SI. */
  public static final String MEAN_STATE = "mean-state";

  /** Contributions laid out by {@link SourceResponse}, in SI. */
  public static final String SOURCE_RESPONSE = "source-response";

  /** Contributions laid out by {@link SourceFlow}, in SI. */
  public static final String SOURCE_FLOW = "source-flow";

  /** Laid out by {@link ExchangeResponse}, in SI. */
  public static final String EXCHANGE_RESPONSE = "exchange-response";

  /** Laid out by {@link ExchangeDrive}, in SI. */
  public static final String EXCHANGE_DRIVE = "exchange-drive";

  /** The transport's answer to that drive, laid out as {@link #TRANSFER_RATE}. */
  public static final String EXCHANGE_FLOW = "exchange-flow";

  /** The surface rate of each component from matrix to fracture in each pair, in sm3/s. */
  public static final String TRANSFER_RATE = "transfer-rate";

  /** The same, summed over time, in sm3. */
  public static final String TRANSFER_TOTAL = "transfer-total";

  /** Before a boundary's name: the drop (Pa) and the conductance (m3/s/Pa) of each of its faces. */
  public static final String OUTER_LAW = "boundary-law:";

  /** Before a boundary's name: what multi-point fluxes add to the drop of each face, in Pa. */
  public static final String OUTER_SHIFT = "boundary-shift:";

  /** The drops of all boundaries' faces at the new pressure, in Pa; with multi-point fluxes. */
  public static final String OUTER_DROP = "boundary-drop";

  private Fields() {}

  /** What every transport reads and writes. */
  public static List<Port> transportPorts(Domain domain) {
    int amounts = domain.components() * domain.cells();
    return List.of(
        new Port.Input(PRESSURE, "Pa", domain.cells()),
        new Port.Input(TOTAL_FLUX, "m3/s", domain.faces()),
        new Port.Collector(SOURCE_FLOW, "SI"),
        new Port.Output(AMOUNTS, "sm3", amounts),
        new Port.Output(ITERATE, "sm3", amounts),
        new Port.Output(START_AMOUNTS, "sm3", amounts),
        new Port.Output(OUTFLOW_CONTENT, "sm3/m3", amounts),
        new Port.Output(MEAN_STATE, "SI", 3));
  }
}
