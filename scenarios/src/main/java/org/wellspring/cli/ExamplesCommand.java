package org.wellspring.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.wellspring.input.Spelling;
import org.wellspring.run.Example;
import org.wellspring.run.FileErrors;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** {@code wellspring examples}. */
final class ExamplesCommand implements Subcommand {
  @Override
  public void describe(CommandSpec spec) {
    spec.name("examples");
    spec.addPositional(optional("0", "NAME", String.class, "The example to copy."));
    spec.addPositional(optional("1", "DIR", Path.class, "Where to copy it."));
    spec.usageMessage()
        .customSynopsis("wellspring examples [NAME DIR]")
        .description("List the examples, or copy one to a directory.");
  }

  private static PositionalParamSpec optional(
      String index, String label, Class<?> type, String description) {
    return PositionalParamSpec.builder()
        .index(index)
        .arity("0..1")
        .paramLabel(label)
        .type(type)
        .description(description)
        .build();
  }

  @Override
  public int execute(ParseResult arguments, Terminal terminal) {
    if (!arguments.hasMatchedPositional(0)) {
      int width = Example.labels().stream().mapToInt(String::length).max().orElse(0);
      for (Example example : Example.values()) {
        terminal
            .out()
            .println(
                String.format(
                    Locale.ROOT,
                    "%-" + (width + 1) + "s %s",
                    example.label(),
                    example.description()));
      }
      return ExitCode.DONE;
    }
    String name = arguments.matchedPositionalValue(0, "");
    Optional<Example> example = Example.named(name);
    if (example.isEmpty()) {
      String remedy =
          Spelling.suggest(name, Example.labels(), "List them with 'wellspring examples'");
      terminal.err().println("error: there is no example " + name + ". " + remedy + ".");
      return ExitCode.BAD_INPUT;
    }
    if (!arguments.hasMatchedPositional(1)) {
      throw new ParameterException(
          arguments.commandSpec().commandLine(), "Missing required parameter: 'DIR'");
    }
    try {
      terminal
          .out()
          .println(example.get().copyTo(arguments.matchedPositionalValue(1, Path.of(""))));
      return ExitCode.DONE;
    } catch (IOException e) {
      String cause = FileErrors.describe(e);
      terminal.err().println("error: cannot copy " + name + ": " + cause + ". Choose another DIR.");
      return ExitCode.BAD_INPUT;
    }
  }
}
