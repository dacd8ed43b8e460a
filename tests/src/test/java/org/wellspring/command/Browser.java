package org.wellspring.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * A page after headless Chromium has opened it and used its controls, and what its console said.
 */
record Browser(String page, List<String> console) {
  static Browser open(Path report, Path scratch) throws IOException, InterruptedException {
    Optional<Path> chromium =
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .flatMap(
                directory ->
                    Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(directory, name)))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(chromium.isPresent(), "needs Chromium on the PATH");
    Path copy = scratch.resolve("used.html");
    try (InputStream script =
        Objects.requireNonNull(Browser.class.getResourceAsStream("/use_report.js"))) {
      String user = new String(script.readAllBytes(), StandardCharsets.UTF_8);
      Files.writeString(
          copy,
          Files.readString(report).replace("</body>", "<script>" + user + "</script></body>"));
    }
    List<String> command = new ArrayList<>(List.of(chromium.get().toString()));
    command.addAll(
        List.of(
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--host-resolver-rules=MAP * ~NOTFOUND",
            "--user-data-dir=" + scratch.resolve("profile"),
            "--enable-logging=stderr",
            "--window-size=1300,900",
            "--virtual-time-budget=20000",
            "--dump-dom"));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    command.add(copy.toUri().toString());
    Path out = scratch.resolve("page.txt");
    Path err = scratch.resolve("console.txt");
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("Chromium ends").isTrue();
    } finally {
      process.destroy();
    }
    return new Browser(
        Files.readString(out),
        Files.readAllLines(err).stream().filter(line -> line.contains(":CONSOLE")).toList());
  }
}
