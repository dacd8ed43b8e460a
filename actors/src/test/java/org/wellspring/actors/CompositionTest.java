package org.wellspring.actors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.wellspring.actors.Toy.row;
import static org.wellspring.actors.Toy.values;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.wellspring.coupling.plan.CouplingSettings;
import org.wellspring.coupling.plan.Mapping;
import org.wellspring.coupling.plan.Plan;
import org.wellspring.coupling.scheme.Addition;
import org.wellspring.coupling.wiring.WiringException;
import org.wellspring.participant.Boxes;
import org.wellspring.participant.Outcome;

class CompositionTest extends OnRuntime {
  private static Script network() {
    return new Script()
        .stage(new Toy("well").reads("viscosity", 1))
        .stage(new Toy("flow").writes("flux", 1))
        .add(
            new Toy("plot").reads("dye", 1).added(),
            new Toy("heat").reads("flux", 1).writes("temperature", 1).added(),
            new Toy("fluid").reads("temperature", 1).writes("viscosity", 1).added(),
            new Toy("tracer").reads("flux", 1).reads("dye", 1).writes("dye", 1).added());
  }

  @Test
  void whatTheCoreDependsOnIsIteratedAndTheRestFollows() {
    Plan plan = network().plan();
    assertThat(plan.stages())
        .containsExactly(List.of("well"), List.of("flow"), List.of("heat"), List.of("fluid"));
    assertThat(plan.followers()).containsExactly("tracer", "plot");
    assertThat(plan.accelerated()).containsExactly("viscosity");
  }

  @Test
  void inParallelTheIteratedStandBesideTheFirstStage() {
    Plan plan =
        network().settings(s -> s.withScheme(CouplingSettings.Scheme.IMPLICIT_PARALLEL)).plan();
    assertThat(plan.stages()).containsExactly(List.of("well", "heat", "fluid"), List.of("flow"));
    assertThat(plan.accelerated()).containsExactly("flux", "temperature", "viscosity");
  }

  @Test
  void aCycleIsIteratedWithWhatFeedsIt() {
    Plan plan =
        new Script()
            .stage(new Toy("flow"))
            .add(
                new Toy("feed").writes("c", 1).added(),
                new Toy("one").reads("c", 1).reads("b", 1).writes("a", 1).added(),
                new Toy("two").reads("a", 1).writes("b", 1).added())
            .plan();
    assertThat(plan.followers()).isEmpty();
    assertThat(plan.accelerated()).containsExactly("b");
  }

  @Test
  void fieldsAreMappedToAnAdditionAndBack() {
    Toy flow = new Toy("flow").writes("rate", 4).reads("level", 4);
    flow.onSolve(
        (step, in, out) -> {
          out.put("rate", values(3, 6, 9, 12));
          return Outcome.solved();
        });
    Toy coarse = new Toy("coarse").on(row(3)).reads("rate", 3).writes("got", 3).writes("level", 3);
    coarse.onSolve(
        (step, in, out) -> {
          out.put("got", in.get("rate"));
          out.put("level", values(3, 6, 9));
          return Outcome.solved();
        });
    var mappings = Map.of("rate", Mapping.CONSERVATIVE, "level", Mapping.CONSISTENT);
    Script script = new Script().stage(flow).add(new Addition(coarse.member(), 1, mappings));
    assertThat(script.runOn(runtime).failure()).isEmpty();
    assertThat(script.last("got")).containsExactly(values(5, 10, 15), within(1e-12));
    assertThat(script.last("level")).containsExactly(values(3, 5, 7, 9), within(1e-12));
  }

  @Test
  void everyProblemIsNamedWithItsRemedy() {
    Boxes shifted = row(4);
    shifted.centres()[0] = -5;
    Script script =
        new Script()
            .stage(new Toy("flow").writes("p", 4))
            .add(
                new Toy("coarse").on(row(3)).reads("p", 3).added(),
                new Toy("shifted").on(shifted).reads("p", 4).added(),
                new Addition(
                    new Toy("lost").reads("p", 3).member(),
                    0,
                    Map.of("p", Mapping.CONSISTENT, "q", Mapping.CONSISTENT)));
    assertThatThrownBy(script::plan)
        .isInstanceOf(WiringException.class)
        .hasMessageContainingAll(
            "'coarse' reads 'p' with 3 values, but 'flow' writes 4; make the sizes agree, or state",
            "'shifted' reads 'p' on other boxes",
            "'lost' must take at least 1 substep",
            "'lost' has a mapping for 'q'",
            "'lost' reads 'p' with 3 values, which do not fit 4 boxes");
  }

  @Test
  void aDuplicateNameIsRefused() {
    Script script = new Script().stage(new Toy("flow")).add(new Toy("flow").added());
    assertThatThrownBy(script::plan).hasMessageContaining("two participants are named 'flow'");
  }
}
