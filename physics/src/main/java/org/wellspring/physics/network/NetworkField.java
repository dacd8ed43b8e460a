package org.wellspring.physics.network;

import java.util.Locale;
import org.wellspring.participant.Port;

/** The ports of the network and of its matrix. Amounts count from the start of the run. */
public enum NetworkField {
  /** What each piece gives to the matrix. */
  SOURCE("kg/s"),
  /** The free and bound solute in each piece. */
  CARRIED("kg/m3"),
  /** The total concentration at each outlet, as a mean over the step. */
  OUTLET("kg/m3"),
  /** The amount that has come in, and the amount that has gone out. */
  PASSED("kg"),
  /** The matrix's concentration at the wall of each piece. */
  WALL("kg/m3"),
  /** The wall's concentration at no source, by the linearised response. */
  WALL_AT_REST("kg/m3"),
  /** By rows, how each wall's concentration rises with each source if the uptake is held. */
  RESISTANCE("s/m3"),
  /** The vector v for which the uptake's answer takes v vᵀ from the resistance. */
  RELIEF("(s/m3)^(1/2)"),
  /** The concentration in each cell of the matrix. */
  CELLS("kg/m3"),
  /** The amount that the matrix has taken up. */
  CONSUMED("kg");

  private final String unit;

  NetworkField(String unit) {
    this.unit = unit;
  }

  public String port() {
    return "network." + name().toLowerCase(Locale.ROOT);
  }

  Port output(int size) {
    return new Port.Output(port(), unit, size);
  }

  Port input(int size) {
    return new Port.Input(port(), unit, size);
  }
}
