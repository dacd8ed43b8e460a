package org.wellspring.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.wellspring.cli.Wellspring;

/** The command in a JVM of its own, which a test can send signals to. */
final class Forked {
  private Forked() {}

  /** Starts it in a directory, where its standard error goes to the file {@code stderr}. */
  static Process start(Path directory, String... arguments) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(
            List.of(
                java, "-cp", System.getProperty("java.class.path"), Wellspring.class.getName()));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command)
        .directory(directory.toFile())
        .redirectError(directory.resolve("stderr").toFile())
        .start();
  }
}
