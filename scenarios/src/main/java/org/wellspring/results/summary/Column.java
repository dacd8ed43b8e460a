package org.wellspring.results.summary;

import org.wellspring.scenario.UnitSystem;

/**
 * One summary vector, such as the oil rate of one well.
 *
 * @param declaredUnit that of a plug-in's port, whose values are written as they are; else empty
 */
public record Column(String mnemonic, Subject subject, Unit unit, String declaredUnit) {
  public Column(String mnemonic, Subject subject, Unit unit) {
    this(mnemonic, subject, unit, "");
  }

  /** Such as {@code FOPR}, {@code WBHP:PROD1} or {@code BPR:1,1,1}. */
  public String name() {
    return subject.name().isEmpty() ? mnemonic : mnemonic + ":" + subject.name();
  }

  public String unitLabel(UnitSystem system) {
    return declaredUnit.isEmpty() ? unit.label(system) : declaredUnit;
  }
}
