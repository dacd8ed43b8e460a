package org.wellspring.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wellspring.scenario.Reading;
import org.wellspring.testing.DeckRun;
import org.wellspring.testing.SummaryTable;

/** A black-oil model in YAML gives the numbers of its deck, in one continuum and in two. */
class BlackOilTest {
  private static final String YAML =
      """
      format: 1
      start: 2030-01-01
      grid: {kind: cartesian, cells: [5, 1, 3], size: [250 m, 80 m, 30 m], top: 2000 m}
      rock:
        {porosity: 0.2, permeability: 20 mD, compressibility: 5e-5 1/bar, region: {layers: [1, 2, 2]}}
      fluid:
        water: {density: 1000 kg/m3, viscosity: 0.5 cP, compressibility: 4e-5 1/bar}
        oil:
          density: 850 kg/m3
          live:
            - {dissolved-gas: 20, table: [[40 bar, 1.1, 1.5 cP]]}
            - {dissolved-gas: 120, table: [[240 bar, 1.35, 0.7 cP], [400 bar, 1.32, 0.8 cP]]}
        gas: {density: 0.9 kg/m3, table: [[40 bar, 0.025, 0.013 cP], [400 bar, 0.003, 0.03 cP]]}
      curves:
        kind: table
        water-saturation: [0.2, 0.8, 1]
        krw: [0, 0.6, 1]
        kro: [1, 0, 0]
        capillary-pressure: [0.4 bar, 0.02 bar, 0 bar]
        gas:
          {kind: table, gas-saturation: [0, 0.3, 0.8], krg: [0, 0.2, 1], kro: [1, 0.2, 0],
           capillary-pressure: [0 bar, 0.05 bar, 0.2 bar]}
      initial:
        {pressure: 200 bar, datum: 2015 m, gas-contact: 2006 m, water-contact: 2100 m, dissolved-gas: 90}
      wells:
        INJ: {type: injector, injects: gas, cell: [1, 1, 1], gas-rate: 8000 m3/day, bhp: 400 bar}
        PROD: {type: producer, cell: [5, 1, 3], oil-rate: 100 m3/day, gas-rate: 12000 m3/day, bhp: 80 bar}
      schedule:
        - {duration: 300 day, reports: 3}
        - {duration: 100 day, wells: {INJ: {injects: water, water-rate: 60 m3/day}}}
      output: {summary: [RPR]}
      """;

  private static final String FRACTURES =
      """
      fractures:
        kind: KIND
        porosity: 0.01
        permeability: 300 mD
        compressibility: 5e-5 1/bar
        shape-factor: kazemi
        block-size: {x: 10 m, z: 5 m}
        gravity-drainage: true
        region: 3
      """;

