package org.wellspring.physics.soil;

/**
 * A medium that stays saturated at any head: V = porosity + specificStorage psi, and K is constant.
 */
public record LinearMedium(double porosity, double specificStorage, double conductivity)
    implements Medium {
  @Override
  public void evaluate(double psi, MediumValues out) {
    out.content = porosity;
    out.stored = porosity + specificStorage * psi;
    out.capacity = specificStorage;
    out.conductivity = conductivity;
    out.conductivitySlope = 0;
  }
}
