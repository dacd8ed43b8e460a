package org.wellspring.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.wellspring.participant.ParticipantFactory;
import org.wellspring.testing.Invocation;

/** Builds plug-ins as a user would, with the JDK's tools. */
final class Jars {
  static final String SERVICES = "META-INF/services/" + ParticipantFactory.class.getName();

  private Jars() {}

  /** The jar of one factory, from its source. */
  static Path of(Path folder, String className, String source) throws IOException {
    Path project = Files.createTempDirectory(folder, className);
    write(project.resolve("src/main/java/" + className + ".java"), source);
    write(project.resolve("src/main/resources/" + SERVICES), className);
    return ofProject(project, folder);
  }

  /** The jar of a project in Maven's layout. */
  static Path ofProject(Path project, Path folder) throws IOException {
    Path classes = Files.createTempDirectory(folder, "classes");
    String path = Invocation.of("classpath").out().strip();
    List<Object> arguments =
        new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-cp", path, "-d", classes));
    try (Stream<Path> files = Files.walk(project.resolve("src/main/java"))) {
      files.filter(Files::isRegularFile).forEach(arguments::add);
    }
    tool("javac", arguments.toArray());
    Path jar = folder.resolve(project.getFileName() + ".jar");
    tool("jar", "cf", jar, "-C", classes, ".", "-C", project.resolve("src/main/resources"), ".");
    return jar;
  }

  static void tool(String name, Object... arguments) {
    StringWriter said = new StringWriter();
    PrintWriter to = new PrintWriter(said, true);
    String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(to, to, words))
        .as("%s", said)
        .isZero();
  }

  static Path write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }
}
