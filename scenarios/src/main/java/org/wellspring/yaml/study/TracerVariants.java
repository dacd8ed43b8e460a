package org.wellspring.yaml.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wellspring.participant.Parameter;
import org.wellspring.physics.tracer.TracerFactory;
import org.wellspring.scenario.Extension;
import org.wellspring.scenario.Scenario;
import org.wellspring.yaml.model.Refusal;
import org.wellspring.yaml.schema.Checker;
import org.wellspring.yaml.schema.ParameterKeys;
import org.wellspring.yaml.schema.Value;

/** A model whose tracer is moved by one scheme or another. */
final class TracerVariants {
  private final Scenario model;
  private final Extension tracer;

  /** It throws a {@link Refusal} unless the name is that of a tracer whose scheme is free. */
  TracerVariants(Value name, Value root, Scenario model) {
    this.model = model;
    List<Extension> tracers =
        model.extensions().stream().filter(one -> one.factory() instanceof TracerFactory).toList();
    tracer =
        tracers.stream()
            .filter(one -> one.name().equals(name.text()))
            .findFirst()
            .orElseThrow(
                () ->
                    new Refusal(
                        name,
                        "there is no tracer " + name.text() + " under 'participants'",
                        Checker.suggest(
                            name.text(),
                            tracers.stream().map(Extension::name).toList(),
                            "Add one of kind tracer with this name")));
    for (Value block : root.get("participants").list()) {
      if (block.find("name").orElse(block.get("kind")).text().equals(tracer.name())) {
        Refusal.ifGiven(
            block,
            "the comparison chooses this tracer's scheme itself",
            "Move it into 'schemes'",
            SchemeEntry.SCHEME);
      }
    }
  }

  /** The model with the scheme and options of a block. */
  Scenario with(Value entry) {
    Value scheme = entry.get(SchemeEntry.SCHEME);
    if (!SchemeEntry.tracerSchemes().contains(scheme.text())) {
      throw new Refusal(
          scheme,
          scheme.text() + " is not a scheme for tracers",
          "Choose from " + String.join(", ", SchemeEntry.tracerSchemes()));
    }
    List<Parameter> given =
        SchemeEntry.tracerOptions().stream()
            .filter(option -> entry.find(option.name()).filter(Value::isGiven).isPresent())
            .toList();
    for (String key : entry.map().keySet()) {
      List<String> owners = TracerFactory.schemesWith(key);
      if (!key.equals(SchemeEntry.SCHEME) && !owners.contains(scheme.text())) {
        Refusal.ifGiven(
            entry,
            "a tracer's scheme " + scheme.text() + " has no option '" + key + "'",
            "Remove it; it is for "
                + (owners.isEmpty() ? "'transport'" : String.join(", ", owners)),
            key);
      }
    }
    Map<String, Object> values = new LinkedHashMap<>(tracer.values());
    values.putAll(ParameterKeys.values(given, entry));
    Extension changed =
        new Extension(
            tracer.name(),
            tracer.factory(),
            values,
            tracer.substeps(),
            tracer.mappings(),
            entry.origin());
    return model
        .copy()
        .extensions(
            model.extensions().stream()
                .map(one -> one.name().equals(tracer.name()) ? changed : one)
                .toList())
        .build();
  }
}
