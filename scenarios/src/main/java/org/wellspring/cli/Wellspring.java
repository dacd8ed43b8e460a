package org.wellspring.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.wellspring.run.CaseRun;
import org.wellspring.verify.Check;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The command. Its model is built in code, which starts sooner than reading annotations. */
public final class Wellspring {
  private Wellspring() {}

  public static void main(String[] args) {
    // Spares picocli from loading converters that no option uses.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    Charset charset = Charset.defaultCharset();
    Terminal terminal =
        new Terminal(
            new PrintWriter(System.out, true, charset),
            new PrintWriter(System.err, true, charset),
            Boolean.getBoolean("wellspring.terminal"));
    System.exit(execute(terminal, args));
  }

  /** Carries out a command line and returns its exit code. */
  public static int execute(Terminal terminal, String... args) {
    CommandLine line =
        model(
            new RunCommand(),
            new NodeCommand(),
            new CheckCommand(),
            new ExamplesCommand(),
            new VerifyCommand(Check.ALL),
            new CertificatesCommand(),
            new ClasspathCommand());
    line.setOut(terminal.out()).setErr(terminal.err()).setExpandAtFiles(false);
    try {
      ParseResult parsed = line.parseArgs(args);
      if (CommandLine.printHelpIfRequested(parsed)) {
        return ExitCode.DONE;
      }
      if (!parsed.hasSubcommand()) {
        line.usage(terminal.err());
        return ExitCode.BAD_INPUT;
      }
      ParseResult chosen = parsed.subcommand();
      return ((Subcommand) chosen.commandSpec().userObject()).execute(chosen, terminal);
    } catch (ParameterException e) {
      terminal.err().println("error: " + e.getMessage());
      CommandLine.UnmatchedArgumentException.printSuggestions(e, terminal.err());
      String command = e.getCommandLine().getCommandSpec().qualifiedName();
      terminal.err().println("See '" + command + " --help'.");
      return ExitCode.BAD_INPUT;
    } catch (OutOfMemoryError e) {
      terminal.err().println("error: " + CaseRun.OUT_OF_MEMORY + ".");
      return ExitCode.FAILED;
    } catch (RuntimeException | Error e) {
      terminal.err().println("internal error: " + e + saveTrace(e));
      return ExitCode.BUG;
    } finally {
      terminal.out().flush();
      terminal.err().flush();
    }
  }

  private static CommandLine model(Subcommand... subcommands) {
    CommandSpec root = CommandSpec.create().name("wellspring");
    String version = Wellspring.class.getPackage().getImplementationVersion();
    root.version("wellspring " + (version == null ? "(not packaged)" : version));
    root.addOption(helpOption());
    root.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Show the version.")
            .build());
    root.usageMessage()
        .description("Simulates wells and reservoirs.")
        .synopsisSubcommandLabel("COMMAND")
        .footer("%nExit codes: 0 done, 2 bad input or usage, 3 the simulation failed, 1 our bug.");
    for (Subcommand subcommand : subcommands) {
      CommandSpec spec = CommandSpec.wrapWithoutInspection(subcommand).addOption(helpOption());
      subcommand.describe(spec);
      root.addSubcommand(spec.name(), spec);
    }
    return new CommandLine(root);
  }

  private static OptionSpec helpOption() {
    return OptionSpec.builder("-h", "--help")
        .usageHelp(true)
        .description("Show this help.")
        .build();
  }

  /** Keeps the stack trace of a fault outside a run, where there is no log to take it. */
  private static String saveTrace(Throwable fault) {
    StringWriter trace = new StringWriter();
    fault.printStackTrace(new PrintWriter(trace));
    try {
      Path file = Files.writeString(Files.createTempFile("wellspring-", ".log"), trace.toString());
      return System.lineSeparator() + "This is a bug in Wellspring. Please report it with " + file;
    } catch (IOException e) {
      return "";
    }
  }
}
