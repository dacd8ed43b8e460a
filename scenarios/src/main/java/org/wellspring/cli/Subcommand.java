package org.wellspring.cli;

import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** One verb of the command. */
interface Subcommand {
  /** Gives the verb its name, help and arguments. */
  void describe(CommandSpec spec);

  /** Does the work, and returns the exit code. */
  int execute(ParseResult arguments, Terminal terminal);

  /** The argument that names a case. */
  static PositionalParamSpec caseParameter() {
    return PositionalParamSpec.builder()
        .index("0")
        .required(true)
        .paramLabel("CASE")
        .type(String.class)
        .description("A YAML scenario, an Eclipse deck, or the name of an example.")
        .build();
  }
}
