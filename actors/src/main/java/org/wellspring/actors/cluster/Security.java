package org.wellspring.actors.cluster;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.pekko.actor.BootstrapSetup;
import org.apache.pekko.actor.setup.ActorSystemSetup;
import org.apache.pekko.remote.artery.tcp.SSLEngineProviderSetup;
import org.wellspring.actors.cluster.tls.Credentials;
import org.wellspring.actors.cluster.tls.Knock;
import org.wellspring.actors.cluster.tls.MutualTls;
import org.wellspring.actors.cluster.tls.TlsException;

/** The rule for who may reach a node: loopback alone, or else mutual TLS. */
public final class Security {
  private final Optional<Credentials> credentials;

  private Security(Optional<Credentials> credentials) {
    this.credentials = credentials;
  }

  /** Plain TCP, which is for loopback only. */
  public static Security none() {
    return new Security(Optional.empty());
  }

  /** Mutual TLS by the certificates in a directory, which are read and checked now. */
  public static Security tls(Path directory) throws TlsException {
    return new Security(Optional.of(Credentials.read(directory)));
  }

  /**
   * Adds the transport to the settings of an actor system, unless its address needs TLS and there
   * is none.
   *
   * @param notices hears of each connection that is refused, on the network's thread
   */
  public ActorSystemSetup setUp(Config settings, Consumer<String> notices) throws TlsException {
    permit("--listen", settings.getString("pekko.remote.artery.canonical.hostname"));
    Config config =
        ConfigFactory.parseMap(
                Map.of(
                    "pekko.remote.artery.transport", credentials.isPresent() ? "tls-tcp" : "tcp"))
            .withFallback(settings);
    ActorSystemSetup setup =
        ActorSystemSetup.create(
            BootstrapSetup.create(config).withClassloader(Security.class.getClassLoader()));
    return credentials
        .map(own -> setup.and(SSLEngineProviderSetup.create(system -> new MutualTls(own, notices))))
        .orElse(setup);
  }

  /** Refuses the host that an option names if it needs TLS, and there is none. */
  public void permit(String option, String host) throws TlsException {
    if (credentials.isPresent()) {
      return;
    }
    List<InetAddress> addresses = addresses(host);
    if (addresses.isEmpty()) {
      throw new TlsException(
          "the host of "
              + option
              + " "
              + host
              + " is unknown. Check its spelling; beyond loopback, also give --tls DIR");
    }
    Optional<String> outside = firstOutside(addresses);
    if (outside.isPresent()) {
      String shown = host.equals(outside.get()) ? host : host + " (" + outside.get() + ")";
      throw new TlsException(
          option
              + " "
              + shown
              + " reaches beyond loopback, where nodes need TLS. Make certificates with 'wellspring certificates DIR', and give every node --tls DIR");
    }
  }

  /** Whether the host is known, and has an address beyond loopback. */
  static boolean isBeyondLoopback(String host) {
    return firstOutside(addresses(host)).isPresent();
  }

  private static Optional<String> firstOutside(List<InetAddress> addresses) {
    return addresses.stream()
        .filter(address -> !address.isLoopbackAddress())
        .map(InetAddress::getHostAddress)
        .findFirst();
  }

  private static List<InetAddress> addresses(String host) {
    try {
      return List.of(InetAddress.getAllByName(host));
    } catch (UnknownHostException e) {
      return List.of();
    }
  }

  /** Whether the node to join answers yet. It throws if one of the two would refuse the other. */
  public boolean isAnswered(String host, int port) throws TlsException {
    permit("--join", host);
    return new Knock(host, port).with(credentials);
  }
}
