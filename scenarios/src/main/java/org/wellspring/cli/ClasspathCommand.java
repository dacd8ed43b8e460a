package org.wellspring.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code wellspring classpath}. The launcher's jar names its libraries in its manifest. */
final class ClasspathCommand implements Subcommand {
  @Override
  public void describe(CommandSpec spec) {
    spec.name("classpath");
    spec.usageMessage().description("Print the class path to compile a plug-in against.");
  }

  @Override
  public int execute(ParseResult arguments, Terminal terminal) {
    terminal
        .out()
        .println(
            Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> !entry.isEmpty())
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator)));
    return ExitCode.DONE;
  }
}
