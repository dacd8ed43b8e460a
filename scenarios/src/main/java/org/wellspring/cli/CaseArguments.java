package org.wellspring.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.wellspring.plugins.Factories;
import org.wellspring.plugins.PluginException;
import org.wellspring.run.Cases;
import org.wellspring.scenario.Reading;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The arguments that name a case and its plug-ins. */
final class CaseArguments {
  private CaseArguments() {}

  static void addTo(CommandSpec spec) {
    spec.addPositional(Subcommand.caseParameter());
    spec.addOption(pluginOption());
  }

  static OptionSpec pluginOption() {
    return OptionSpec.builder("--plugin")
        .paramLabel("JAR")
        .type(List.class)
        .auxiliaryTypes(Path.class)
        .arity("1")
        .description("A jar with more kinds of participant, or transfer laws. May be repeated.")
        .build();
  }

  /** The built-in factories and those of the plug-ins, or a {@link PluginException}. */
  static Factories factories(ParseResult arguments) {
    return Factories.builtIn().withJars(arguments.matchedOptionValue("--plugin", List.<Path>of()));
  }

  /** Reads the case, unless there is something wrong with a plug-in. */
  static Reading read(ParseResult arguments) {
    try {
      return Cases.read(arguments.matchedPositionalValue(0, ""), factories(arguments));
    } catch (PluginException e) {
      return new Reading(Optional.empty(), e.problems());
    }
  }
}
