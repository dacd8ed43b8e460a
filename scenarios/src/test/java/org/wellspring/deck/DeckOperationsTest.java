package org.wellspring.deck;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wellspring.coupling.plan.Period;
import org.wellspring.physics.group.Group.Stream;
import org.wellspring.physics.group.GroupLimit;
import org.wellspring.physics.group.GroupTree;
import org.wellspring.physics.well.Efficiency;
import org.wellspring.physics.well.Observed;
import org.wellspring.physics.well.WellControl.Rate;
import org.wellspring.physics.well.WellSetting;
import org.wellspring.scenario.Scenario;
import org.wellspring.scenario.Si;

/** History, connection edits, economic limits and groups, as the schedule reads them. */
class DeckOperationsTest {
  private static final String STEP = "|TSTEP|1 /|";
  private static final double PER_DAY = 1 / Si.DAY;

  @TempDir Path folder;

  private Scenario read(String schedule) throws IOException {
    return SmallDeck.in(folder).schedule(schedule).scenario();
  }

  private static List<WellSetting> producer(Scenario scenario) {
    return scenario.wells().get(1).settings();
  }

  @Test
  void restartsOnlyForWhatDrivesFlow() throws IOException {
    Scenario scenario =
        read(
            String.join(
                STEP,
                "WCONHIST|PROD OPEN ORAT 3 1 /|/",
                "WCONHIST|PROD OPEN ORAT 3 2 4* 80 /|/",
                "WELSPECS|PROD H 3 2 1* OIL /|NEW H 2 2 1* OIL /|/|GRUPTREE|H TOP /|/",
                "WCONHIST|PROD OPEN ORAT 4 2 /|/",
                "GEFAC|TOP 0.5 /|/",
                "GCONINJE|G WATER RATE 2 /|/",
                "GRUPTREE|EMPTY TOP /|/",
                ""));
    assertThat(scenario.periods())
        .extracting(Period::restart)
        .containsExactly(true, false, false, true, true, true, false);
    assertThat(producer(scenario).get(1).observed())
        .isEqualTo(new Observed(2 * PER_DAY, 3 * PER_DAY, 0, 80 * Si.BAR));
    WellSetting last = producer(scenario).get(4);
    assertThat(last.efficiency()).isEqualTo(new Efficiency(1, 0.5));
    GroupTree tree = scenario.groups().at(last.from());
    assertThat(List.of("H", "TOP", "FIELD", "G"))
        .extracting(group -> tree.weight(last, group))
        .containsExactly(1.0, 1.0, 0.5, 0.0);
  }

  @Test
  void keepsAPressureLimitOnlyWithinHistory() throws IOException {
    String history = "WCONHIST|PROD OPEN LRAT 3 1 /|/";
    Scenario scenario =
        read(
            String.join(
                STEP,
                history,
                "WELTARG|PROD BHP 50 /|/|" + history,
                "WCONHIST|PROD OPEN BHP 6* 70 /|/",
                history,
                "WCONPROD|PROD OPEN BHP /|/",
                ""));
    assertThat(producer(scenario))
        .extracting(setting -> setting.control().pressureLimit())
        .containsExactly(Si.ATMOSPHERE, 50 * Si.BAR, 70 * Si.BAR, Si.ATMOSPHERE, Si.ATMOSPHERE);
    assertThat(producer(scenario))
        .extracting(setting -> setting.guide().available())
        .containsExactly(false, false, false, false, true);
  }

  @Test
  void ordersConnectionsBeforeOrAfterTheyAreGiven() throws IOException {
    Scenario scenario =
        SmallDeck.in(folder)
            .with(
                "'PROD' 2* 1 2 'OPEN' 2* 0.2 /",
                "PROD 2* 2 2 OPEN 2* 0.2 /|PROD 2* 1 1 OPEN 2* 0.2 /")
            .schedule("COMPORD|PROD INPUT /|/" + STEP + "COMPORD|PROD DEPTH /|/" + STEP)
            .scenario();
    assertThat(producer(scenario))
        .extracting(setting -> setting.completions().get(0).depth())
        .containsExactly(1007.5, 1002.5);
    assertThat(producer(scenario)).extracting(WellSetting::referenceDepth).containsOnly(1007.5);
  }

  @Test
  void enforcesTheGroupLimitsThatHaveAnAction() throws IOException {
    Scenario scenario = read("GCONPROD|'*' ORAT 4 3 1* 9 NONE 5* RATE /|/" + STEP);
    GroupTree tree = scenario.groups().at(0);
    assertThat(tree.lineage("G"))
        .extracting(group -> group.duty(Stream.PRODUCTION).limits())
        .containsExactly(
            List.of(
                new GroupLimit(Rate.OIL, 4 * PER_DAY), new GroupLimit(Rate.LIQUID, 9 * PER_DAY)),
            List.of());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      GRUPTREE|A B /|B A /|/; group B would be under itself
      GCONPROD|FEILD ORAT 4 /|/; unknown group FEILD
      GCONPROD|G ORAT /|/; its target (item 3) is not given
      GCONPROD|G ORAT 4 3* WELL /|/; does not support WELL
      GCONPROD|G FLD 6* 3 /|/; the guide rate has no phase
      GCONINJE|G GAS RATE 4 /|/; the case has no such phase
      GCONINJE|G WATER VREP 3* 1 4* H /|/; unknown group H
      GCONINJE|G WATER VREP 3* 1 /|G OIL RESV 1* 3 /|/; two injected phases
      GEFAC|FIELD 0.5 /|/; the field has no efficiency factor
      WEFAC|PROD 1.5 /|/; item 2 (efficiency factor) is 1.5
      WECON|PROD 1 5* YES /|/; does not support YES
      WECON|PROD 1 6* INJ /|/; a follow-on well
      WCONHIST|PROD OPEN BHP 1 1 /|/; its target (item 10) is not given
      WCONHIST|PROD OPEN GRAT 1 1 1 /|/; the case has no such phase
      WCONINJH|INJ WATER OPEN 5 3* 0.1 /|/; dissolved or vaporised share
      WHISTCTL|RESV YES /; does not support YES
      """)
  void namesWhatIsWrong(String keyword, String cause) throws IOException {
    assertThat(SmallDeck.in(folder).schedule(keyword + STEP).onlyError().toString())
        .contains(cause);
  }
}
