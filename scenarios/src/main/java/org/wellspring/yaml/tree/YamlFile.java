package org.wellspring.yaml.tree;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.scanner.StreamReader;
import org.wellspring.input.Origin;
import org.wellspring.input.Problem;

/** Reads a YAML file into nodes. */
public final class YamlFile {
  private static final int LARGEST_BYTES = 64 << 20;
  private static final char NO_BREAK_SPACE = 0xA0;
  private static final int UNDECODABLE = 0xFFFD;
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private YamlFile() {}

  /** The tree, unless the text is not YAML. What is wrong is added to the problems. */
  public static Optional<Node> read(Path file, List<Problem> problems) {
    Origin whole = new Origin(file.toString(), 0, "");
    try {
      if (Files.size(file) > LARGEST_BYTES) {
        problems.add(
            Problem.error(
                whole, "this is too large for a scenario", "Keep arrays in files of their own"));
        return Optional.empty();
      }
      byte[] bytes = Files.readAllBytes(file);
      return parse(new String(bytes, charset(bytes)), file.toString(), problems);
    } catch (IOException e) {
      problems.add(
          Problem.error(whole, "the file cannot be read", "Check its path and permissions"));
      return Optional.empty();
    }
  }

  /** As {@link #read}, for text that is already decoded. */
  public static Optional<Node> parse(String source, String file, List<Problem> problems) {
    // Text copied from a web page has no-break spaces, which YAML takes for letters.
    String text =
        source
            .replace(BYTE_ORDER_MARK, "")
            .replace(NO_BREAK_SPACE, ' ')
            .replace("\r\n", "\n")
            .replace('\r', '\n');
    List<String> lines = text.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      if (lines
          .get(i)
          .codePoints()
          .anyMatch(c -> c == UNDECODABLE || !StreamReader.isPrintable(c))) {
        problems.add(
            Problem.error(
                new Origin(file, i + 1, ""),
                "this line holds bytes that are not text in UTF-8",
                "Save the file as UTF-8"));
        return Optional.empty();
      }
    }
    LoadSettings settings = LoadSettings.builder().setCodePointLimit(LARGEST_BYTES).build();
    try {
      return new TreeBuilder(new Parse(settings).parseString(text).iterator(), file, problems)
          .document();
    } catch (MarkedYamlEngineException e) {
      problems.add(syntaxError(e, file, lines));
    } catch (YamlEngineException e) {
      problems.add(
          Problem.error(
              new Origin(file, 0, ""),
              "this is not valid YAML: " + e.getMessage(),
              "Correct the file"));
    }
    return Optional.empty();
  }

  /** YAML tells UTF-16 by a byte-order mark, or by the zero byte of its first character. */
  public static Charset charset(byte[] bytes) {
    if (bytes.length >= 2
        && (bytes[0] == 0 || (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF))) {
      return StandardCharsets.UTF_16BE;
    }
    if (bytes.length >= 2
        && (bytes[1] == 0 || (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE))) {
      return StandardCharsets.UTF_16LE;
    }
    return StandardCharsets.UTF_8;
  }

  private static Problem syntaxError(MarkedYamlEngineException e, String file, List<String> lines) {
    int line = Math.min(e.getProblemMark().map(Mark::getLine).orElse(0) + 1, lines.size());
    Origin origin = new Origin(file, line, "");
    if (line > 0 && lines.get(line - 1).indexOf('\t') >= 0) {
      return Problem.error(origin, "YAML does not allow a tab here", "Use spaces");
    }
    int opened = e.getContextMark().map(Mark::getLine).orElse(line - 1) + 1;
    String context = opened < line ? " (" + e.getContext() + " from line " + opened + ")" : "";
    return Problem.error(
        origin,
        "this is not valid YAML: " + e.getProblem() + context,
        "Check the indentation, the brackets and the space after each colon; quote text that holds ': '");
  }
}
