package org.wellspring.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.wellspring.run.Cases;
import org.wellspring.run.Example;
import org.wellspring.testing.DeckRun;
import org.wellspring.testing.Invocation;
import org.wellspring.verify.Check;

/** Does what each page of the manual says, in a directory that holds WATERFLOOD.DATA. */
class ManualTest {
  @TempDir Path scratch;

  @TestFactory
  Stream<DynamicTest> scenariosAndCommandsRun() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path page : Snippet.pages()) {
      Path directory = scratch.resolve(page.getFileName().toString());
      Example.WATERFLOOD.copyTo(directory);
      for (Snippet snippet : Snippet.of(page)) {
        if (snippet.isScenario()) {
          tests.add(dynamicTest(snippet.toString(), () -> runScenario(snippet, directory)));
        }
        for (List<String> command : snippet.commands()) {
          tests.add(dynamicTest(snippet + " " + command, () -> runCommand(command, directory)));
        }
      }
    }
    assertThat(tests).hasSizeGreaterThan(5);
    return tests.stream();
  }

  @Test
  void everyExampleAndCheckIsListed() throws IOException {
    String page = Files.readString(Snippet.ROOT.resolve("docs/command-line.md"));
    Stream<String> names =
        Stream.concat(Example.labels().stream(), Check.ALL.stream().map(Check::name));

    assertThat(names.filter(name -> !page.contains("`" + name + "`"))).isEmpty();
  }

  private static void runScenario(Snippet snippet, Path directory) throws IOException {
    Path file = directory.resolve(snippet.fileName().orElse("line" + snippet.line() + ".yaml"));
    Files.createDirectories(file.getParent());
    Files.writeString(file, snippet.text());
    DeckRun run = DeckRun.of(file, directory.resolve("out")).completed();
    assertThat(run.err()).as(snippet.toString()).doesNotContain("warning");
  }

  /** This JVM cannot change its directory, so each path of the command is made absolute. */
  private static void runCommand(List<String> command, Path directory) {
    List<Object> arguments = new ArrayList<>();
    String verb = command.get(0);
    for (int at = 0; at < command.size(); at++) {
      String word = command.get(at);
      boolean path =
          word.contains(".")
              || (at > 0 && List.of("-o", "--output").contains(command.get(at - 1)))
              || (at == 2 && verb.equals("examples"));
      arguments.add(path ? directory.resolve(word) : word);
    }
    if (verb.equals("run") && !command.contains("-o") && !command.contains("--output")) {
      arguments.addAll(List.of("-o", directory.resolve(Cases.defaultDirectory(command.get(1)))));
    }
    Invocation result = Invocation.of(arguments.toArray());
    assertThat(result.exitCode()).as("%s%n%s%s", command, result.out(), result.err()).isZero();
  }
}
