package org.wellspring.cli;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.function.Consumer;
import org.wellspring.actors.cluster.ClusterException;
import org.wellspring.actors.cluster.Equipment;
import org.wellspring.actors.cluster.NodeSettings;
import org.wellspring.actors.cluster.Worker;
import org.wellspring.plugins.Factories;
import org.wellspring.plugins.FactorySite;
import org.wellspring.plugins.PluginException;
import org.wellspring.run.NodeLog;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code wellspring node}. */
final class NodeCommand implements Subcommand {
  @Override
  public void describe(CommandSpec spec) {
    NodeArguments.addTo(
        spec.name("node"), "A worker of the cluster to join; the first worker has none.");
    spec.addOption(CaseArguments.pluginOption());
    spec.addOption(
        NodeArguments.number("--threads", "N", "Threads to solve on. Default: all cores."));
    spec.usageMessage().description("Start a worker, which serves runs until it is stopped.");
  }

  @Override
  public int execute(ParseResult arguments, Terminal terminal) {
    NodeSettings settings = NodeArguments.settings(arguments);
    int threads = RunCommand.threads(arguments);
    try {
      Factories factories = CaseArguments.factories(arguments);
      serve(
          settings,
          new Equipment(
              threads,
              FactorySite.offers(factories),
              workers -> new FactorySite(factories, workers)),
          terminal);
      return ExitCode.DONE;
    } catch (PluginException e) {
      Problems.print(e.problems(), terminal.err());
      return ExitCode.BAD_INPUT;
    } catch (ClusterException e) {
      terminal.err().println("error: " + e.getMessage() + ".");
      return ExitCode.BAD_INPUT;
    }
  }

  private static void serve(NodeSettings settings, Equipment equipment, Terminal terminal) {
    DateTimeFormatter clock = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss ", Locale.ROOT);
    Consumer<String> notices =
        notice ->
            terminal
                .err()
                .println(clock.format(LocalDateTime.now(ZoneId.systemDefault())) + notice);
    GracefulStop stop = new GracefulStop();
    NodeLog log = new NodeLog(notices);
    try (stop;
        log;
        Worker worker = Worker.start(settings, equipment, notices)) {
      terminal.out().println("Listening on " + worker.address());
      terminal.out().flush();
      worker.await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
