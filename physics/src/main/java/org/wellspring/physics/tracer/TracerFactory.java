package org.wellspring.physics.tracer;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.wellspring.participant.GridView;
import org.wellspring.participant.Parameter;
import org.wellspring.participant.Parameters;
import org.wellspring.participant.Participant;
import org.wellspring.participant.ParticipantFactory;
import org.wellspring.participant.Setup;
import org.wellspring.physics.element.FiniteElements;
import org.wellspring.physics.ellam.EllamMethod;
import org.wellspring.physics.solute.Dosing;
import org.wellspring.physics.solute.Solute;
import org.wellspring.physics.solute.TracerMethod;
import org.wellspring.reservoir.Component;
import org.wellspring.reservoir.ReservoirPorts;

/** Makes a tracer from its block in a scenario. */
public final class TracerFactory implements ParticipantFactory {
  public static final String KIND = "tracer";
  private static final String UNIT = "kg/m3";

  /** The first is the default. */
  private static final List<TracerMethod> METHODS =
      List.of(new UpwindMethod(), new EllamMethod(), new FiniteElements());

  /** The schemes that have a key as their option; none if it is a key of every tracer. */
  public static List<String> schemesWith(String key) {
    return METHODS.stream()
        .filter(method -> method.options().stream().anyMatch(option -> option.name().equals(key)))
        .map(TracerMethod::name)
        .toList();
  }

  @Override
  public String kind() {
    return KIND;
  }

  @Override
  public List<Parameter> parameters() {
    String[] schemes = METHODS.stream().map(TracerMethod::name).toArray(String[]::new);
    Set<Parameter> all = new LinkedHashSet<>(sources());
    all.addAll(Plume.parameters());
    all.addAll(properties());
    all.add(Parameter.text("scheme", "How it is moved.", schemes).orElse(schemes[0]));
    METHODS.forEach(method -> all.addAll(method.options()));
    return List.copyOf(all);
  }

  private static List<Parameter> sources() {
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
            .orElse("0 kg/m3"));
  }

  private static List<Parameter> properties() {
    return List.of(
        Parameter.quantity("longitudinal-dispersivity", "m", "Spreads it along the flow.")
            .atLeast(0)
            .orElse("0 m"),
        Parameter.quantity("transverse-dispersivity", "m", "Spreads it across the flow.")
            .atLeast(0)
            .orElse("0 m"),
        Parameter.quantity("diffusion", "m2/s", "Molecular, in the pores, with their tortuosity.")
            .atLeast(0)
            .orElse("0 m2/s"),
        Parameter.quantity("retardation", "1", "All of it over the dissolved part, in full pores.")
            .atLeast(1)
            .orElse("1"),
        Parameter.quantity("half-life", "s", "Dissolved or sorbed; 0 for one that does not decay.")
            .atLeast(0)
            .orElse("0 s"));
  }

  @Override
  public Participant create(Setup setup) {
    Parameters given = setup.parameters();
    Component carrier = Component.valueOf(given.text("carrier").toUpperCase(Locale.ROOT));
    double[] initial = Plume.of(given, setup.grid().boxes());
    Arrays.setAll(initial, cell -> initial[cell] + given.number("initial"));
    double halfLife = given.number("half-life");
    Solute solute =
        new Solute(
            given.number("longitudinal-dispersivity"),
            given.number("transverse-dispersivity"),
            given.number("diffusion"),
            given.number("retardation"),
            halfLife > 0 ? StrictMath.log(2) / halfLife : 0);
    if (carrier == Component.GAS && solute.retardation() > 1) {
      throw new IllegalArgumentException("'retardation' needs water or oil as the carrier");
    }
    return new Tracer(
        setup,
        new TracerSpec(carrier, initial, dosings(given), given.number("boundary")),
        solute.retardation(),
        method(setup, carrier).create(setup, solute));
  }

  private static TracerMethod method(Setup setup, Component carrier) {
    GridView grid = setup.grid();
    String name = setup.parameters().text("scheme");
    boolean filled =
        Arrays.stream(setup.initial(ReservoirPorts.saturation(carrier, grid).name()))
            .allMatch(saturation -> saturation > 1 - 1e-9);
    TracerMethod chosen =
        METHODS.stream().filter(method -> method.name().equals(name)).findFirst().orElseThrow();
    Optional<String> objection = chosen.objection(grid, filled);
    if (objection.isPresent()) {
      String fitting =
          METHODS.stream()
              .filter(method -> method.objection(grid, filled).isEmpty())
              .map(TracerMethod::name)
              .collect(Collectors.joining(", "));
      throw new IllegalArgumentException(
          "the scheme " + name + " " + objection.get() + "; the schemes that fit are: " + fitting);
    }
    return chosen;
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
