package org.wellspring.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wellspring.actors.cluster.NodeAddress;
import org.wellspring.actors.cluster.NodeSettings;
import org.wellspring.actors.cluster.Security;
import org.wellspring.actors.cluster.tls.TlsException;
import org.wellspring.run.Build;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The options with which {@code node} and {@code run} take part in a cluster. */
final class NodeArguments {
  private static final String ANY_LOOPBACK_PORT = "127.0.0.1:0";
  private static final int SILENCE_SECONDS = 8;
  private static final int WAIT_SECONDS = 120;
  private static final int MOST_WORKERS = 1024;
  private static final int MOST_SECONDS = 86_400;

  private NodeArguments() {}

  static void addTo(CommandSpec spec, String joinHelp) {
    spec.addOption(
        OptionSpec.builder("--join")
            .paramLabel("HOST:PORT")
            .type(List.class)
            .auxiliaryTypes(String.class)
            .arity("1")
            .splitRegex(",")
            .description(joinHelp + " May be repeated.")
            .build());
    spec.addOption(
        OptionSpec.builder("--listen")
            .paramLabel("HOST:PORT")
            .type(String.class)
            .description(
                "Where other nodes reach this one; port 0 is any. Default: "
                    + ANY_LOOPBACK_PORT
                    + ".")
            .build());
    spec.addOption(
        OptionSpec.builder("--tls")
            .paramLabel("DIR")
            .type(Path.class)
            .description(
                "Admit only nodes with a certificate of this directory's authority. Required beyond loopback.")
            .build());
    spec.addOption(
        number(
            "--silence",
            "SECONDS",
            "How long a node may be silent before it counts as lost. Default: "
                + SILENCE_SECONDS
                + "."));
  }

  static void addToRun(CommandSpec spec) {
    addTo(spec, "Run on the workers in the cluster of this one.");
    spec.addOption(number("--min-nodes", "N", "Workers to wait for. Default: 1."));
    spec.addOption(
        number("--wait", "SECONDS", "How long to wait for them. Default: " + WAIT_SECONDS + "."));
  }

  /** Empty for a run that stays in its process. */
  static Optional<Joining> joining(ParseResult arguments) {
    if (arguments.hasMatchedOption("--join")) {
      return Optional.of(
          new Joining(
              settings(arguments),
              RunCommand.count(arguments, "--min-nodes", 1, MOST_WORKERS),
              seconds(arguments, "--wait", WAIT_SECONDS)));
    }
    for (String option : List.of("--min-nodes", "--wait", "--listen", "--silence", "--tls")) {
      if (arguments.hasMatchedOption(option)) {
        throw misuse(arguments, option + " has no effect without --join HOST:PORT");
      }
    }
    return Optional.empty();
  }

  static OptionSpec number(String name, String label, String help) {
    return OptionSpec.builder(name).paramLabel(label).type(int.class).description(help).build();
  }

  static NodeSettings settings(ParseResult arguments) {
    List<NodeAddress> contacts = new ArrayList<>();
    for (String text : arguments.matchedOptionValue("--join", List.<String>of())) {
      NodeAddress contact = address(arguments, "--join", text);
      if (contact.port() == 0) {
        throw misuse(arguments, "--join needs the port that the worker has printed, not 0");
      }
      contacts.add(contact);
    }
    NodeAddress listen =
        address(arguments, "--listen", arguments.matchedOptionValue("--listen", ANY_LOOPBACK_PORT));
    return new NodeSettings(
        listen,
        contacts,
        seconds(arguments, "--silence", SILENCE_SECONDS),
        Build.identity(),
        security(arguments));
  }

  private static Security security(ParseResult arguments) {
    try {
      return arguments.hasMatchedOption("--tls")
          ? Security.tls(arguments.matchedOptionValue("--tls", Path.of("")))
          : Security.none();
    } catch (TlsException e) {
      throw misuse(arguments, e.getMessage() + ".");
    }
  }

  static Duration seconds(ParseResult arguments, String option, int fallback) {
    return Duration.ofSeconds(RunCommand.count(arguments, option, fallback, MOST_SECONDS));
  }

  private static NodeAddress address(ParseResult arguments, String option, String text) {
    try {
      return NodeAddress.parse(text);
    } catch (IllegalArgumentException e) {
      throw misuse(arguments, option + ": " + e.getMessage());
    }
  }

  static ParameterException misuse(ParseResult arguments, String message) {
    return new ParameterException(arguments.commandSpec().commandLine(), message);
  }
}
