package org.wellspring.deck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wellspring.coupling.plan.Period;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.well.WellControl;
import org.wellspring.physics.well.WellControl.Rate;
import org.wellspring.physics.well.WellSetting;
import org.wellspring.physics.well.WellSetting.Status;
import org.wellspring.scenario.Reading;
import org.wellspring.scenario.Scenario;
import org.wellspring.scenario.Si;

class DeckScheduleTest {
  private static final String STEP = "|TSTEP|1 /|";

  @TempDir Path folder;

  private SmallDeck deck() {
    return SmallDeck.in(folder);
  }

  private static List<WellSetting> producer(Scenario scenario) {
    return scenario.wells().get(1).settings();
  }

  @Test
  void mixesStepsAndDates() throws IOException {
    Scenario scenario =
        deck()
            .with("2020 /", "2020 06:00 /")
            .schedule("TSTEP|0.5 /|DATES|17 'NOV' 2020 /|1 JLY 2021 '12:00:30.5' /|/")
            .scenario();
    assertThat(scenario.periods())
        .extracting(Period::end)
        .containsExactly(0.5 * Si.DAY, 1.75 * Si.DAY, 228.25 * Si.DAY + 30.5);
  }

  @Test
  void addsASettingAndRestartsOnlyOnAChange() throws IOException {
    Scenario scenario =
        deck()
            .schedule(
                STEP
                    + "WCONPROD|PROD OPEN BHP 5* 90 /|/"
                    + STEP
                    + "WELTARG|'P*' ORAT 3 /|INJ WRAT 7 /|INJ BHP 150 /|/"
                    + STEP
                    + STEP)
            .scenario();
    assertThat(scenario.periods())
        .extracting(Period::restart)
        .containsExactly(true, false, true, false);
    assertThat(producer(scenario)).extracting(WellSetting::from).containsExactly(0.0, 2 * Si.DAY);
    assertThat(producer(scenario).get(1).control())
        .isEqualTo(new WellControl.Producer(Map.of(Rate.OIL, 3 * (1 / Si.DAY)), 90 * Si.BAR));
    assertThat(scenario.wells().get(0).settings().get(1).control())
        .isEqualTo(
            new WellControl.Injector(
                Phase.WATER, Map.of(Rate.WATER, 7 * (1 / Si.DAY)), 150 * Si.BAR));
  }

  @Test
  void defaultsPressureLimits() throws IOException {
    Scenario scenario = deck().with("5 1* 200", "5").with("'BHP' 5* 90", "LRAT 3* 4").scenario();
    assertThat(producer(scenario).get(0).control().pressureLimit()).isEqualTo(Si.ATMOSPHERE);
    assertThat(scenario.wells().get(0).settings().get(0).control().pressureLimit())
        .isCloseTo(6895 * Si.BAR, within(Si.BAR));
  }

  @Test
  void keepsAWellWithoutControlsShut() throws IOException {
    Scenario scenario = deck().with("WCONPROD| 'PROD' 'OPEN' 'BHP' 5* 90 /|/", "").scenario();
    assertThat(producer(scenario)).extracting(WellSetting::status).containsExactly(Status.SHUT);
  }

  @Test
  void opensAndShutsWellsAndConnections() throws IOException {
    StringBuilder schedule = new StringBuilder(STEP);
    for (String change :
        List.of("STOP", "OPEN", "SHUT 0 0 1", "SHUT 3* 2 2", "OPEN 0 0 0", "OPEN")) {
      schedule.append("WELOPEN|PROD ").append(change).append(" /|/").append(STEP);
    }
    assertThat(producer(deck().schedule(schedule.toString()).scenario()))
        .extracting(WellSetting::status, setting -> setting.completions().size())
        .containsExactly(
            tuple(Status.OPEN, 2),
            tuple(Status.STOPPED, 2),
            tuple(Status.OPEN, 2),
            tuple(Status.OPEN, 1),
            tuple(Status.SHUT, 0),
            tuple(Status.SHUT, 2),
            tuple(Status.OPEN, 2));
  }

