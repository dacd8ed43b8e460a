package org.wellspring.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wellspring.verify.Check;
import org.wellspring.verify.Comparison;

class VerifyCommandTest {
  private final StringWriter text = new StringWriter();
  private final Terminal terminal =
      new Terminal(new PrintWriter(text), new PrintWriter(text), false);
  private final VerifyCommand command =
      new VerifyCommand(
          List.of(check("close", 1.05), check("distant", 1.2), check("lost", Double.NaN)));

  private static Check check(String name, double got) {
    return new Check(name, "a number", () -> List.of(new Comparison("one", 1, got, 0.1)));
  }

  @ParameterizedTest
  @CsvSource({
    "close, 0, 1 of 1 check passed",
    "distant, 3, FAILED",
    "lost, 3, FAILED",
    "close distant, 3, 1 of 2 checks passed",
    "close distnat, 2, Did you mean distant?"
  })
  void theExitCodeFollowsTheComparisons(String names, int exitCode, String message) {
    assertThat(command.verify(List.of(names.split(" ", -1)), terminal)).isEqualTo(exitCode);
    assertThat(text.toString()).contains(message);
  }
}
