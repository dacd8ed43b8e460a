package org.wellspring.study.compare;

import java.util.List;
import java.util.Set;
import org.wellspring.coupling.plan.Member;
import org.wellspring.exhibit.Dimension;
import org.wellspring.exhibit.Variable;
import org.wellspring.participant.Workers;
import org.wellspring.results.summary.Column;
import org.wellspring.results.summary.Summary;
import org.wellspring.results.summary.Unit;
import org.wellspring.scenario.OutputRequest;
import org.wellspring.scenario.Scenario;
import org.wellspring.scenario.UnitSystem;
import org.wellspring.scenario.VectorRequest;
import org.wellspring.wiring.Plans;

/**
 * A model with one of the schemes.
 *
 * @param shown the columns of its own summary that the comparison repeats
 */
public record Entrant(String label, Scenario scenario, List<Column> shown) {
  /**
   * Shows the columns that a scenario asks for, and those of its observations and participants.
   *
   * @throws SetupException if its participants do not fit
   */
  public static Entrant of(String label, Scenario scenario) {
    OutputRequest output = scenario.output();
    OutputRequest nothing = new OutputRequest(List.of(), Set.of(), output.regionOfCell());
    Set<Column> usual = Set.copyOf(new Summary(scenario.copy().output(nothing).build()).columns());
    List<Member> members =
        scenario.extensions().isEmpty() ? List.of() : Plans.of(scenario, Workers.SERIAL).members();
    return new Entrant(
        label,
        scenario,
        new Summary(scenario, members)
            .columns().stream()
                .filter(
                    column ->
                        !usual.contains(column)
                            || output.vectors().stream().anyMatch(asked -> meets(column, asked)))
                .toList());
  }

  private static boolean meets(Column column, VectorRequest asked) {
    return asked.mnemonic().equals(column.mnemonic())
        && (asked.names().isEmpty() || asked.names().contains(column.subject().owner()));
  }

  static Dimension dimension(Unit unit, UnitSystem system) {
    return Dimension.fixed(unit.label(system), unit.size(system));
  }

  /** A quantity of this scheme, which shares a chart or a map with those of the others. */
  Variable own(Variable quantity) {
    return new Variable(quantity.name() + ":" + label, quantity.label(), quantity.dimension());
  }

  /** The columns that it repeats. */
  List<Variable> variables() {
    UnitSystem units = scenario.units();
    return shown.stream()
        .map(
            column ->
                new Variable(
                    column.name(),
                    column.mnemonic(),
                    Dimension.fixed(column.unitLabel(units), column.unit().size(units))))
        .toList();
  }
}
