package org.wellspring.actors.cluster.tls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLSocket;
import org.apache.pekko.actor.ActorSelection;
import org.apache.pekko.actor.ActorSystem;
import org.apache.pekko.actor.Address;
import org.apache.pekko.actor.ExtendedActorSystem;
import org.apache.pekko.testkit.javadsl.TestKit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wellspring.actors.cluster.Security;

/** Who gets through to a bare actor system on loopback, and what both ends say of the others. */
class AdmissionTest {
  private static final String HOST = "127.0.0.1";
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  @TempDir Path scratch;
  private final List<ActorSystem> systems = new ArrayList<>();

  /** An actor system, and what it tells its user. */
  private record End(ActorSystem system, int port, BlockingQueue<String> notices) {
    void says(String words) throws InterruptedException {
      assertThat(notices.poll(PATIENCE.toSeconds(), TimeUnit.SECONDS)).contains(words);
    }

    void saysNoMore() {
      assertThat(notices).isEmpty();
    }

    ActorSelection guardianOf(End other) {
      return system.actorSelection("pekko://test@" + HOST + ":" + other.port + "/user");
    }
  }

  @AfterEach
  void stop() {
    systems.forEach(ActorSystem::terminate);
  }

  @Test
  void oneAuthorityAdmitsItsOwnAndPekkoCarriesNothingForAnother() throws Exception {
    End server = start(member());
    assertThat(member().isAnswered(HOST, server.port())).isTrue();
    assertThat(start(member()).guardianOf(server).resolveOne(PATIENCE).toCompletableFuture())
        .succeedsWithin(PATIENCE);
    server.saysNoMore();

    End stranger =
        start(
            Security.tls(
                Samples.write(
                    scratch.resolve("other"), Samples.OTHER_AUTHORITY, Samples.STRANGER)));
    var answer = stranger.guardianOf(server).resolveOne(PATIENCE).toCompletableFuture();
    stranger.says(
        HOST + ":" + server.port() + ": its certificate is not from this cluster's authority");
    server.says("it does not accept this node's certificate");
    assertThat(answer).isNotDone();
  }

  @Test
  void bothEndsSayWhyACallerIsRefusedAndSayItOnce() throws Exception {
    End server = start(member());
    Map<String, Identity> callers =
        Map.of(
            "has expired",
            Samples.EXPIRED,
            "not valid yet",
            Samples.EARLY,
            "showed no certificate",
            Samples.STRANGER);
    for (Map.Entry<String, Identity> caller : callers.entrySet()) {
      // Each trusts the server, so only the server's check stands in its way.
      Credentials credentials = Credentials.of(caller.getValue(), Samples.AUTHORITY.certificate());
      for (int again = 0; again < 3; again++) {
        assertThatThrownBy(() -> new Knock(HOST, server.port()).with(Optional.of(credentials)))
            .hasMessageContaining("it does not accept this node's certificate");
      }
      server.says(caller.getKey());
      server.saysNoMore();
    }
    assertThatThrownBy(() -> Security.none().isAnswered(HOST, server.port()))
        .hasMessageContaining("it uses TLS, and this node does not");
    server.says("it does not use TLS");

    Credentials valid = Credentials.of(Samples.NODE, Samples.AUTHORITY.certificate());
    try (SSLSocket old = valid.over(new Socket(HOST, server.port()))) {
      old.setEnabledProtocols(new String[] {"TLSv1.2"});
      assertThatIOException().isThrownBy(old::startHandshake);
    }
    server.says("does not speak TLS 1.3");
    assertThat(member().isAnswered(HOST, server.port())).isTrue();
  }

  @Test
  void aPlainNodeAnswersPlainCallersOnly() throws Exception {
    End server = start(Security.none());
    assertThat(Security.none().isAnswered(HOST, server.port())).isTrue();
    assertThatThrownBy(() -> member().isAnswered(HOST, server.port()))
        .hasMessageContaining("it does not use TLS, and this node does");
    TestKit.shutdownActorSystem(server.system());
    assertThat(member().isAnswered(HOST, server.port())).isFalse();
  }

  /** These addresses are only parsed: nothing binds to them or calls them. */
  @ParameterizedTest
  @ValueSource(strings = {"0.0.0.0", "::", "192.0.2.7", "2001:db8::7", "::ffff:192.0.2.7"})
  void beyondLoopbackTlsIsRequired(String host) throws Exception {
    assertThatThrownBy(() -> Security.none().setUp(bare(host), notice -> {}))
        .hasMessageContainingAll("--listen", "beyond loopback", "--tls DIR");
    assertThatThrownBy(() -> Security.none().permit("--join", host))
        .hasMessageContainingAll("--join", "beyond loopback");
    assertThatNoException().isThrownBy(() -> member().permit("--join", host));
  }

  @ParameterizedTest
  @ValueSource(strings = {"localhost", "127.0.0.1", "127.3.2.1", "::1"})
  void loopbackNeedsNone(String host) {
    assertThatNoException().isThrownBy(() -> Security.none().setUp(bare(host), notice -> {}));
  }

  private Security member() throws IOException, TlsException {
    return Security.tls(
        Samples.write(
            Files.createTempDirectory(scratch, "member"), Samples.AUTHORITY, Samples.NODE));
  }

  private End start(Security security) throws TlsException {
    BlockingQueue<String> notices = new LinkedBlockingQueue<>();
    ActorSystem system = ActorSystem.create("test", security.setUp(bare(HOST), notices::add));
    systems.add(system);
    Address address = ((ExtendedActorSystem) system).provider().getDefaultAddress();
    return new End(system, address.getPort().orElseThrow(), notices);
  }

  private static Config bare(String host) {
    return ConfigFactory.parseMap(
        Map.of(
            "pekko.loglevel",
            "ERROR",
            "pekko.actor.provider",
            "remote",
            "pekko.remote.artery.canonical.hostname",
            host,
            "pekko.remote.artery.canonical.port",
            0));
  }
}
