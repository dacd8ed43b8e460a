package org.wellspring.actors.cluster;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.wellspring.actors.cluster.tls.Credentials;
import org.wellspring.actors.cluster.tls.Knock;
import org.wellspring.actors.cluster.tls.MutualTls;
import org.wellspring.actors.cluster.tls.TlsException;

/** The rule for who may reach a node: loopback alone, or else mutual TLS. */
public final class Security {
  private final Config transport;
  private final Optional<Credentials> credentials;

  private Security(Config transport, Optional<Credentials> credentials) {
    this.transport = transport;
    this.credentials = credentials;
  }

  /** Plain TCP, which is for loopback only. */
  public static Security none() {
    return new Security(
        ConfigFactory.parseMap(Map.of("pekko.remote.artery.transport", "tcp")), Optional.empty());
  }

  /** Mutual TLS by the certificates in a directory, which are checked now. */
  public static Security tls(Path directory) throws TlsException {
    return new Security(
        ConfigFactory.parseMap(
            Map.of(
                "pekko.remote.artery.transport",
                "tls-tcp",
                "pekko.remote.artery.ssl.ssl-engine-provider",
                MutualTls.class.getName(),
                MutualTls.DIRECTORY,
                directory.toAbsolutePath().toString())),
        Optional.of(Credentials.read(directory)));
  }

  /** The transport's settings for a node that binds to this host, unless that needs TLS. */
  public Config listeningOn(String host) throws TlsException {
    permit("--listen", host);
    return transport;
  }

  /** Refuses the host that an option names if it needs TLS, and there is none. */
  public void permit(String option, String host) throws TlsException {
    if (credentials.isPresent()) {
      return;
    }
    try {
      for (InetAddress address : InetAddress.getAllByName(host)) {
        if (!address.isLoopbackAddress()) {
          String shown =
              host.equals(address.getHostAddress())
                  ? host
                  : host + " (" + address.getHostAddress() + ")";
          throw new TlsException(
              option
                  + " "
                  + shown
                  + " reaches beyond loopback, where nodes need TLS. Make certificates with 'wellspring certificates DIR', and give every node --tls DIR");
        }
      }
    } catch (UnknownHostException e) {
      throw new TlsException(
          option
              + " names the unknown host "
              + host
              + ". Check its spelling; beyond loopback, also give --tls DIR");
    }
  }

  /** Whether the node to join answers yet. It throws if one of the two would refuse the other. */
  public boolean isAnswered(String host, int port) throws TlsException {
    permit("--join", host);
    return new Knock(host, port).with(credentials);
  }
}
