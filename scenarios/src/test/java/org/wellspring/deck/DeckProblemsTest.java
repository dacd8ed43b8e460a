package org.wellspring.deck;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wellspring.input.Origin;
import org.wellspring.input.Problem;
import org.wellspring.scenario.Reading;

class DeckProblemsTest {
  @TempDir Path folder;

  /** Each row: the clean text, the damaged text, the text at the blamed line, keyword and cause. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      6*0.3 /; 5*0.3 /; PORO; PORO; too short: it has 11 values, but the grid has 12
      12*100 /; 13*100 /; PERMX; PERMX; too long
      6*0.3 /; 0.3 -0.3 4*0.3 /; -0.3; PORO; -0.3 in cell (2,1,2)
      12*100 /; 11*100| -5 /; -5; PERMX; -5 in cell (3,2,2)
      PERMZ 0.1 /; PERMZ 0.1 /| PORO 4 2 2 2 2 2 2 /| PORO 2 /; PORO 4; MULTIPLY; 2.4 in cell (2,2,2)
      PERMZ 0.1 /; PERMZ 0.1 1 4 1 2 1 2 /; PERMZ 0.1; MULTIPLY; from 1 to 4 in I
      PERMX PERMY /; PERMY PERMX /; PERMY PERMX; COPY; PERMY has no values yet
      PERMX PERMY /; PERMX PREMY /; PREMY; COPY; Did you mean PERMY?
      PERMX| 12*100 /; EQUALS| PERMX 9 4* 1 1 /|/; PERMX 9; EQUALS; no value in cell (1,1,2)
      'G' 3 2; 'G' 4 2; 'G' 4; WELSPECS; PROD at (4,2) is outside the grid
      'PROD' 2* 1 2; 'PROD' 2* 1 3; 2* 1 3; COMPDAT; (3,2,3) is outside the grid
      PERMX| 12*100 /; INCLUDE| 'gone.inc' /; INCLUDE; INCLUDE; gone.inc does not exist
      6*0.3 /; 6*0.3; PORO; PORO; missing slash
      3 2 2 /; 3 2 2; DIMENS; DIMENS; missing slash
      4 4 2 4 /; 4 4 2 4; WELLDIMS; WELLDIMS; missing slash
      1 0 0 /; 1 0 0; SWOF; SWOF; missing slash
      100 5e-5 /; 100 5e-5; ROCK; ROCK; missing slash
      10 10 /|END; 10 10; TSTEP; TSTEP; the end of the file
      'OIL' /|/; 'OIL' /; WELSPECS; WELSPECS; missing slash
      'WATER' /; 'WATER'; 'INJ' 'G'; WELSPECS; missing slash
      PERMX PERMZ /|/; PERMX PERMZ /; COPY; COPY; missing slash
      WBHP|/; WBHP|WOPR|/; WBHP; WBHP; missing slash
      METRIC; POLYMER; POLYMER; POLYMER; does not support polymer
      METRIC; SATOPTS| HYSTER /; SATOPTS; SATOPTS; hysteresis
      METRIC; METRIC|FIELD; METRIC; METRIC; FIELD units
      PVTW|; PVWT|; PVWT; PVWT; Did you mean PVTW?
      12*100 /; 99999999999*1 /; 9999; PERMX; limit
      12*100 /; 11*100 1OO /; 1OO; PERMX; not a number
      10 10 /; 10 /| 30 /; ` 30 /`; TSTEP; after the end
      'PROD' 'G'; 'PROD 'G'; 'PROD 'G; WELSPECS; has no partner
      INIT; ROCK| 1 0 /; ROCK; ROCK; does not belong in the GRID section
      |PROPS|; |; SWOF; SWOF; does not belong in the GRID section
      DENSITY| 800 1000 1 /; -- none; PROPS; DENSITY; lacks DENSITY
      EQUIL| 1000 100 1100 0 /; -- none; SOLUTION; EQUIL; lacks EQUIL
      0.5 0.2 0.3; 0.1 0.2 0.3; 0.1 0.2 0.3; SWOF; from 0.2 to 0.1 in row 2
      0.5 0.2 0.3; 0.5 1.2 0.3; 0.5 1.2; SWOF; krw is 1.2
      0.5 0.2 0.3; 0.5 0.2; 0.2 0 1; SWOF; 11 values
      300 1.1; 300 1.3; 300 1.3; PVDO; volume factor goes from 1.2 to 1.3
      4e-5 0.5; 4e-5 -0.5; 4e-5; PVTW; item 4 (viscosity) is -0.5
      EQLDIMS|/; EQLDIMS| 2 /; EQUIL; EQUIL; EQLDIMS item 1 says 2
      SOLUTION; REGIONS|SATNUM| 11*1| 2 /|SOLUTION; 2 /|SOLUTION; SATNUM; 2 in cell (3,2,2)
      'PROD' 'OPEN'; 'PRD' 'OPEN'; 'PRD'; WCONPROD; unknown well PRD
      'BHP' 5* 90; 'ORAT' 5* 90; ORAT; WCONPROD; target (item 4) is not given
      'BHP' 5* 90; 'THP' 5* 90; THP; WCONPROD; target (item 10) is not given
      5* 90; 5* 90 20; 5* 90; WCONPROD; THP
      'INJ' 'WATER'; 'INJ' 'GAS'; 'GAS'; WCONINJE; no such phase
      2* 0.2 /; 2* 0.2 2* 1e-4 /; 1e-4; COMPDAT; D-factor
      2* 0.2 /; 2 1* 0.2 /; 2 1* 0.2; COMPDAT; saturation table
      2* 0.2 /; 2* 0.2 1* -9 /; -9; COMPDAT; skin
      10 10 /; 10 /|DATES| 20 NOV 2020 /|/; 20 NOV; DATES; backwards
      15 NOV; 31 NOV; 31 NOV; START; no date
      10 10 /; 10 -1 /; 10 -1; TSTEP; step is -1
      TSTEP| 10 10 /; -- none; SCHEDULE; SCHEDULE; no report step
      """)
  void oneMistakeGivesOneLocatedError(
      String clean, String damaged, String blamed, String keyword, String cause)
      throws IOException {
    SmallDeck deck = SmallDeck.in(folder).with(clean, damaged);
    Problem problem = deck.onlyError();
    assertThat(problem.toString()).contains(cause);
    assertThat(problem.origin())
        .isEqualTo(
            new Origin(folder.resolve("SMALL.DATA").toString(), deck.lineOf(blamed), keyword));
    assertThat(problem.remedy()).isNotBlank();
  }

  @Test
  void reportsEveryProblemAtOnceInOrder() throws IOException {
    Reading reading =
        SmallDeck.in(folder)
            .with("METRIC", "POLYMER")
            .with("12*20", "11*20")
            .with("0.21", "-0.21")
            .with("1.01 4e-5 0.5 0 /", "1.01 4e-5 0.5 0")
            .before("SUMMARY", "INCLUDE| gone.inc /")
            .with("'G' 3 2", "'G' 3 9")
            .read();
    assertThat(reading.problems())
        .extracting(problem -> problem.origin().keyword())
        .containsExactly("POLYMER", "DY", "PORO", "PVTW", "INCLUDE", "WELSPECS");
  }
}
