package org.example.heat;

import java.util.List;
import org.wellspring.participant.Parameter;
import org.wellspring.participant.Participant;
import org.wellspring.participant.ParticipantFactory;
import org.wellspring.participant.Setup;

/** Declares the block {@code kind: heat}. */
public final class HeatFactory implements ParticipantFactory {
  @Override
  public String kind() {
    return "heat";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.quantity(
                "initial",
                "K",
                "The reservoir's temperature, at which the case's viscosities hold.")
            .atLeast(200),
        Parameter.byWell("injected", "K", "Of what each well injects, if not the initial one.")
            .atLeast(200),
        Parameter.quantity("conductivity", "W/(m K)", "Of the rock with its fluids.")
            .atLeast(0)
            .orElse("2 W/(m K)"),
        capacity("rock", "2.2e6"),
        capacity("water", "4.2e6"),
        capacity("oil", "1.7e6"),
        capacity("gas", "1.8e3"),
        activation("water", "1800"),
        activation("oil", "2500"));
  }

  private static Parameter capacity(String of, String usual) {
    return Parameter.quantity(of + "-heat-capacity", "J/(m3 K)", "Per volume at the surface.")
        .positive()
        .orElse(usual + " J/(m3 K)");
  }

  private static Parameter activation(String of, String usual) {
    return Parameter.quantity(of + "-activation", "K", "B in the viscosity A exp(B / T).")
        .atLeast(0)
        .atMost(2e4)
        .orElse(usual + " K");
  }

  @Override
  public Participant create(Setup setup) {
    return new Heat(setup, new Materials(setup));
  }
}
