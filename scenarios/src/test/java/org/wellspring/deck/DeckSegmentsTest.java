package org.wellspring.deck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wellspring.input.Problem;
import org.wellspring.physics.mesh.Point;
import org.wellspring.physics.segment.Segment;
import org.wellspring.physics.segment.Segments;
import org.wellspring.physics.segment.Valve;
import org.wellspring.physics.well.Completion;
import org.wellspring.physics.well.Perforation;
import org.wellspring.physics.well.WellSetting;
import org.wellspring.results.summary.Column;
import org.wellspring.results.summary.Selection;
import org.wellspring.scenario.Si;

class DeckSegmentsTest {
  private static final String STEM = " 2 4 1 1 50 5 0.1 1e-4 /";
  private static final String BRANCH = " 6 6 2 3 50 3 0.1 1e-4 0.005 3 /| 5 5 2 6 50 -2 0.1 1e-4 /";
  private static final String WELSEGS =
      "WELSEGS| PROD 990 100 2 INC /|" + STEM + "|" + BRANCH + "|/";
  private static final String COMPSEGS =
      "COMPSEGS| PROD /| 3 2 1 1 90 110 /| 2 2 1 1 150 200 /| 1 2 1 1 260 300 /| 3 2 2 2 200 230 /|/";

  @TempDir Path folder;

  private SmallDeck deck(String later) {
    return SmallDeck.in(folder)
        .schedule(
            "COMPDAT| PROD 1 2 1 1 OPEN 2* 0.2 3* X /| PROD 2 2 1 1 OPEN 2* 0.2 1* 3 1* X /|/|"
                + WELSEGS
                + "|"
                + COMPSEGS
                + "|TSTEP| 10 /|"
                + later
                + "|TSTEP| 20 /");
  }

  private static WellSetting last(SmallDeck deck) throws IOException {
    return deck.scenario().wells().get(1).settingAt(15 * Si.DAY).orElseThrow();
  }

  private static Segment segment(WellSetting setting, int number) {
    return setting.segments().all().stream()
        .filter(one -> one.number() == number)
        .findFirst()
        .orElseThrow();
  }

  private static int numberOf(WellSetting setting, Completion completion) {
    return setting.segments().all().get(completion.segment()).number();
  }

  /** The figures are those of OPM Flow's restart file and of its Python module. */
  @Test
  void nodesAndConnectionsLieWhereFlowPutsThem() throws IOException {
    WellSetting setting = last(deck(""));
    Segments segments = setting.segments();

    assertThat(setting.referenceDepth()).isEqualTo(990);
    assertThat(segments.friction() && segments.acceleration()).isTrue();
    assertThat(segments.all())
        .extracting(Segment::number, Segment::distance, Segment::depth)
        .containsExactly(
            tuple(1, 100.0, 990.0),
            tuple(2, 150.0, 995.0),
            tuple(3, 200.0, 1000.0),
            tuple(4, 250.0, 1005.0),
            tuple(6, 250.0, 1003.0),
            tuple(5, 300.0, 1001.0));
    assertThat(segments.all().stream().mapToDouble(Segment::volume).toArray())
        .containsExactly(new double[] {2, 0.392699, 0.392699, 0.392699, 3, 0.392699}, within(1e-6));
    assertThat(setting.completions())
        .extracting(one -> numberOf(setting, one), Completion::distance, Completion::depth)
        .containsExactly(
            tuple(1, 100.0, 990.0),
            tuple(2, 175.0, 997.5),
            tuple(4, 280.0, 1008.0),
            tuple(6, 215.0, 1000.9));
  }

  @Test
  void absoluteRangesAreSpacedEvenly() throws IOException {
    SmallDeck absolute =
        deck("")
            .with("INC", "ABS")
            .with(STEM, " 2 4 1 1 250 1005 0.1 1e-4 /")
            .with("3 50 3", "3 250 1003")
            .with("6 50 -2", "6 300 1001");
    assertThat(last(absolute)).isEqualTo(last(deck("")));
  }

  @ParameterizedTest
  @CsvSource({"HF-, true", "H--, false"})
  void theLossesCanBeChosen(String losses, boolean friction) throws IOException {
    assertThat(last(deck("").with("INC", "INC '" + losses + "'")).segments())
        .extracting(Segments::friction, Segments::acceleration)
        .containsExactly(friction, false);
  }

  @Test
  void aConnectionMayNameItsSegmentAndDepth() throws IOException {
    WellSetting setting = last(deck("").with("1 150 200 /", "1 150 200 2* 1002 1* 3 /"));
    assertThat(setting.completions().get(1))
        .extracting(one -> numberOf(setting, one), Completion::depth)
        .containsExactly(3, 1002.0);
  }

  @Test
  void aConnectionThatIsGivenAgainKeepsItsSegment() throws IOException {
    WellSetting setting = last(deck("COMPDAT| PROD 2 2 1 1 OPEN 2* 0.3 3* X /|/"));
    assertThat(setting.completions().get(1))
        .extracting(one -> numberOf(setting, one), Completion::depth)
        .containsExactly(2, 1002.5);
  }

  @Test
  void perforationsLeadFromHeelToToe() throws IOException {
    WellSetting setting =
        last(deck("WPIMULT| PROD 2 /|/|COMPDAT| PROD 1 2 1 1 OPEN 1* 5 0.2 3* X /|/"));
    assertThat(setting.completions().subList(1, 3))
        .extracting(Completion::perforation)
        .containsExactly(
            new Perforation(
                new Point(20, 30, 1002.5), new Point(10, 30, 1002.5), 0.1, 3, OptionalDouble.of(2)),
            new Perforation(
                new Point(10, 30, 1002.5),
                new Point(0, 30, 1002.5),
                0.1,
                0,
                OptionalDouble.empty()));
  }

