package org.wellspring.physics.well;

import java.util.List;
import java.util.Optional;

/** A well and its history: each setting holds until the next. Before the first, it is shut. */
public record Well(String name, List<WellSetting> settings) {
  /** The setting in force during a step that starts at a time. */
  public Optional<WellSetting> settingAt(double time) {
    WellSetting current = null;
    for (WellSetting setting : settings) {
      if (setting.from() <= time) {
        current = setting;
      }
    }
    return Optional.ofNullable(current);
  }
}
