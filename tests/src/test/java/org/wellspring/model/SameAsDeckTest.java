package org.wellspring.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wellspring.deck.DeckReader;
import org.wellspring.scenario.Scenario;
import org.wellspring.testing.DeckRun;
import org.wellspring.testing.SummaryTable;

class SameAsDeckTest {
  private static final String YAML =
      """
      format: 1
      start: 2030-01-01
      grid: {kind: cartesian, cells: [8, 6, 3], size: [400 m, 240 m, [2 m, 4 m, 6 m]], top: 2000 m}
      rock:
        porosity: {layers: [0.25, 0.2, 0.15]}
        permeability: {x: 150 mD, y: 90 mD, z: 20 mD}
        compressibility: 5e-5 1/bar
      fluid:
        water: {density: 1000 kg/m3, viscosity: 0.5 cP, compressibility: 4e-5 1/bar}
        oil: {density: 850 kg/m3, viscosity: 3 cP, compressibility: 1e-4 1/bar, volume-factor: 1.1}
      curves:
        kind: table
        water-saturation: [0.2, 0.5, 0.8, 1]
        krw: [0, 0.2, 0.7, 1]
        kro: [1, 0.3, 0, 0]
        capillary-pressure: [0.4 bar, 0.1 bar, 0.02 bar, 0 bar]
      initial: {pressure: 200 bar, datum: 2000 m, water-contact: 2020 m}
      wells:
        INJ: {type: injector, cell: [1, 1], layers: [2, 3], water-rate: 100 m3/day, bhp: 400 bar}
        PROD: {type: producer, cell: [8, 6], diameter: 0.15 m, skin: 2, bhp: 150 bar}
      observations:
        OBS: {at: [120 m, 50 m, 2005 m]}
      schedule:
        - {duration: 180 day, reports: 3}
        - {duration: 60 day, wells: {PROD: {bhp: 150 bar}}}
        - {duration: 120 day, reports: 2, wells: {PROD: {liquid-rate: 80 m3/day}}}
        - {duration: 60 day, wells: {INJ: {status: shut}}}
        - {until: 2031-04-26, wells: {INJ: {water-rate: 50 m3/day}}}
      """;

  private static final String DECK =
      """
      RUNSPEC
      DIMENS
       8 6 3 /
      OIL
      WATER
      START
       1 JAN 2030 /
      GRID
      DX
       144*50 /
      DY
       144*40 /
      DZ
       48*2 48*4 48*6 /
      TOPS
       48*2000 /
      PORO
       48*0.25 48*0.2 48*0.15 /
      PERMX
       144*150 /
      PERMY
       144*90 /
      PERMZ
       144*20 /
      PROPS
      PVTW
       200 1 4e-5 0.5 0 /
      PVCDO
       200 1.1 1e-4 3 0 /
      DENSITY
       850 1000 1 /
      ROCK
       200 5e-5 /
      SWOF
       0.2 0 1 0.4  0.5 0.2 0.3 0.1  0.8 0.7 0 0.02  1 1 0 0 /
      SOLUTION
      EQUIL
       2000 200 2020 /
      SUMMARY
      BPR
       3 2 2 /
      /
      SCHEDULE
      WELSPECS
       INJ G 1 1 1* WATER /
       PROD G 8 6 1* OIL /
      /
      COMPDAT
       INJ 1 1 2 3 OPEN 2* 0.2 /
       PROD 8 6 1 3 OPEN 2* 0.15 1* 2 /
      /
      WCONINJE
       INJ WATER OPEN RATE 100 1* 400 /
      /
      WCONPROD
       PROD OPEN BHP 5* 150 /
      /
      TSTEP
       4*60 /
      WELTARG
       PROD LRAT 80 /
      /
      TSTEP
       2*60 /
      WELOPEN
       INJ SHUT /
      /
      TSTEP
       60 /
      WELTARG
       INJ WRAT 50 /
      /
      TSTEP
       60 /
      """;

  @Test
  void aFloodGivesTheNumbersOfItsDeck(@TempDir Path scratch) {
    Models models = new Models(scratch);
    Scenario fromDeck = DeckReader.read(models.save("A.DATA", DECK)).scenario().orElseThrow();
    assertThat(models.read(YAML).periods()).isEqualTo(fromDeck.periods());
    SummaryTable expected = DeckRun.ofText(DECK, scratch).completed().summary();
    SummaryTable got = models.run(YAML).summary();
    assertThat(got.texts("DATE")).isEqualTo(expected.texts("DATE"));
    assertThat(got.last("FWPT")).isPositive();
    for (String name : expected.names().stream().filter(name -> !name.equals("DATE")).toList()) {
      double[] values = expected.column(name);
      double scale = Arrays.stream(values).map(Math::abs).max().orElseThrow();
      assertThat(got.column(name.equals("BPR:3,2,2") ? "BPR:OBS" : name))
          .as(name)
          .containsExactly(values, within(1e-9 * scale));
    }
  }
}
