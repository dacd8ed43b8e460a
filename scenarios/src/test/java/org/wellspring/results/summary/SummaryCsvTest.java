package org.wellspring.results.summary;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SummaryCsvTest {
  @Test
  void noCellStartsAFormula() {
    assertThat(
            Stream.of("=1+1", "+1", "-x", " @A1", "WBHP:a;=1", "a\n=1", "=f(1,\"2\")")
                .map(SummaryCsv::cell))
        .containsExactly(
            "'=1+1", "'+1", "'-x", "' @A1", "WBHP:a;'=1", "\"a\n'=1\"", "\"'=f(1,\"\"2\"\")\"");
  }

  @Test
  void aNameBehindAMnemonicStaysAsItIs() {
    assertThat(SummaryCsv.cell("WBHP:<b>=1+1")).isEqualTo("WBHP:<b>=1+1");
  }
}
