package org.wellspring.deck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wellspring.deck.tracer.DeckTracer;
import org.wellspring.scenario.Scenario;

class DeckTracerTest {
  @TempDir Path folder;

  private SmallDeck deck() {
    return SmallDeck.in(folder).before("SOLUTION", "TRACER| SEA WAT /|/");
  }

  private static double[] initial(Scenario scenario) {
    return ((DeckTracer) scenario.extensions().get(0).factory()).spec().initial();
  }

  @Test
  void aTracerStartsFromZeroUnlessGiven() throws IOException {
    assertThat(initial(deck().scenario())).hasSize(12).containsOnly(0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "TVDPFSEA| 1000 0| 1010 4 /",
        "TBLKFSEA| 6*1 6*3 /",
        "EQUALS| TBLKFSEA 1 /| TBLKFSEA 3 1 3 1 2 2 2 /|/"
      })
  void theInitialStateComesByDepthOrByCell(String lines) throws IOException {
    Scenario scenario = deck().before("SUMMARY", lines).scenario();
    double[] depth = scenario.reservoir().grid().depth();
    assertThat(initial(scenario))
        .containsExactly(Arrays.stream(depth).map(z -> 0.4 * (z - 1000)).toArray(), within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "SUMMARY;TBLKFSAE| 12*0 /;unknown tracer SAE",
        "SUMMARY;TBLKFSEA| 11*0 /;too short",
        "SUMMARY;TBLKFSEA| 12*-1 /;-1",
        "SUMMARY;TBLKSSEA| 12*0 /;does not support tracers that partition",
        "SUMMARY;TBLKFSEA| 12*0 /|TVDPFSEA| 0 0 1 0 /;describes the same thing",
        "SOLUTION;TRACER| SEA OIL /|/;named twice",
        "SOLUTION;TRACER| HE GAS /|/;no gas to carry HE",
        "SOLUTION;TRACER| ALC WAT 1* OIL /|/;partition or adsorb",
        "TSTEP;WTRACER| INJ SAE 1 /|/;unknown tracer SAE",
        "TSTEP;WTRACER| INK SEA 1 /|/;unknown well INK",
        "TSTEP;WTRACER| INJ SEA 1 1* G /|/;reinjecting"
      })
  void mistakesAreNamed(String keyword, String lines, String cause) throws IOException {
    assertThat(deck().before(keyword, lines).onlyError().cause()).contains(cause);
  }
}
