package org.wellspring.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import org.wellspring.input.Spelling;
import org.wellspring.results.Decimals;
import org.wellspring.run.Descriptions;
import org.wellspring.simulation.SimulationException;
import org.wellspring.verify.Check;
import org.wellspring.verify.Comparison;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** {@code wellspring verify}. */
final class VerifyCommand implements Subcommand {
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
    terminal.out().println(row("", "expected", "got", "tolerance", ""));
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
      for (Comparison one : comparisons) {
        out.println(
            row(
                one.quantity(),
                Decimals.format(one.expected(), 7),
                Decimals.format(one.got(), 7),
                Decimals.format(one.tolerance(), 2),
                one.holds() ? "ok" : "FAILED"));
      }
      return comparisons.stream().allMatch(Comparison::holds);
    } catch (SimulationException e) {
      out.println("  FAILED: " + e.getMessage());
      return false;
    }
  }

  private static String row(
      String quantity, String expected, String got, String tolerance, String verdict) {
    return String.format(
            Locale.ROOT, "  %-34s %13s %13s %10s  %s", quantity, expected, got, tolerance, verdict)
        .stripTrailing();
  }
}
