package org.wellspring.benchmark.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Network namespaces that stand for machines, each joined to each other by a veth pair. */
final class Hosts implements AutoCloseable {
  static final String NEEDS = "needs root, iproute2 and network namespaces";

  /** No interface has this address, so frames to it vanish without an error. */
  private static final String NOWHERE = "02:00:00:00:00:01";

  private final List<String> names = new ArrayList<>();
  private final Thread onInterrupt = new Thread(this::remove);

  Hosts(int count) throws IOException {
    Runtime.getRuntime().addShutdownHook(onInterrupt);
    for (int host = 0; host < count; host++) {
      String name = "wellspring-" + ProcessHandle.current().pid() + "-" + host;
      ip("netns add " + name);
      names.add(name);
      ip(host, "link set lo up");
      for (int other = 0; other < host; other++) {
        ip(
            host,
            "link add to"
                + other
                + " type veth peer name to"
                + host
                + " netns "
                + names.get(other));
        connect(host, other);
        connect(other, host);
      }
    }
  }

  static boolean arePossible() {
    try {
      new Hosts(2).close();
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  static String address(int host) {
    return "10.0.0." + (host + 1);
  }

  /** The words that run a command on a host. */
  List<String> on(int host, List<String> command) {
    List<String> words = new ArrayList<>(List.of("ip", "netns", "exec", names.get(host)));
    words.addAll(command);
    return words;
  }

  /** Silently drops all packets between two hosts. */
  void cut(int one, int other) throws IOException {
    ip(one, "neigh replace " + neighbour(other) + " lladdr " + NOWHERE);
    ip(other, "neigh replace " + neighbour(one) + " lladdr " + NOWHERE);
  }

  void heal(int one, int other) throws IOException {
    ip(one, "neigh del " + neighbour(other));
    ip(other, "neigh del " + neighbour(one));
  }

  private static String neighbour(int host) {
    return address(host) + " dev to" + host;
  }

  private void connect(int host, int other) throws IOException {
    ip(host, "addr add " + address(host) + " peer " + neighbour(other));
    ip(host, "link set to" + other + " up");
  }

  private void ip(int host, String arguments) throws IOException {
    ip("-n " + names.get(host) + " " + arguments);
  }

  private static void ip(String arguments) throws IOException {
    Process ip =
        new ProcessBuilder(("ip " + arguments).split(" ", -1)).redirectErrorStream(true).start();
    String printed = new String(ip.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (ip.onExit().join().exitValue() != 0) {
      throw new IOException("ip " + arguments + ": " + printed);
    }
  }

  private void remove() {
    try {
      for (String name : names) {
        ip("netns del " + name);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    Runtime.getRuntime().removeShutdownHook(onInterrupt);
    remove();
  }
}
