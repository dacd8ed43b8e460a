package org.wellspring.physics.tracking;

/**
 * A cell that a front divides. A flow is a fractional flow of water. Unlike a saturation it is
 * continuous between rock types, so it is what tells the two sides apart.
 *
 * @param fraction the share of the cell on the wetter side
 * @param wet the water saturation there
 * @param dry that of the rest
 */
record Cut(double fraction, double wet, double dry, double wetFlow, double dryFlow) {
  /** Whatever has a higher flow than this belongs to the wet side. */
  double level() {
    return 0.5 * (wetFlow + dryFlow);
  }

  double jump() {
    return wetFlow - dryFlow;
  }

  /** The flow of a stream that comes from the wet side by some share. */
  double flow(double wetShare) {
    return wetShare * wetFlow + (1 - wetShare) * dryFlow;
  }
}
