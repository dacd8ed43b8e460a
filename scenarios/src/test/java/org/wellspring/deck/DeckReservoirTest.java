package org.wellspring.deck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.geometry.RockArrays;
import org.wellspring.physics.grid.Grid;
import org.wellspring.physics.reservoir.Reservoir;
import org.wellspring.physics.reservoir.ReservoirState;
import org.wellspring.physics.rock.SaturationValues;
import org.wellspring.scenario.Reading;
import org.wellspring.scenario.Scenario;
import org.wellspring.scenario.Si;

class DeckReservoirTest {
  @TempDir Path folder;

  private SmallDeck deck() {
    return SmallDeck.in(folder);
  }

  private static double[] inMillidarcy(double[] permeability) {
    return Arrays.stream(permeability).map(value -> Math.rint(value / Si.MILLIDARCY)).toArray();
  }

  // The expected arrays are those in the INIT file of OPM Flow 2022.10.
  @Test
  void defaultsBoxesAsFlowDoes() throws IOException {
    Reading reading =
        deck()
            .before(
                "PROPS",
                "BOX|1 2 1 2 1 1 /|EQUALS|PERMX 1 /|PERMX 2 2 2 1 1 1 2 /|PERMY 3 /|PERMZ 4 4* 2 2 /|/|MULTIPLY|PERMY 2 /|/|ENDBOX")
            .read();
    RockArrays rock = reading.scenario().orElseThrow().rock();
    assertThat(inMillidarcy(rock.permX()))
        .containsExactly(1, 2, 100, 1, 1, 100, 100, 2, 100, 100, 100, 100);
    assertThat(inMillidarcy(rock.permY()))
        .containsExactly(200, 6, 100, 200, 200, 100, 100, 3, 100, 100, 100, 100);
    assertThat(inMillidarcy(rock.permZ()))
        .containsExactly(10, 10, 10, 10, 10, 10, 4, 4, 4, 4, 4, 4);
    assertThat(reading.problems()).singleElement().asString().contains("defaulted bounds");
  }

  @Test
  void appliesOperationsInOrder() throws IOException {
    Scenario scenario =
        deck()
            .before(
                "PROPS",
                "BOX|1 3 2 2 1 1 /|PERMX|1 1* 900 /|ENDBOX|ADD|PERMX 2 /|/|MINVALUE|PERMX 5 /|/|MAXVALUE|PERMX 500 /|/")
            .scenario();
    assertThat(inMillidarcy(scenario.rock().permX())).startsWith(102, 102, 102, 5, 102, 500, 102);
  }

  @Test
  void passesOverBadValuesInInactiveCells() throws IOException {
    Grid grid =
        deck()
            .with("0.21", "-999")
            .before("PROPS", "ACTNUM|1 0 10*1 /")
            .scenario()
            .reservoir()
            .grid();
    assertThat(grid.cellCount()).isEqualTo(11);
    assertThat(grid.activeIndex()[1]).isEqualTo(-1);
  }

  @Test
  void multipliesPoreVolumesAndFaces() throws IOException {
    Grid grid =
        deck()
            .before("PROPS", "NTG|12*0.5 /|MULTPV|3 11* /|MULTZ|12*0 /|MULTX-|0 1 0 9*1 /")
            .scenario()
            .reservoir()
            .grid();
    assertThat(grid.poreVolume()[grid.activeIndex()[0]])
        .isCloseTo(1000 * 0.2 * 0.5 * 3, within(1e-9));
    assertThat(grid.connections().count()).isEqualTo(8 + 6 - 1);
  }

  @Test
  void assignsTablesByRegionAndRepeatsDefaultedOnes() throws IOException {
    Scenario scenario =
        deck()
            .with("TABDIMS|/", "TABDIMS| 3 2 /")
            .with("1 0 0 /", "1 0 0 /| 0.1 0 1 0| 0.55 2* 0| 1 1 0 0 /|/")
            .with("0.5 0 /", "0.5 0 /|/")
            .with("2.5 /", "2.5 /|/|/")
            .with("1000 1 /", "1000 1 /| 700 /")
            .with("5e-5 /", "5e-5 /| 100 7e-5 /")
            .before("SOLUTION", "REGIONS|SATNUM|1 2 10*3 /|EQUALS|PVTNUM 2 4* 2 2 /|FIPNUM 4 /|/")
            .scenario();
    Reservoir reservoir = scenario.reservoir();
    int top = reservoir.grid().activeIndex()[0];
    int bottom = reservoir.grid().activeIndex()[11];
    SaturationValues values = new SaturationValues();
    reservoir.curves().evaluate(bottom, 0.55, 0, values);
    assertThat(values.krw).isCloseTo(0.5, within(1e-12));
    assertThat(reservoir.curves().minWater(top)).isEqualTo(0.2);
    assertThat(reservoir.fluid().of(bottom).oilDensity()).isEqualTo(700);
    assertThat(reservoir.fluid().of(bottom).water()).isEqualTo(reservoir.fluid().of(top).water());
    assertThat(reservoir.compaction().slope(bottom, 100 * Si.BAR)).isCloseTo(7e-10, within(1e-20));
    assertThat(scenario.output().regionOfCell()[bottom]).isEqualTo(3);
  }

