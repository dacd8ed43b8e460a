package org.wellspring.physics.tracer;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.wellspring.participant.Parameter;
import org.wellspring.participant.Parameters;
import org.wellspring.participant.Participant;
import org.wellspring.participant.ParticipantFactory;
import org.wellspring.participant.Setup;
import org.wellspring.reservoir.Component;

/** Makes a tracer from its block in a scenario. */
public final class TracerFactory implements ParticipantFactory {
  public static final String KIND = "tracer";
  private static final String UNIT = "kg/m3";

  @Override
  public String kind() {
    return KIND;
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.text("carrier", "The component that carries it.", "water", "oil", "gas")
            .orElse("water"),
        Parameter.byWell("injected", UNIT, "Its concentration in what each well injects.")
            .atLeast(0),
        Parameter.byWell("from", "s", "When a well starts to add it, if not at once.").atLeast(0),
        Parameter.byWell("until", "s", "When a well changes to its later concentration.")
            .atLeast(0),
        Parameter.byWell("later", UNIT, "A well's concentration after 'until', if not zero.")
            .atLeast(0),
        Parameter.quantity("initial", UNIT, "Its concentration in the reservoir at the start.")
            .atLeast(0)
            .orElse("0 kg/m3"),
        Parameter.quantity("boundary", UNIT, "Its concentration in what enters at boundaries.")
            .atLeast(0)
            .orElse("0 kg/m3"),
        Parameter.quantity("tolerance", "1", "A step's time error, as a share of what it moves.")
            .atLeast(1e-3)
            .atMost(1)
            .orElse(Double.toString(TracerSpec.DEFAULT_TOLERANCE)));
  }

  @Override
  public Participant create(Setup setup) {
    Parameters given = setup.parameters();
    double[] initial = new double[setup.grid().cells()];
    Arrays.fill(initial, given.number("initial"));
    return new Tracer(
        setup,
        new TracerSpec(
            Component.valueOf(given.text("carrier").toUpperCase(Locale.ROOT)),
            initial,
            dosings(given),
            given.number("boundary"),
            given.number("tolerance")));
  }

  private static Map<String, Dosing> dosings(Parameters given) {
    requireBeside("from", "injected", given);
    requireBeside("until", "injected", given);
    requireBeside("later", "until", given);
    Map<String, Dosing> dosings = new TreeMap<>();
    for (Map.Entry<String, Double> dose : given.byWell("injected").entrySet()) {
      String well = dose.getKey();
      double from = given.byWell("from").getOrDefault(well, 0.0);
      double until = given.byWell("until").getOrDefault(well, Double.POSITIVE_INFINITY);
      if (until <= from) {
        throw new IllegalArgumentException("'until' must come after 'from' for well " + well);
      }
      double later = given.byWell("later").getOrDefault(well, 0.0);
      dosings.put(well, new Dosing(Map.of(from, dose.getValue(), until, later)));
    }
    return dosings;
  }

  private static void requireBeside(String key, String needed, Parameters given) {
    for (String well : given.byWell(key).keySet()) {
      if (!given.byWell(needed).containsKey(well)) {
        throw new IllegalArgumentException(
            "'" + key + "' names well " + well + ", so '" + needed + "' must name it too");
      }
    }
  }
}
