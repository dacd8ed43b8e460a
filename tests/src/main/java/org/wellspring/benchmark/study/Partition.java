package org.wellspring.benchmark.study;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.wellspring.testing.Json;
import org.wellspring.testing.Spawned;
import org.wellspring.verify.Comparison;

/** Cuts the network under a driver on host 0 and workers on hosts 1 and 2, which use TLS. */
final class Partition implements Refinement {
  private static final int PORT = 7400;
  private static final Pattern LOSS =
      Pattern.compile(
          "at [\\d.]+ d, .*worker (\\S+) .*cut off \\(noticed at .*\\d:\\d\\d:\\d\\d.*\\); resuming from the checkpoint.*");

  /** The second worker is cut from some hosts, and the run must blame one of the suspects. */
  private record Cut(String name, List<Integer> from, List<String> suspects) {}

  private static final List<Cut> CUTS =
      List.of(
          new Cut("one worker from all", List.of(0, 1), List.of(node(2))),
          new Cut("worker from worker", List.of(1), List.of(node(1), node(2))));

  @Override
  public String name() {
    return "partition";
  }

  @Override
  public String description() {
    return "runs whose network is cut and healed, against an undisturbed run";
  }

  @Override
  public List<Comparison> run(Path directory, PrintWriter out)
      throws IOException, InterruptedException {
    List<Comparison> checks = new ArrayList<>();
    if (!Hosts.arePossible()) {
      out.println("  SKIPPED: it " + Hosts.NEEDS + ".");
      return checks;
    }
    try (Hosts hosts = new Hosts(3);
        Testbed bed = new Testbed(directory)) {
      Path deck = new PatternFlood(4, 3, 40, true).writeTo(bed.file("case"));
      Path expected = bed.undisturbed(deck, 2);
      long third = Files.size(expected) / 3;
      bed.finish(bed.start("keys", Testbed.QUICK_JAVA, "certificates", bed.file("keys")));
      start(bed, hosts, 1, List.of("node")).address();
      start(bed, hosts, 2, List.of("node", "--join", node(1))).address();
      for (Cut cut : CUTS) {
        Path results = bed.file(cut.name().replace(' ', '-'));
        Path summary = results.resolve("summary.csv");
        Spawned run = drive(bed, hosts, deck, results);
        bed.await(run, () -> summary.toFile().length() > third, "a third of the reports");
        for (int host : cut.from()) {
          hosts.cut(2, host);
        }
        bed.finish(run);
        List<MatchResult> losses = LOSS.matcher(run.printed()).results().toList();
        losses.forEach(loss -> out.println("  " + cut.name() + ": " + loss.group()));
        boolean named = !losses.isEmpty() && cut.suspects().contains(losses.get(0).group(1));
        checks.add(check(cut, "says who and when", named));
        checks.add(check(cut, "same bytes", Files.mismatch(summary, expected) < 0));
        for (int host : cut.from()) {
          hosts.heal(2, host);
        }
        Path next = Path.of(results + "-healed");
        bed.finish(drive(bed, hosts, deck, next));
        boolean served =
            Json.read(next.resolve("run.json")).objects("participants").stream()
                .map(member -> member.text("node"))
                .toList()
                .containsAll(List.of(node(1), node(2)));
        checks.add(check(cut, "healed, both serve", served));
        checks.add(
            check(
                cut,
                "healed, same bytes",
                Files.mismatch(next.resolve("summary.csv"), expected) < 0));
      }
    }
    return checks;
  }

  private static Comparison check(Cut cut, String claim, boolean holds) {
    return new Comparison(cut.name() + ": " + claim, 1, holds ? 1 : 0, 0);
  }

  private static String node(int host) {
    return Hosts.address(host) + ":" + PORT;
  }

  private static Spawned drive(Testbed bed, Hosts hosts, Path deck, Path results)
      throws IOException {
    return start(
        bed,
        hosts,
        0,
        List.of(
            "run",
            deck,
            "-o",
            results,
            "--join",
            node(1),
            "--min-nodes=2",
            "--checkpoint-every=0"));
  }

  private static Spawned start(Testbed bed, Hosts hosts, int host, List<?> arguments)
      throws IOException {
    return bed.start(
        "host-" + host,
        hosts.on(host, Testbed.QUICK_JAVA),
        arguments,
        List.of("--listen", node(host), "--tls", bed.file("keys"), "--threads=1"));
  }
}
