package org.wellspring.actors.cluster.tls;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLSession;
import org.apache.pekko.actor.ActorSystem;
import org.apache.pekko.event.Logging;
import org.apache.pekko.event.LoggingAdapter;
import org.apache.pekko.remote.artery.tcp.SSLEngineProvider;
import scala.Option;

/** Gives Pekko's transport its TLS engines. Pekko builds it from the configuration. */
public final class MutualTls implements SSLEngineProvider {
  /** The setting that names the directory of certificates. */
  public static final String DIRECTORY = "wellspring.tls-directory";

  private static final Duration QUIET = Duration.ofMinutes(1);

  private final Credentials credentials;
  private final LoggingAdapter log;
  private final Map<String, Long> lastSaid = new HashMap<>();

  public MutualTls(ActorSystem system) throws TlsException {
    credentials = Credentials.read(Path.of(system.settings().config().getString(DIRECTORY)));
    log = Logging.getLogger(system.eventStream(), MutualTls.class);
  }

  @Override
  public SSLEngine createServerSSLEngine(String host, int port) {
    return new WatchedEngine(
        credentials.engine(false),
        failure ->
            say(
                "A node that called " + host + (port == 0 ? "" : ":" + port) + " cannot join",
                failure));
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
      log.warning(line);
    }
  }

  @Override
  public Option<Throwable> verifyClientSession(String host, SSLSession session) {
    return Option.empty();
  }

  @Override
  public Option<Throwable> verifyServerSession(String host, SSLSession session) {
    return Option.empty();
  }
}
