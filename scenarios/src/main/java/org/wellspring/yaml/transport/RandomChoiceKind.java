package org.wellspring.yaml.transport;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.wellspring.physics.choice.RandomChoice;
import org.wellspring.physics.choice.Sequence;
import org.wellspring.scenario.Scenario;
import org.wellspring.scenario.Transport;
import org.wellspring.yaml.model.Findings;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;

/** Glimm's method on a Cartesian grid. */
public final class RandomChoiceKind implements SchemeKind {
  private static final Key SEQUENCE =
      Key.optional(
              "sequence",
              Types.choice("van-der-corput", "square-root", "by-column", "independent"),
              "For random-choice: the numbers to sample at; the last two differ between lines of cells")
          .orElse("van-der-corput");
  private static final Key SEED =
      Key.optional(
              "seed", Types.integer().atLeast(0), "For random-choice: picks another run of samples")
          .orElse("0");

  @Override
  public String name() {
    return "random-choice";
  }

  @Override
  public List<Key> keys() {
    return List.of(SEQUENCE, SEED, Scope.COURANT);
  }

  @Override
  public Optional<String> misfit(Scenario model) {
    return Scope.ofSplitting(model).or(() -> RandomChoice.misfit(model.reservoir()));
  }

  @Override
  public Scenario apply(Value block, Scenario model, Findings findings) {
    String sequence = block.get(SEQUENCE.name()).text();
    return with(
        model,
        Sequence.valueOf(sequence.toUpperCase(Locale.ROOT).replace('-', '_')),
        block.get(SEED.name()).integer(),
        block.get(Scope.COURANT.name()).number());
  }

  /** A model that fits, with this scheme. */
  public Scenario with(Scenario model, Sequence sequence, int seed, double courant) {
    RandomChoice scheme =
        new RandomChoice(Scope.lattice(model).orElseThrow(), sequence, seed, courant);
    return model.copy().transport(new Transport(name(), scheme)).build();
  }
}
