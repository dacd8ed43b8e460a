package org.wellspring.cli;

import org.wellspring.checkpoint.Pace;
import org.wellspring.run.Checkpointing;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The options {@code --resume} and {@code --checkpoint-every}. */
final class CheckpointArguments {
  private static final String EVERY = "--checkpoint-every";

  private CheckpointArguments() {}

  static void addTo(CommandSpec spec) {
    spec.addOption(
        OptionSpec.builder("--resume")
            .description("Continue the unfinished run in DIR from its latest checkpoint.")
            .build());
    spec.addOption(
        OptionSpec.builder(EVERY)
            .paramLabel("SECONDS")
            .type(String.class)
            .description(
                "Wall time between checkpoints; 0 for every step, or off. Default: as often as is cheap.")
            .build());
  }

  static Checkpointing read(ParseResult arguments) {
    return new Checkpointing(interval(arguments), arguments.matchedOptionValue("--resume", false));
  }

  private static double interval(ParseResult arguments) {
    if (!arguments.hasMatchedOption(EVERY)) {
      return Pace.AUTOMATIC;
    }
    String given = arguments.matchedOptionValue(EVERY, "");
    if (given.equals("off")) {
      return Pace.NEVER;
    }
    if (!given.matches("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?")) {
      throw new ParameterException(
          arguments.commandSpec().commandLine(),
          EVERY + " takes a number of seconds from 0 up, or off, not '" + given + "'");
    }
    return Double.parseDouble(given);
  }
}
