package org.wellspring.cli;

import java.util.Optional;
import org.wellspring.run.Descriptions;
import org.wellspring.scenario.Reading;
import org.wellspring.scenario.Scenario;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code wellspring check}. */
final class CheckCommand implements Subcommand {
  @Override
  public void describe(CommandSpec spec) {
    CaseArguments.addTo(spec.name("check"));
    spec.usageMessage().description("List every problem of a case, without running it.");
  }

  @Override
  public int execute(ParseResult arguments, Terminal terminal) {
    Reading reading = CaseArguments.read(arguments);
    Problems.print(reading.problems(), terminal.err());
    Optional<Scenario> scenario = reading.scenario();
    if (scenario.isPresent()) {
      terminal.out().println(Descriptions.of(scenario.get()));
    }
    terminal.out().println(Problems.count(reading.problems()) + ".");
    return scenario.isPresent() ? ExitCode.DONE : ExitCode.BAD_INPUT;
  }
}
