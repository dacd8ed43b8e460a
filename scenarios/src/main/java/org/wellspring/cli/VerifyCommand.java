package org.wellspring.cli;

import java.io.PrintWriter;
import java.util.List;
import org.wellspring.input.Spelling;
import org.wellspring.run.Descriptions;
import org.wellspring.simulation.SimulationException;
import org.wellspring.verify.Check;
import org.wellspring.verify.Comparison;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** {@code wellspring verify}. */
final class VerifyCommand implements Subcommand {
  private static final int QUANTITY_WIDTH = 34;
  private final List<Check> checks;

  VerifyCommand(List<Check> checks) {
    this.checks = checks;
  }

  @Override
  public void describe(CommandSpec spec) {
    spec.name("verify");
    spec.addPositional(
        PositionalParamSpec.builder()
            .arity("0..*")
            .paramLabel("NAME")
            .type(String[].class)
            .description("The checks to run: " + String.join(", ", names()) + ". Default: all.")
            .build());
    spec.usageMessage().description("Compare each method with an exact answer.");
  }

  private List<String> names() {
    return checks.stream().map(Check::name).toList();
  }

  @Override
  public int execute(ParseResult arguments, Terminal terminal) {
    return verify(List.of(arguments.matchedPositionalValue(0, new String[0])), terminal);
  }

  /** Runs the checks with these names, or all if there are none. */
  int verify(List<String> chosen, Terminal terminal) {
    List<String> unknown = chosen.stream().filter(name -> !names().contains(name)).toList();
    for (String name : unknown) {
      String remedy =
          Spelling.suggest(name, names(), "The checks are " + String.join(", ", names()));
      terminal.err().println("error: there is no check " + name + ". " + remedy + ".");
    }
    if (!unknown.isEmpty()) {
      return ExitCode.BAD_INPUT;
    }
    List<Check> selected =
        checks.stream().filter(check -> chosen.isEmpty() || chosen.contains(check.name())).toList();
    terminal.out().println(Comparison.heading(QUANTITY_WIDTH));
    int passed = 0;
    for (Check check : selected) {
      passed += run(check, terminal.out()) ? 1 : 0;
    }
    terminal
        .out()
        .println(passed + " of " + Descriptions.count(selected.size(), "check") + " passed.");
    return passed == selected.size() ? ExitCode.DONE : ExitCode.FAILED;
  }

  private static boolean run(Check check, PrintWriter out) {
    out.println(check.name() + ": " + check.description());
    try {
      List<Comparison> comparisons = check.comparisons().get();
      comparisons.forEach(one -> out.println(one.row(QUANTITY_WIDTH)));
      return comparisons.stream().allMatch(Comparison::holds);
    } catch (SimulationException e) {
      out.println("  FAILED: " + e.getMessage());
      return false;
    }
  }
}
