package org.wellspring.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The launcher in a checkout of its own, with scripts that play Maven and Java. */
@Timeout(60)
class LauncherTest {
  private static final String MAVEN =
      """
      echo build >> builds
      sleep 0.3
      [ ! -e broken ] || { echo 'cannot find symbol'; exit 1; }
      mkdir -p target/launcher/lib
      touch target/launcher/lib/wellspring-scenarios-1-command.jar
      """;

  @TempDir Path scratch;
  private Path checkout;
  private Path source;

  @BeforeEach
  void makeCheckout() throws IOException {
    checkout = Files.createDirectories(scratch.resolve("my checkout"));
    source = Files.createDirectories(checkout.resolve("physics/src/main")).resolve("A.java");
    Files.createFile(source);
    Files.copy(Path.of("../wellspring"), checkout.resolve("wellspring"));
    Files.createSymbolicLink(scratch.resolve("link"), Path.of("my checkout/wellspring"));
    script("mvn", MAVEN);
    script("java", "printf '%s\\n' $$ \"$@\"");
  }

  @Test
  void twoFirstRunsBuildOnceAndBecomeTheJvm() throws Exception {
    for (Process launch : List.of(launch(), launch())) {
      List<String> seen = output(launch).lines().toList();

      assertThat(launch.waitFor()).isZero();
      assertThat(seen).startsWith(Long.toString(launch.pid())).endsWith("check", "a deck.DATA");
      assertThat(seen).containsSequence("-Xmx1g", "-Dx=*", "-jar");
    }
    assertThat(builds()).isEqualTo(1);
  }

  @Test
  void onlyAChangedSourceBuildsAgain() throws Exception {
    launch().waitFor();
    launch().waitFor();
    assertThat(builds()).isEqualTo(1);

    Files.setLastModifiedTime(source, FileTime.from(Instant.now().plusSeconds(2)));
    launch().waitFor();
    assertThat(builds()).isEqualTo(2);
  }

  @Test
  void aFailedBuildIsShownAndTriedAgain() throws Exception {
    Path broken = Files.createFile(checkout.resolve("broken"));
    Process failed = launch();
    assertThat(failed.waitFor()).isEqualTo(1);
    assertThat(failed.getErrorStream())
        .asString(StandardCharsets.UTF_8)
        .contains("cannot find symbol", "build.log");

    Files.delete(broken);
    // As if that build had been killed with the lock in its hands.
    Files.createSymbolicLink(
        checkout.resolve("target/launcher/lock"), Path.of(Long.toString(failed.pid())));
    assertThat(launch().waitFor()).isZero();
  }

  private Process launch() throws IOException {
    ProcessBuilder builder = new ProcessBuilder("bash", "link", "check", "a deck.DATA");
    builder.environment().put("JAVA_HOME", scratch.toString());
    builder
        .environment()
        .put("PATH", scratch.resolve("bin") + File.pathSeparator + System.getenv("PATH"));
    builder.environment().put("WELLSPRING_JAVA_OPTS", "-Xmx1g -Dx=*");
    return builder.directory(scratch.toFile()).start();
  }

  private void script(String name, String body) throws IOException {
    Path file = Files.createDirectories(scratch.resolve("bin")).resolve(name);
    assertThat(Files.writeString(file, "#!/bin/sh\n" + body).toFile().setExecutable(true)).isTrue();
  }

  private int builds() throws IOException {
    return Files.readAllLines(checkout.resolve("builds")).size();
  }

  private static String output(Process process) throws IOException {
    return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
  }
}
