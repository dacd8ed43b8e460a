package org.wellspring.cli;

import org.wellspring.run.Descriptions;
import org.wellspring.scenario.Reading;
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
    reading.found().ifPresent(subject -> terminal.out().println(Descriptions.of(subject)));
    terminal.out().println(Problems.count(reading.problems()) + ".");
    return reading.found().isPresent() ? ExitCode.DONE : ExitCode.BAD_INPUT;
  }
}
