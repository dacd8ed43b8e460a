package org.wellspring.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wellspring.testing.Invocation;

class PluginJarTest {
  private static final String SOURCE =
      """
      import org.wellspring.participant.*;
      public class Mine implements ParticipantFactory {
        static class Helper {}
        public Mine() { %s }
        public String kind() { return %s; }
        public Participant create(Setup setup) { throw new IllegalArgumentException("too deep"); }
      }
      """;

  @TempDir Path folder;

  private Path jar(String constructor, String kind) throws IOException {
    return Jars.of(folder, "Mine", SOURCE.formatted(constructor, kind));
  }

  private void assertRefused(String cause, Path... jars) {
    for (String verb : List.of("check", "run")) {
      List<Object> arguments = new ArrayList<>(List.of(verb, "waterflood"));
      Arrays.stream(jars).forEach(jar -> arguments.addAll(List.of("--plugin", jar)));
      arguments.addAll(verb.equals("run") ? List.of("-o", folder.resolve("out")) : List.of());
      Invocation use = Invocation.of(arguments.toArray());
      assertThat(use.err())
          .contains("error: " + jars[jars.length - 1], cause)
          .doesNotContain("\tat ");
      assertThat(use.exitCode()).isEqualTo(2);
    }
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void whatIsNoPluginIsRefused() throws IOException {
    assertRefused("no such plug-in", folder.resolve("absent.jar"));
    assertRefused("a directory", folder);
    Path text = Jars.write(folder.resolve("text.jar"), "no archive");
    assertRefused("cannot be read as a jar", text);
    Jars.tool("jar", "cf", folder.resolve("bare.jar"), "-C", folder, "text.jar");
    assertRefused("offers no participant factory", folder.resolve("bare.jar"));
  }

  @Test
  void aJarThatCannotBeLoadedIsExplained() throws IOException {
    Path jar = jar("new Helper();", "\"mine\"");
    try (FileSystem inside = FileSystems.newFileSystem(jar)) {
      Files.delete(inside.getPath("Mine$Helper.class"));
    }
    assertRefused("needs the class Mine$Helper", jar);
    Path newer = Files.copy(jar, folder.resolve("newer.jar"));
    try (FileSystem inside = FileSystems.newFileSystem(newer)) {
      byte[] code = Files.readAllBytes(inside.getPath("Mine.class"));
      code[7]++; // the major version
      Files.write(inside.getPath("Mine.class"), code);
    }
    assertRefused("built for a newer Java", newer);
    Path misspelt = Files.copy(jar, folder.resolve("misspelt.jar"));
    try (FileSystem inside = FileSystems.newFileSystem(misspelt)) {
      Files.writeString(inside.getPath(Jars.SERVICES), "Mien");
    }
    assertRefused("Mien not found", misspelt);
  }

  @Test
  void aFaultyFactoryIsBlamed() throws IOException {
    assertRefused(
        "no licence", jar("throw new IllegalStateException(\"no licence\");", "\"mine\""));
    assertRefused("cannot give its kind", jar("", "null"));
  }

  @Test
  void twoFactoriesOfOneKindAreRefused() throws IOException {
    assertRefused("'tracer' is taken", jar("", "\"tracer\""));
    assertRefused("'mine' is taken", jar("", "\"mine\""), jar("", "\"mine\""));
  }
}
