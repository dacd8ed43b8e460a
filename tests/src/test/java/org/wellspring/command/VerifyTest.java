package org.wellspring.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wellspring.testing.Invocation;
import org.wellspring.verify.Check;

class VerifyTest {
  static Stream<String> names() {
    return Check.ALL.stream().map(Check::name);
  }

  @ParameterizedTest
  @MethodSource("names")
  void theCheckHolds(String name) {
    Invocation verify = Invocation.of("verify", name);
    System.out.print(verify.out());
    assertThat(verify.exitCode()).as(verify.out() + verify.err()).isZero();
    assertThat(verify.out()).contains("expected", "got", "tolerance", " ok", "1 of 1 check passed");
  }
}