  @Test
  void laterSegmentsAreAddedOrReplaceTheirNamesakes() throws IOException {
    WellSetting setting =
        last(
            deck(
                "WSEGVALV| PROD 3 0.7 1e-4 /|/|WELSEGS| PROD 990 100 2 INC /| 3 3 1 2 60 20 0.08 /| 7 7 3 2 10 1 0.1 /|/"));
    assertThat(List.of(segment(setting, 3), segment(setting, 4), segment(setting, 7)))
        .extracting(Segment::depth)
        .containsExactly(1015.0, 1005.0, 996.0);
    assertThat(segment(setting, 3).valve()).isNotNull();
    assertThat(setting.completions())
        .extracting(one -> numberOf(setting, one))
        .containsExactly(1, 2, 4, 6);
  }

  @Test
  void aValveTakesItsPipeFromItsSegment() throws IOException {
    WellSetting setting =
        last(deck("WSEGVALV| '*' 6 0.7 1e-4 /| PROD 2 0.6 1e-4 1 0.2 1e-5 0.03 SHUT /|/"));
    assertThat(segment(setting, 6).valve()).isEqualTo(new Valve(0.7, 1e-4, 50, 0.1, 1e-4, 0.005));
    assertThat(segment(setting, 2).valve()).isEqualTo(new Valve(0.6, 0, 1, 0.2, 1e-5, 0.03));
  }

  @Test
  void aConstrictionBeyondItsGreatestAreaDrawsAWarning() throws IOException {
    assertThat(deck("WSEGVALV| PROD 6 0.7 2e-4 5* 1e-4 /|/").read().problems())
        .extracting(Problem::cause)
        .containsExactly("the constriction is wider than its greatest area, and counts as it is");
  }

  @Test
  void vectorsAreForTheSegmentsThatExist() throws IOException {
    Selection selection =
        new Selection(
            deck("").before("SCHEDULE", "SPR|/|SOFR| 'P*' 6 /| PROD 9 /| INJ /|/").scenario());
    assertThat(selection.columns().stream().map(Column::name).filter(name -> name.startsWith("S")))
        .containsExactly(
            "SPR:PROD:1",
            "SPR:PROD:2",
            "SPR:PROD:3",
            "SPR:PROD:4",
            "SPR:PROD:5",
            "SPR:PROD:6",
            "SOFR:PROD:6");
    assertThat(selection.warnings())
        .extracting(Problem::cause)
        .containsExactly(
            "well PROD has no segment 9, so its vector is left out",
            "well INJ has no segments, so its vector is left out");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      6 6 2 3 50; 6 6 2 5 50; 5 5 2 6; form a loop: 5 into 6 into 5
      6 6 2 3 50; 6 6 2 6 50; 6 6 2 6; form a loop: 6 into 6
      6 6 2 3 50; 6 6 2 9 50; 6 6 2 9; flows into segment 9, which is not defined
      5 5 2 6; 4 4 2 6; 4 4 2 6; segment 4 of well PROD is already defined on line
      2 4 1 1; 4 2 1 1; 4 2 1 1; run backwards
      2 4 1 1; 1 4 1 1; 1 4 1 1; item 1 (first segment) is 1
      1 50 5; 1 0 0; 2 4 1 1; lies no further along the well
      1 50 5; 1 50 1005; 2 4 1 1; changes in depth by more than its length
      -2 0.1 1e-4; -2 0.1 0.2; 5 5 2 6; roughness is no less than the diameter
      INC; INC HFA DF; INC; drift flux
      2 INC; 2; PROD 990; item 5
      3 2 2 2 200 230; 3 2 2 4 200 230; 3 2 2 4; has no branch 4
      200 230; 200 230 4* 8; 200 230; has no segment 8
      200 230; 230 200; 230 200; ends before it starts
      200 230; 200 230 X 3; 200 230; last cell of a range
      200 230; 200; 3 2 2 2; item 6 (end) is not given
      3 2 2 2 200; 2 2 2 2 200; 2 2 2 2; no connection to cell (2,2,2)
      | 3 2 2 2 200 230 /; ''; PROD 990; cell (3,2,2) is in none
      COMPSEGS| PROD; COMPSEGS| INJ; INJ /| 3 2 1; well INJ has no segments
      TSTEP| 20; WSEGVALV| PROD 8 0.7 1e-4 /|/|TSTEP| 20; PROD 8; has no segment 8
      TSTEP| 20; WSEGVALV| PROD 1 0.7 1e-4 /|/|TSTEP| 20; PROD 1 0.7; item 2 (segment) is 1
      TSTEP| 20; WSEGSICD| PROD 2 2 1 1 /|/|TSTEP| 20; WSEGSICD; this device in a segment
      TSTEP| 20; WSEGLINK| PROD 2 5 /|/|TSTEP| 20; WSEGLINK; looped segments
      """)
  void whatCannotBeGetsALocatedError(String old, String typed, String line, String cause)
      throws IOException {
    SmallDeck deck = deck("").with(old, typed);
    Problem first =
        deck.read().problems().stream()
            .filter(problem -> problem.cause().contains(cause))
            .findFirst()
            .orElseThrow();
    assertThat(first.severity()).isEqualTo(Problem.Severity.ERROR);
    assertThat(first.origin().line()).isEqualTo(deck.lineOf(line));
    assertThat(deck.read().problems()).hasSize(old.startsWith("COMPSEGS") ? 2 : 1);
  }
}
