package org.wellspring.physics.soil;

/** How one continuum holds and conducts water at a pressure head psi. */
public sealed interface Medium permits VanGenuchten, LinearMedium {
  /** Fills {@code out} with the values at a pressure head. */
  void evaluate(double psi, MediumValues out);

  /** The values at a pressure head, for callers outside a kernel. */
  default MediumValues at(double psi) {
    MediumValues values = new MediumValues();
    evaluate(psi, values);
    return values;
  }
}
