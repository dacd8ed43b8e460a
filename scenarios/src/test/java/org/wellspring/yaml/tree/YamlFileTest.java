package org.wellspring.yaml.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wellspring.input.Origin;
import org.wellspring.input.Problem;

class YamlFileTest {
  private final List<Problem> problems = new ArrayList<>();
  @TempDir Path directory;

  private Optional<Node> read(String text, Charset charset) throws IOException {
    return YamlFile.read(Files.writeString(directory.resolve("a.yaml"), text, charset), problems);
  }

  private static Node at(Node node, String key) {
    return ((Node.Mapping) node).entries().get(key);
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, true", "UTF-8, false", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false"})
  void readsWhatWindowsWrites(String charset, boolean mark) throws IOException {
    Node root =
        read((mark ? "\uFEFF" : "") + "a:\r\n  # note\r\n  b: 60 °C\r\n", Charset.forName(charset))
            .orElseThrow();
    assertThat(at(at(root, "a"), "b"))
        .isEqualTo(new Node.Scalar(new Origin(root.origin().file(), 3, "a.b"), "60 °C"));
  }

  @Test
  void noBreakSpacesAreSpaces() {
    String pasted = "a:\n  b: 1 m".replace(' ', (char) 0xA0);
    Node root = YamlFile.parse(pasted, "f", problems).orElseThrow();
    assertThat(at(at(root, "a"), "b")).isEqualTo(new Node.Scalar(new Origin("f", 2, "a.b"), "1 m"));
  }

  @Test
  void aLegacyCodePageIsNotGuessed() throws IOException {
    assertThat(read("a: 1\nb: 60 °C\n", StandardCharsets.ISO_8859_1)).isEmpty();
    assertThat(problems).singleElement().asString().contains("a.yaml:2", "Save the file as UTF-8");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a: 1;b: 2;a: 3 | 3 | already given on line 1",
        "a:;\tb: 2 | 2 | tab",
        "a: [1, 2;b: 3 | 2 | from line 1",
        "a: 1;b: *c | 2 | &c",
        "a: &a [*a] | 1 | &a",
        "a: 1;---;b: 2 | 0 | more than one",
        "a: 1;[b]: 2 | 2 | plain name"
      })
  void locatesWhatIsNotYaml(String text, int line, String cause) {
    YamlFile.parse(text.replace(';', '\n'), "a.yaml", problems);
    assertThat(problems)
        .singleElement()
        .satisfies(
            problem -> {
              assertThat(problem.origin().line()).isEqualTo(line);
              assertThat(problem.cause()).contains(cause);
            });
  }

  @Test
  void aliasesAndNestingAreBounded() {
    StringBuilder text = new StringBuilder("a0: &a0 [x, x]\n");
    for (int i = 1; i < 40; i++) {
      text.append("a#: &a# [*a@, *a@]\n".replace("#", "" + i).replace("@", "" + (i - 1)));
    }
    assertThat(YamlFile.parse(text.toString(), "a.yaml", problems)).isEmpty();
    assertThat(YamlFile.parse("[".repeat(5000), "a.yaml", problems)).isEmpty();
    assertThat(problems)
        .extracting(Problem::cause)
        .satisfiesExactly(
            cause -> assertThat(cause).contains("aliases expand"),
            cause -> assertThat(cause).contains("nested"));
  }

  @Test
  void ownKeysWinOverMergedOnes() {
    Node root =
        YamlFile.parse("a: &a {x: 1, y: 2}\nb: {y: 3, <<: *a}", "f", problems).orElseThrow();
    assertThat(at(at(root, "b"), "x")).isEqualTo(new Node.Scalar(new Origin("f", 2, "b.x"), "1"));
    assertThat(at(at(root, "b"), "y")).isEqualTo(new Node.Scalar(new Origin("f", 2, "b.y"), "3"));
    assertThat(problems).isEmpty();
  }
}
