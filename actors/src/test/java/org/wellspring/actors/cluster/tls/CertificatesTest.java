package org.wellspring.actors.cluster.tls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CertificatesTest {
  @TempDir Path scratch;

  @Test
  void oneAuthoritySignsCertificatesForTheDaysAskedAndKeepsItsKey() throws Exception {
    Path first = scratch.resolve("first");
    Path second = scratch.resolve("second");
    Certificates.Expiry expiry = Certificates.create(first, 365);
    assertThat(expiry.node())
        .isCloseTo(Instant.now().plus(Duration.ofDays(365)), within(2, ChronoUnit.HOURS));
    assertThat(Certificates.issue(first, second, 7).node())
        .isCloseTo(Instant.now().plus(Duration.ofDays(7)), within(2, ChronoUnit.HOURS));

    assertThat(second.resolve("authority.pem"))
        .hasSameBinaryContentAs(first.resolve("authority.pem"));
    assertThat(second.resolve("authority.key")).doesNotExist();
    assertThat(Files.readString(second.resolve("node.key")))
        .isNotEqualTo(Files.readString(first.resolve("node.key")));
    assertThatNoException().isThrownBy(() -> Credentials.read(second));
    for (Path key :
        List.of(
            first.resolve("authority.key"),
            first.resolve("node.key"),
            second.resolve("node.key"))) {
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(key)))
          .isEqualTo("rw-------");
    }
    assertThatThrownBy(() -> Certificates.issue(second, scratch.resolve("third"), 7))
        .hasMessageContaining("authority.key is missing");
    assertThatThrownBy(() -> Certificates.issue(first, scratch.resolve("third"), 4000))
        .hasMessageContaining("the authority expires in");
    assertThat(scratch.resolve("third")).doesNotExist();
  }

  @Test
  void aKeyIsNeverReplaced() throws IOException {
    Path key = Files.writeString(scratch.resolve("node.key"), "mine");
    assertThatThrownBy(() -> Certificates.create(scratch, 1))
        .hasMessageContaining("never replaced");
    assertThatIOException()
        .isThrownBy(() -> Certificates.write(scratch, Samples.AUTHORITY, Samples.NODE, true));
    assertThat(key).hasContent("mine");
    assertThat(scratch.toFile().list()).containsExactly("node.key");
  }

  @ParameterizedTest
  @ValueSource(strings = {"authority.pem", "node.pem", "node.key"})
  void aMissingUnreadableOrDamagedFileIsNamed(String name) throws IOException {
    Path file = Samples.write(scratch, Samples.AUTHORITY, Samples.NODE).resolve(name);
    String text = Files.readString(file);
    for (String damaged :
        List.of("", "words", text.substring(0, 100), text.replaceFirst("\n.{8}", "\n"))) {
      Files.writeString(file, damaged);
      assertRefused(scratch, file.toString());
    }
    Files.delete(file);
    assertRefused(scratch, file + " is missing");
    Files.createDirectory(file);
    assertRefused(scratch, "cannot read " + file);
  }

  @Test
  void filesThatDoNotFitAreRefused() throws IOException {
    Identity mixed = new Identity(Samples.NODE.certificate(), Samples.STRANGER.key());
    assertRefused(signed("mixed", mixed), "node.key is not the key of");
    assertRefused(signed("stranger", Samples.STRANGER), "node.pem was not signed by");
    assertRefused(signed("expired", Samples.EXPIRED), "node.pem expired at");
    assertRefused(signed("early", Samples.EARLY), "node.pem is not valid until");
    Path open = signed("open", Samples.NODE);
    Files.setPosixFilePermissions(
        open.resolve("node.key"), PosixFilePermissions.fromString("rw-r--r--"));
    assertRefused(open, "every user may read");
  }

  private Path signed(String name, Identity node) throws IOException {
    return Samples.write(scratch.resolve(name), Samples.AUTHORITY, node);
  }

  private static void assertRefused(Path directory, String words) {
    assertThatThrownBy(() -> Credentials.read(directory))
        .isInstanceOf(TlsException.class)
        .hasMessageContaining(words);
  }
}
