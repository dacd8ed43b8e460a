package org.wellspring.manual;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A fenced block of the manual, with the line on which it starts. */
record Snippet(Path page, long line, String language, String text) {
  static final Path ROOT = Path.of("..");
  private static final Pattern FENCED = Pattern.compile("(?ms)^```(\\w*)\\n(.*?)^```");

  /** The README and the pages under docs, but for the one on plug-ins, which has its own test. */
  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(Stream.of(ROOT.resolve("README.md")), docs.sorted())
          .filter(page -> page.toString().endsWith(".md") && !page.endsWith("plugins.md"))
          .toList();
    }
  }

  static List<Snippet> of(Path page) {
    try {
      String text = Files.readString(page);
      return FENCED
          .matcher(text)
          .results()
          .map(
              block ->
                  new Snippet(
                      page,
                      text.substring(0, block.start(2)).lines().count(),
                      block.group(1),
                      block.group(2)))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Whether it is a whole scenario file: its first line that is no comment gives the format. */
  boolean isScenario() {
    return language.equals("yaml") && text.replaceAll("(?m)^#.*\\n", "").startsWith("format: 1");
  }

  /** The file that a first line such as {@code # mine/flood.yaml} says to save it as. */
  Optional<String> fileName() {
    return text.lines()
        .findFirst()
        .filter(first -> first.matches("# \\S+\\.yaml"))
        .map(first -> first.substring(2));
  }

  /** The arguments of its {@code ./wellspring} lines, but for those with a stand-in for a file. */
  List<List<String>> commands() {
    return text.lines()
        .filter(command -> command.startsWith("./wellspring "))
        .map(command -> command.replaceFirst("\\s+#.*", "").strip())
        .filter(command -> !command.matches(".*(\\b(CASE|DIR|JAR|NAME|FIELD)\\b|[<>|\\[]).*"))
        .map(command -> Arrays.stream(command.split("\\s+", -1)).skip(1).toList())
        .toList();
  }

  @Override
  public String toString() {
    return page.getFileName() + ":" + line;
  }
}
