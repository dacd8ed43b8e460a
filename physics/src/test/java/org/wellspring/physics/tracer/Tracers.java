package org.wellspring.physics.tracer;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wellspring.participant.GridView;
import org.wellspring.participant.Parameter;
import org.wellspring.participant.Parameters;
import org.wellspring.participant.Participant;
import org.wellspring.participant.testkit.GivenSetup;

/** Makes the tracer "dye", beside the wells I and P, with numbers in SI. */
public final class Tracers {
  private Tracers() {}

  /** Water fills the pores, and keys that are not given have their defaults. */
  public static Participant of(GridView grid, double[] water, Map<String, ?> given) {
    TracerFactory factory = new TracerFactory();
    Map<String, Object> values = new HashMap<>();
    for (Parameter parameter : factory.parameters()) {
      String text = parameter.fallback().orElse("");
      values.put(
          parameter.name(),
          switch (parameter.type()) {
            case QUANTITY, INTEGER -> Double.parseDouble(text.split(" ", -1)[0]);
            case FLAG -> Boolean.parseBoolean(text);
            case TEXT -> text;
            case BY_WELL -> Map.of();
          });
    }
    values.putAll(given);
    Map<String, double[]> fields =
        Map.of(
            "water-amount", water,
            "pore-volume", water,
            "water-saturation", GivenSetup.filled(water.length, 1));
    return factory.create(
        new GivenSetup("dye", new Parameters(values), grid, List.of("I", "P"), fields));
  }
}
