package org.wellspring.actors.cluster.tls;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLSession;
import org.apache.pekko.remote.artery.tcp.SSLEngineProvider;
import scala.Option;

/**
 * Gives Pekko's transport its TLS engines, and tells the user of the connections that they refuse.
 */
public final class MutualTls implements SSLEngineProvider {
  private static final Duration QUIET = Duration.ofMinutes(1);

  private final Credentials credentials;
  private final Consumer<String> notices;
  private final Map<String, Long> lastSaid = new HashMap<>();

  public MutualTls(Credentials credentials, Consumer<String> notices) {
    this.credentials = credentials;
    this.notices = notices;
  }

  /** Pekko gives this node's own address here, not the caller's. */
  @Override
  public SSLEngine createServerSSLEngine(String host, int port) {
    return new WatchedEngine(
        credentials.engine(false), failure -> say("A node that called cannot join", failure));
  }

  @Override
  public SSLEngine createClientSSLEngine(String host, int port) {
    return new WatchedEngine(
        credentials.engine(true),
        failure -> say("Cannot talk to the node at " + host + ":" + port, failure));
  }

  /** Pekko calls again every second or so, and each reason is worth one line a minute. */
  private synchronized void say(String what, SSLException failure) {
    String line = what + ": " + Refusal.of(failure).words() + ".";
    long now = System.nanoTime();
    lastSaid.values().removeIf(then -> now - then > QUIET.toNanos());
    if (lastSaid.putIfAbsent(line, now) == null) {
      notices.accept(line);
    }
  }

  /** The handshake has made every check. */
  @Override
  public Option<Throwable> verifyClientSession(String host, SSLSession session) {
    return Option.empty();
  }

  @Override
  public Option<Throwable> verifyServerSession(String host, SSLSession session) {
    return Option.empty();
  }
}
