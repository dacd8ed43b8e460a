package org.wellspring.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import org.wellspring.actors.cluster.tls.Certificates;
import org.wellspring.actors.cluster.tls.TlsException;
import org.wellspring.run.FileErrors;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** {@code wellspring certificates}. */
final class CertificatesCommand implements Subcommand {
  private static final int DAYS = 365;

  @Override
  public void describe(CommandSpec spec) {
    spec.name("certificates");
    spec.addPositional(
        PositionalParamSpec.builder()
            .index("0")
            .required(true)
            .paramLabel("DIR")
            .type(Path.class)
            .description("Where the files go; give it to --tls.")
            .build());
    spec.addOption(
        OptionSpec.builder("--authority")
            .paramLabel("FROM")
            .type(Path.class)
            .description("Sign with the authority in this directory. Default: make a new one.")
            .build());
    spec.addOption(
        OptionSpec.builder("--days")
            .paramLabel("N")
            .type(int.class)
            .description("How long the node's certificate is valid. Default: " + DAYS + ".")
            .build());
    spec.usageMessage().description("Make the certificates that a cluster needs beyond loopback.");
  }

  @Override
  public int execute(ParseResult arguments, Terminal terminal) {
    Path directory = arguments.matchedPositionalValue(0, Path.of(""));
    Path from = arguments.matchedOptionValue("--authority", directory);
    int days = RunCommand.count(arguments, "--days", DAYS, Certificates.AUTHORITY_DAYS);
    boolean first = !arguments.hasMatchedOption("--authority");
    try {
      Certificates.Expiry expiry =
          first ? Certificates.create(directory, days) : Certificates.issue(from, directory, days);
      PrintWriter out = terminal.out();
      out.println(
          "Made a node's certificate, valid until "
              + day(expiry.node())
              + ". Use it with --tls "
              + directory);
      out.println("Its authority is valid until " + day(expiry.authority()) + ".");
      if (first) {
        out.println(
            "Keep "
                + directory.resolve("authority.key")
                + " to yourself: it signs certificates, and no node needs it.");
      }
      return ExitCode.DONE;
    } catch (TlsException e) {
      terminal.err().println("error: " + e.getMessage() + ".");
    } catch (IOException e) {
      terminal
          .err()
          .println(
              "error: cannot write to "
                  + directory
                  + ": "
                  + FileErrors.describe(e)
                  + ". Choose another DIR.");
    }
    return ExitCode.BAD_INPUT;
  }

  private static LocalDate day(Instant time) {
    return LocalDate.ofInstant(time, ZoneOffset.UTC);
  }
}