  @Test
  void ordersConnectionsFromTheWellheadAndReplacesRepeatedOnes() throws IOException {
    Scenario scenario =
        deck()
            .with(
                "'PROD' 2* 1 2 'OPEN' 2* 0.2 /",
                "PROD 1 2 2 2 3* 0.2 /|PROD 3 2 2 2 3* 0.2 /|PROD 2 2 2 2 3* 0.2 /|PROD 3 2 1 1 3* 0.2 /|PROD 2 2 2 2 2* 9 /")
            .scenario();
    WellSetting setting = producer(scenario).get(0);
    assertThat(setting.completions())
        .extracting(completion -> scenario.reservoir().grid().label(completion.cell()))
        .containsExactly("cell (3,2,1)", "cell (3,2,2)", "cell (2,2,2)", "cell (1,2,2)");
    assertThat(setting.referenceDepth()).isEqualTo(1002.5);
    assertThat(setting.completions().get(2).index())
        .isCloseTo(9e-3 / 86400e5, withinPercentage(1e-9));
    double peaceman = 2 * Math.PI * 500 * Si.MILLIDARCY / Math.log(0.14 * Math.hypot(10, 20) / 0.1);
    assertThat(setting.completions().get(0).index()).isCloseTo(peaceman, withinPercentage(1e-9));
  }

  @Test
  void warnsOfAConnectionToAnInactiveCell() throws IOException {
    Reading reading = deck().before("PROPS", "ACTNUM|11*1 0 /").read();
    assertThat(reading.problems())
        .singleElement()
        .asString()
        .contains("warning", "COMPDAT", "(3,2,2) is inactive");
    assertThat(producer(reading.scenario().orElseThrow()).get(0).completions()).hasSize(1);
  }

  @Test
  void warnsOfAWellInTightRock() throws IOException {
    Reading reading = deck().with("12*100", "5*100 0 5*100 0").read();
    assertThat(reading.problems())
        .singleElement()
        .asString()
        .contains("warning", "PROD", "does not flow");
  }

  @Test
  void capsStepsByTuning() throws IOException {
    double none = Double.POSITIVE_INFINITY;
    Scenario scenario =
        deck().schedule("TUNING|0.5 2 /|/|12 1 50 /|TSTEP|2*9 /|TUNING|/|/|/" + STEP).scenario();
    assertThat(scenario.periods())
        .extracting(Period::firstStep, Period::maxStep)
        .containsExactly(
            tuple(0.5 * Si.DAY, 2 * Si.DAY), tuple(none, 2 * Si.DAY), tuple(none, none));
  }

  // The expected reports are those in the UNRST files of OPM Flow 2022.10.
  @Test
  void writesFieldsWhenFlowDoes() throws IOException {
    assertThat(
            deck()
                .before("SUMMARY", "RPTRST|BASIC=4 FREQ=2 /")
                .schedule("TSTEP|20*100 /")
                .scenario()
                .output()
                .restartPeriods())
        .containsExactly(4, 11, 18);
    String changing =
        "TSTEP|4*20 /|RPTRST|'BASIC=5' FREQ = 2 /|TSTEP|12*20 /|RPTRST|BASIC=3 FREQ=3 /|TSTEP|8*1 /|RPTSCHED|RESTART=0 /|TSTEP|4*1 /|"
            + "RPTRST|BASIC=0 /|TSTEP|2*1 /|RPTSCHED|6*0 2 /|TSTEP|2*1 /|RPTRST|3 4*0 2 /|TSTEP|5*1 /|RPTRST|BASIC=5 /|TSTEP|9*20 /|RPTRST|BASIC=1 /|TSTEP|3*1 /";
    assertThat(deck().schedule(changing).scenario().output().restartPeriods())
        .containsExactly(5, 8, 11, 14, 17, 20, 23, 26, 30, 31, 33, 35, 38, 42, 45, 46, 47, 48);
  }

  @Test
  void readsSummaryVectorsByTheirFirstLetter() throws IOException {
    Reading reading =
        deck()
            .before(
                "SCHEDULE",
                "FXYZ|RUNSUM|TCPU|WOPR|'P*' NONE /|GOPR|G /|RPR|2 /|ROIP|/|BPR|3 2 2 /|9 9 9 /|1 1 1 /|/|COFR|PROD /|/|ROFT|1 2 /|/|FPR")
            .read();
    assertThat(reading.scenario().orElseThrow().output().vectors())
        .extracting(request -> request.mnemonic() + request.names() + request.numbers())
        .containsExactly(
            "FOPR[][]",
            "WBHP[][]",
            "FXYZ[][]",
            "TCPU[][]",
            "WOPR[PROD][]",
            "GOPR[G][]",
            "RPR[][1]",
            "ROIP[][]",
            "BPR[][11, 0]",
            "FPR[][]");
    assertThat(reading.problems())
        .extracting(problem -> problem.origin().keyword())
        .containsExactly("WOPR", "BPR", "COFR", "ROFT");
  }
}