  /**
   * What is in angle brackets is for dual decks, and what is in square ones for dual permeability.
   */
  private static final String DECK =
      """
      RUNSPEC
      DIMENS
       5 1 LAYERS /
      OIL
      WATER
      GAS
      DISGAS
      <DUALPORO
      NODPPM
      GRAVDR>
      [DUALPERM]
      TABDIMS
       TABLES 1 2* 3 /
      START
       1 JAN 2030 /
      GRID
      DX
       15*50 /
      DY
       15*80 /
      DZ
       15*10 /
      TOPS
       5*2000 /
      PORO
       15*0.2 <15*0.01> /
      PERMX
       15*20 <15*300> /
      PERMY
       15*20 <15*300> /
      PERMZ
       15*20 <15*300> /
      <SIGMA
       0.2 /
      DZMTRX
       5 />
      PROPS
      PVTW
       200 1 4e-5 0.5 0 /
      PVTO
       20 40 1.1 1.5 /
       120 240 1.35 0.7  400 1.32 0.8 /
      /
      PVDG
       40 0.025 0.013  400 0.003 0.03 /
      DENSITY
       850 1000 0.9 /
      ROCK
       200 5e-5 /
      SWOF
       0.2 0 1 0.4  0.8 0.6 0 0.02  1 1 0 0 /
      <0 0 1 0  1 1 0 0 />
      SGOF
       0 0 1 0  0.3 0.2 0.2 0.05  0.8 1 0 0.2 /
      <0 0 1 0  1 1 0 0 />
      REGIONS
      SATNUM
       15*1 <15*2> /
      FIPNUM
       5*1 10*2 <15*3> /
      SOLUTION
      EQUIL
       2015 200 2100 0 2006 0 1 /
      RSVD
       2000 90  2030 90 /
      SUMMARY
      RPR
      /
      SCHEDULE
      WELSPECS
       INJ G 1 1 1* GAS /
       PROD G 5 1 1* OIL /
      /
      COMPDAT
      {INJ 1 1 1 1 OPEN 2* 0.2 /
       PROD 5 1 3 3 OPEN 2* 0.2 /}
      <INJ 1 1 4 4 OPEN 2* 0.2 /
       PROD 5 1 6 6 OPEN 2* 0.2 />
      /
      WCONINJE
       INJ GAS OPEN RATE 8000 1* 400 /
      /
      WCONPROD
       PROD OPEN ORAT 100 1* 12000 2* 80 /
      /
      TSTEP
       3*100 /
      WCONINJE
       INJ WATER OPEN RATE 60 1* 400 /
      /
      TSTEP
       100 /
      """;

  @ParameterizedTest
  @ValueSource(strings = {"single", "dual-porosity", "dual-permeability"})
  void itGivesTheNumbersOfItsDeck(String kind, @TempDir Path scratch) {
    boolean dual = !kind.equals("single");
    String deck =
        DECK.replace("LAYERS", dual ? "6" : "3")
            .replace("TABLES", dual ? "2" : "1")
            .replaceAll("<([^>]*)>", dual ? "$1" : "")
            .replaceAll("\\[([^]]*)]", kind.equals("dual-permeability") ? "$1" : "")
            .replaceAll("\\{([^}]*)}", kind.equals("dual-porosity") ? "" : "$1");
    SummaryTable expected = DeckRun.ofText(deck, scratch).completed().summary();
    SummaryTable got =
        new Models(scratch).run(YAML + (dual ? FRACTURES.replace("KIND", kind) : "")).summary();

    assertThat(got.last("FGIT")).isCloseTo(8000 * 300, withinPercentage(1e-3));
    assertThat(got.last("FWIT")).isCloseTo(60 * 100, withinPercentage(1e-3));
    assertThat(got.names()).contains("RPR:2");
    for (String name : expected.names().stream().filter(name -> !name.equals("DATE")).toList()) {
      double[] values = expected.column(name);
      double scale = Arrays.stream(values).map(Math::abs).max().orElseThrow();
      assertThat(got.column(name)).as(name).containsExactly(values, within(1e-7 * scale + 1e-9));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "injects: gas,||an injector injects water",
        "type: producer,|type: producer, injects: gas,|a producer injects nothing",
        "gas-contact: 2006 m|gas-contact: 2200 m|the gas contact is below the water contact",
        "[400 bar, 1.32|[200 bar, 1.32|the pressure must rise",
        ", [400 bar, 1.32, 0.8 cP]||no row for undersaturated oil",
        "dissolved-gas: 120|dissolved-gas: 10|must rise from entry to entry",
        "gas: {density|# {density|live oil needs gas",
        "[0 bar, 0.05 bar|[0.1 bar, 0.05 bar|the values must rise or stay level",
        "region: {|curve-set: {|cell (1,1,2) has 2, not a whole number from 1 to 1"
      })
  void mistakesAreNamed(String old, String changed, String cause, @TempDir Path scratch) {
    Reading reading =
        new Models(scratch).reading(YAML.replace(old, changed == null ? "" : changed));
    assertThat(reading.scenario()).isEmpty();
    assertThat(reading.problems().toString()).contains(cause);
  }
}
