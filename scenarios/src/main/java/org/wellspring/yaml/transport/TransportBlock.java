package org.wellspring.yaml.transport;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.wellspring.input.Problem;
import org.wellspring.physics.front.ExplicitScheme;
import org.wellspring.physics.front.Stability;
import org.wellspring.scenario.Scenario;
import org.wellspring.yaml.model.Findings;
import org.wellspring.yaml.model.Refusal;
import org.wellspring.yaml.schema.Block;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;

/** The key {@code transport}: the scheme that moves the fluids, and its options. */
public final class TransportBlock {
  public static final String KEY = "transport";

  private static final String SCHEME = "scheme";
  private static final List<SchemeKind> KINDS =
      List.of(
          new UpwindKind(),
          new RandomChoiceKind(),
          new SecondOrderKind(),
          new FrontTrackingKind(),
          new NinePointKind(),
          new FlcelmKind(false),
          new FlcelmKind(true));

  /** More steps of a cell than this take minutes. */
  private static final double CRAWL = 2e9;

  private TransportBlock() {}

  public static Key key() {
    return Key.optional(KEY, type(), "How the fluids are moved");
  }

  /** A block that names a scheme. */
  public static Block type() {
    Map<String, Key> keys = new LinkedHashMap<>();
    keys.put(
        SCHEME,
        Key.required(
            SCHEME,
            Types.choice(KINDS.stream().map(SchemeKind::name).toArray(String[]::new)),
            "The scheme"));
    KINDS.forEach(kind -> kind.keys().forEach(key -> keys.putIfAbsent(key.name(), key)));
    return Types.block(List.copyOf(keys.values()));
  }

  /** The scenario with the scheme that the root asks for, unless a problem is added. */
  public static Scenario apply(Value root, Scenario model, List<Problem> problems) {
    return root.find(KEY)
        .filter(Value::isSound)
        .flatMap(block -> Findings.gather(problems, findings -> read(block, model, findings)))
        .orElse(model);
  }

  /**
   * A model with the scheme of a sound block.
   *
   * @throws Refusal if the two do not fit
   */
  public static Scenario read(Value block, Scenario model, Findings findings) {
    Value scheme = block.get(SCHEME);
    SchemeKind chosen =
        KINDS.stream().filter(kind -> kind.name().equals(scheme.text())).findFirst().orElseThrow();
    for (String option : block.map().keySet()) {
      String takers =
          namesOf(kind -> kind.keys().stream().anyMatch(key -> key.name().equals(option)));
      if (!option.equals(SCHEME)
          && chosen.keys().stream().noneMatch(key -> key.name().equals(option))) {
        Refusal.ifGiven(
            block,
            chosen.name() + " has no option '" + option + "'",
            "Remove it; it is for " + takers,
            option);
      }
    }
    Optional<String> misfit = chosen.misfit(model);
    if (misfit.isPresent()) {
      throw new Refusal(
          scheme,
          "the scheme " + chosen.name() + " cannot handle " + misfit.get(),
          "Choose one that fits this model: " + namesOf(kind -> kind.misfit(model).isEmpty()));
    }
    Scenario made = chosen.apply(block, model, findings);
    warnOfCrawling(scheme, made, findings);
    return made;
  }

  private static void warnOfCrawling(Value scheme, Scenario model, Findings findings) {
    ExplicitScheme explicit = model.transport().explicit();
    if (explicit == null || explicit.takesAnyStep() || model.periods().isEmpty()) {
      return;
    }
    double seconds = model.periods().get(model.periods().size() - 1).end();
    double steps = seconds / Stability.capillaryStep(model.initial());
    if (steps * model.reservoir().grid().cellCount() > CRAWL) {
      findings.warn(
          scheme,
          String.format(Locale.ROOT, "capillarity will take about %.0e explicit steps", steps),
          "Choose " + SecondOrderKind.NAME + ", which turns implicit where it must");
    }
  }

  /** Those of all schemes. */
  public static List<String> names() {
    return KINDS.stream().map(SchemeKind::name).toList();
  }

  private static String namesOf(Predicate<SchemeKind> test) {
    return KINDS.stream().filter(test).map(SchemeKind::name).collect(Collectors.joining(", "));
  }
}
