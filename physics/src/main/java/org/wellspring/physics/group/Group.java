package org.wellspring.physics.group;

import java.util.List;
import java.util.Map;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.well.Guide;
import org.wellspring.physics.well.WellControl;

/**
 * A group of wells or of other groups.
 *
 * @param parent empty for the field
 * @param efficiency the share of the time that it is at work, as the groups above see it
 * @param duties its limits and guide rate, for each stream that has any
 */
public record Group(String name, String parent, double efficiency, Map<Stream, Duty> duties) {
  public static final String FIELD = "FIELD";

  /** A group without limits. */
  public Group(String name, String parent, double efficiency) {
    this(name, parent, efficiency, Map.of());
  }

  /** The wells that one duty concerns: the producers, or the injectors of a phase. */
  public enum Stream {
    PRODUCTION,
    WATER,
    OIL,
    GAS;

    public static Stream injecting(Phase phase) {
      return valueOf(phase.name());
    }

    static Stream of(WellControl control) {
      return control instanceof WellControl.Injector injector
          ? injecting(injector.phase())
          : PRODUCTION;
    }
  }

  /** The limits on a stream, and how it shares in those of the groups above. */
  public record Duty(List<GroupLimit> limits, Guide guide) {
    static final Duty NONE = new Duty(List.of(), Guide.POTENTIAL);
  }

  public Duty duty(Stream stream) {
    return duties.getOrDefault(stream, Duty.NONE);
  }
}
