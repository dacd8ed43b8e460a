package org.wellspring.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.ByteArrayOutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The first Java block of the page holds the imports; each of the others is a method's body. */
class JavaPageTest {
  @TempDir Path scratch;

  @TestFactory
  Stream<DynamicTest> everyBlockCompilesAndRuns() {
    List<Snippet> blocks =
        Snippet.of(Snippet.ROOT.resolve("docs/java-api.md")).stream()
            .filter(snippet -> snippet.language().equals("java"))
            .toList();
    assertThat(blocks).hasSizeGreaterThan(2);
    return blocks.stream()
        .skip(1)
        .map(block -> dynamicTest(block.toString(), () -> run(blocks.get(0).text(), block)));
  }

  private void run(String imports, Snippet block) throws Exception {
    String name = "Line" + block.line();
    String source =
        "%s public class %s { public static void run(Path results) throws Exception { %s } }"
            .formatted(imports, name, block.text());
    Path file = Files.writeString(scratch.resolve(name + ".java"), source);
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    String classPath = System.getProperty("java.class.path");
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, messages, messages, "-proc:none", "-cp", classPath, file.toString());
    assertThat(status).as(messages.toString(StandardCharsets.UTF_8)).isZero();
    URL[] classes = {scratch.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(classes, getClass().getClassLoader())) {
      loader.loadClass(name).getMethod("run", Path.class).invoke(null, scratch.resolve(name));
    }
  }
}