  @Test
  void startsFromGivenArrays() throws IOException {
    ReservoirState state =
        deck()
            .with("EQUIL| 1000 100 1100 0 /", "PRESSURE| 11*100 120 /|SWAT| 11*0.2 0.4 /")
            .scenario()
            .initial();
    int cell = state.reservoir().grid().activeIndex()[11];
    assertThat(state.pressure()[cell]).isEqualTo(120 * Si.BAR);
    assertThat(state.read(cell, state.cursor()).waterSaturation).isCloseTo(0.4, within(1e-12));
  }

  @Test
  void readsWaterAloneWithoutGravity() throws IOException {
    String text = deck().with("OIL|", "NOGRAV|").text().replaceAll("(?s)(SWOF|PVDO).*?/", "");
    ReservoirState state = new SmallDeck(folder, text).scenario().initial();
    assertThat(state.pressure()).containsOnly(new double[] {100 * Si.BAR}, within(1e-6));
    assertThat(state.inPlace(Phase.OIL)).isZero();
    assertThat(state.inPlace(Phase.WATER)).isCloseTo(3150 / 1.01, within(1e-6));
  }

  /** The sizes of the units are in m, bar, kg/m3, m3 and days, written apart from the product's. */
  @ParameterizedTest
  @CsvSource({
    "FIELD, 0.3048, 0.0689475729317, 16.018463374, 0.158987294928, 1",
    "LAB, 0.01, 1.01325, 1000, 1e-6, 0.041666666666667"
  })
  void givesTheSameSiValuesInEveryUnitSystem(
      String units, double m, double bar, double density, double volume, double day)
      throws IOException {
    double rate = volume / day;
    SmallDeck metric =
        deck()
            .with(
                "'PROD' 2* 1 2 'OPEN' 2* 0.2",
                "'PROD' 2* 1 1 'OPEN' 1* 7 /| PROD 2* 2 2 3* 0.3 400 3* 6");
    Scenario expected = metric.scenario();
    Scenario converted =
        metric
            .with("METRIC", units)
            .with("12*10 ", "12*" + 10 / m)
            .with("12*20", "12*" + 20 / m)
            .with("12*5", "12*" + 5 / m)
            .with("6*1000", "6*" + 1000 / m)
            .with("0 1 0.5", "0 1 " + 0.5 / bar)
            .with("0.3 0.1", "0.3 " + 0.1 / bar)
            .with("100 1.01 4e-5", 100 / bar + " 1.01 " + 4e-5 * bar)
            .with("50 1.2", 50 / bar + " 1.2")
            .with("300 1.1", 300 / bar + " 1.1")
            .with("800 1000", 800 / density + " " + 1000 / density)
            .with("100 5e-5", 100 / bar + " " + 5e-5 * bar)
            .with("1000 100 1100", 1000 / m + " " + 100 / bar + " " + 1100 / m)
            .with("2* 0.2", "2* " + 0.2 / m)
            .with("1* 7", "1* " + 7 * bar / rate)
            .with("0.3 400 3* 6", 0.3 / m + " " + 400 / m + " 3* " + 6 / m)
            .with("5 1* 200", 5 / rate + " 1* " + 200 / bar)
            .with("5* 90", "5* " + 90 / bar)
            .schedule("TSTEP| 2*" + 10 / day + " /")
            .scenario();
    assertThat(converted.units().name()).isEqualTo(units);
    Comparator<Double> near =
        (a, b) -> a.equals(b) || Math.abs(a - b) <= 1e-9 * Math.abs(b) ? 0 : a.compareTo(b);
    assertThat(essentials(converted))
        .usingRecursiveComparison()
        .withComparatorForType(near, Double.class)
        .isEqualTo(essentials(expected));
  }

  private static List<Object> essentials(Scenario scenario) {
    Grid grid = scenario.reservoir().grid();
    List<Double> numbers =
        Stream.of(
                grid.poreVolume(),
                grid.depth(),
                grid.connections().transmissibility(),
                scenario.initial().pressure(),
                scenario.initial().amounts())
            .flatMapToDouble(Arrays::stream)
            .boxed()
            .toList();
    return List.of(numbers, scenario.wells(), scenario.periods());
  }
}
