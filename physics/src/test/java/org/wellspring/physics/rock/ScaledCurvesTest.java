package org.wellspring.physics.rock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wellspring.physics.rock.PhaseSystem.THREE_PHASE;
import static org.wellspring.physics.rock.SampleRock.at;
import static org.wellspring.physics.rock.SampleRock.scaled;
import static org.wellspring.physics.rock.SampleRock.values;

import java.util.EnumMap;
import java.util.Map;
import java.util.Random;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScaledCurvesTest {
  private static final Offset<Double> EXACT = within(1e-12);

  /** End points from text such as "SWL 0.1 SWU 0.9". */
  private static Map<EndPoint, Double> points(String text) {
    Map<EndPoint, Double> points = new EnumMap<>(EndPoint.class);
    String[] words = text.split(" ", -1);
    for (int word = 0; word < words.length; word += 2) {
      points.put(EndPoint.valueOf(words[word]), Double.valueOf(words[word + 1]));
    }
    return points;
  }

  private static final String MOVED =
      "SWL 0.1 SWCR 0.25 SWU 0.9 SOWCR 0.35 SGCR 0.1 SGU 0.9 SOGCR 0.4";
  private static final String LIFTED =
      MOVED + " KRW 0.7 KRWR 0.2 KRO 1 KRORW 0.5 KRORG 0.4 KRG 0.9 KRGR 0.3 PCW 4 PCG 3";

  @ParameterizedTest
  @EnumSource(PhaseSystem.class)
  void theTablesOwnEndPointsChangeNothing(PhaseSystem system) {
    Map<EndPoint, Double> own = new EnumMap<>(EndPoint.class);
    for (EndPoint point : EndPoint.values()) {
      own.put(point, point.of(SampleRock.type(system), system));
    }
    SaturationFunctions plain = SampleRock.tabulated(system);
    Random random = new Random(5);
    for (boolean threePoint : new boolean[] {false, true}) {
      SaturationFunctions curves = scaled(system, threePoint, own);
      for (int trial = 0; trial < 200; trial++) {
        double water = random.nextDouble();
        double gas = random.nextDouble() * (1 - water);
        assertThat(values(at(curves, water, gas)))
            .containsExactly(values(at(plain, water, gas)), EXACT);
      }
    }
  }

  @Test
  void twoPointsStretchEachCurveBetweenItsEnds() {
    SaturationFunctions curves = scaled(THREE_PHASE, false, points(MOVED));
    assertThat(at(curves, 0.25, 0).krw).isZero();
    assertThat(at(curves, 0.575, 0).krw).isCloseTo(0.28, EXACT); // the table at 0.65
    assertThat(at(curves, 0.4, 0).kro).isCloseTo(0.2, EXACT); // the table at 0.5
    assertThat(at(curves, 0.5, 0).pcow).isCloseTo(2.2, EXACT); // the table at 0.6
    assertThat(at(curves, 0.66, 0).kro).isZero();
    assertThat(at(curves, 0.1, 0.51).kro).isZero();
    assertThat(
            new double[] {
              curves.minWater(0), curves.maxWater(0), curves.minGas(0), curves.maxGas(0)
            })
        .containsExactly(0.1, 0.9, 0, 0.9);
  }

  @Test
  void threePointsKeepTheValueAtTheOtherPhasesCriticalSaturation() {
    SaturationFunctions curves = scaled(THREE_PHASE, true, points(MOVED));
    assertThat(at(curves, 0.65, 0).krw).isCloseTo(0.4, EXACT);
    assertThat(at(curves, 0.25, 0).kro).isCloseTo(0.7, EXACT);
    assertThat(at(curves, 0.1, 0.1).kro).isCloseTo(0.6, EXACT);
    assertThat(at(curves, 0.1, 0.5).krg).isCloseTo(0.6, EXACT);
  }

  @Test
  void curvesPassThroughTheGivenValues() {
    SaturationFunctions curves = scaled(THREE_PHASE, true, points(LIFTED));
    assertThat(values(at(curves, 0.1, 0))).containsExactly(new double[] {0, 1, 0, 4, 0}, EXACT);
    assertThat(values(at(curves, 0.1, 0.9))).containsExactly(new double[] {0, 0, 0.9, 4, 3}, EXACT);
    assertThat(at(curves, 0.9, 0).krw).isCloseTo(0.7, EXACT);
    assertThat(at(curves, 0.65, 0).krw).isCloseTo(0.2, EXACT);
    assertThat(at(curves, 0.25, 0).kro).isCloseTo(0.5, EXACT);
    assertThat(at(curves, 0.1, 0.1).kro).isCloseTo(0.4, EXACT);
    assertThat(at(curves, 0.1, 0.5).krg).isCloseTo(0.3, EXACT);
  }

  @ParameterizedTest
  @EnumSource(PhaseSystem.class)
  void derivativesAreExact(PhaseSystem system) {
    for (boolean threePoint : new boolean[] {false, true}) {
      SaturationFunctions curves = scaled(system, threePoint, points(LIFTED));
      SampleRock.assertDerivativesEverywhere(curves);
      SampleRock.assertDerivatives(curves, 0.1, 0, 1e-10);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SWCR 0.2 SGCR 0",
        "SOWCR 0 SOGCR 0",
        "SWU 0.6 SGU 0.4",
        "SWCR 0.2 KRORW 0.5 SWU 0.6 KRWR 0.3",
        LIFTED
      })
  void curvesAreMonotoneAndContinuousWhereEndPointsCoincide(String given) {
    for (boolean threePoint : new boolean[] {false, true}) {
      SaturationFunctions curves = scaled(THREE_PHASE, threePoint, points(given));
      double connate = curves.minWater(0);
      for (int step = 0; step <= 100; step++) {
        double s = step / 100.0;
        assertThat(values(at(curves, s + 1e-12, 0)))
            .containsExactly(values(at(curves, s - 1e-12, 0)), within(1e-6));
        assertThat(values(at(curves, connate, s + 1e-12)))
            .containsExactly(values(at(curves, connate, s - 1e-12)), within(1e-6));
        assertThat(at(curves, s + 0.01, 0).krw).isGreaterThanOrEqualTo(at(curves, s, 0).krw);
        assertThat(at(curves, s + 0.01, 0).kro).isBetween(0.0, at(curves, s, 0).kro);
      }
    }
  }
}
