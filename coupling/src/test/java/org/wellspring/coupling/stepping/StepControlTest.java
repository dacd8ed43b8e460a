package org.wellspring.coupling.stepping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wellspring.coupling.plan.CouplingSettings;
import org.wellspring.coupling.plan.Period;
import org.wellspring.participant.Step;

class StepControlTest {
  private static final double YEAR = 365.25 * 86400;
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final CouplingSettings SETTINGS =
      CouplingSettings.DEFAULT.withStepTolerance(0.01).withTolerance(0.01, 15);

  private static StepControl control(Period... periods) {
    return new StepControl(List.of(periods), SETTINGS);
  }

  private static List<Step> run(StepControl control, ToDoubleFunction<Step> error) {
    List<Step> taken = new ArrayList<>();
    while (!control.isFinished()) {
      Step step = control.step();
      if (control.isTooInaccurate(error.applyAsDouble(step))) {
        control.refine(error.applyAsDouble(step));
      } else {
        taken.add(step);
        control.accept(error.applyAsDouble(step), 1);
      }
    }
    return taken;
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 1, 10 * YEAR})
  void restIsCrossedInFewStepsAtAnyScale(double length) {
    List<Step> steps = run(control(Period.until(length, false)), step -> 0);
    assertThat(steps).hasSizeBetween(2, 4);
    assertThat(steps.get(0).size()).isLessThan(length / 10);
  }

  @Test
  void stepsSettleJustUnderTheTolerance() {
    List<Step> steps =
        run(control(Period.until(1000, false)), step -> 0.01 * Math.pow(step.size() / 5, 2));
    assertThat(steps).allSatisfy(step -> assertThat(step.size()).isBetween(3.5, 5.0));
  }

  @Test
  void stepsLandExactlyOnEveryReportTimeWithoutSlivers() {
    Random random = new Random(1);
    List<Period> periods = new ArrayList<>();
    for (double end = 0.1; end < 1000; end += 0.1 + 30 * random.nextDouble()) {
      periods.add(new Period(end, false, NONE, 7));
    }
    List<Step> steps = run(new StepControl(periods, SETTINGS), step -> 0);
    assertThat(steps).extracting(Step::end).containsAll(periods.stream().map(Period::end).toList());
    for (int i = 1; i < steps.size(); i++) {
      assertThat(steps.get(i).start()).isEqualTo(steps.get(i - 1).end());
      assertThat(steps.get(i).size()).isLessThan(7 + 1e-6);
    }
    StepControl capped =
        new StepControl(
            List.of(new Period(10.1, false, NONE, 5)), SETTINGS.withStepTolerance(NONE));
    assertThat(run(capped, step -> 0))
        .hasSize(3)
        .allSatisfy(step -> assertThat(step.size()).isCloseTo(10.1 / 3, within(1e-9)));
  }

  @Test
  void aShortPeriodDoesNotShrinkTheNextStepButARestartDoes() {
    List<Step> steps =
        run(
            control(
                Period.until(100, false),
                Period.until(100.001, false),
                Period.until(150, false),
                Period.until(200, true)),
            step -> 1e-3);
    assertThat(steps)
        .filteredOn(step -> step.start() == 100.001)
        .extracting(Step::end)
        .containsExactly(150.0);
    assertThat(steps).filteredOn(Step::restart).extracting(Step::start).containsExactly(0.0, 150.0);
    assertThat(steps)
        .filteredOn(Step::restart)
        .allSatisfy(step -> assertThat(step.size()).isLessThan(10));
  }

  @Test
  void withoutErrorControlWholePeriodsAreTaken() {
    var periods =
        List.of(Period.until(1, false), Period.until(500, true), new Period(600, false, 10, NONE));
    List<Step> steps = run(new StepControl(periods, SETTINGS.withStepTolerance(NONE)), step -> 1e9);
    assertThat(steps).extracting(Step::end).containsExactly(1.0, 500.0, 510.0, 600.0);
  }

  @Test
  void noGrowthFollowsACutOrALongIteration() {
    StepControl control = control(Period.until(900, false));
    double first = control.step().size();
    assertThat(control.cut()).isTrue();
    assertThat(control.step().attempt()).isEqualTo(1);
    control.accept(0, 1);
    assertThat(control.step().size()).isCloseTo(first / 3, within(1e-9));
    control.accept(0, 8);
    assertThat(control.step().size()).isCloseTo(first / 3, within(1e-9));
    control.accept(1e-4, 7);
    assertThat(control.step().size()).isGreaterThan(first / 2).isLessThan(1.5 * first);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, NONE})
  void anEstimateThatNeverFallsIsNotFatal(double estimate) {
    assertThat(run(control(Period.until(YEAR, false)), step -> estimate)).hasSizeLessThan(10_100);
  }

  @Test
  void hopelessRunsEndPromptly() {
    assertThat(attemptsUntilGivingUp(step -> true)).isEqualTo(11);
    assertThat(attemptsUntilGivingUp(step -> step.end() > 0.4321 * YEAR)).isLessThan(150);
    assertThat(attemptsUntilGivingUp(step -> step.size() > 1e-6 * YEAR)).isLessThan(500);
  }

  private static int attemptsUntilGivingUp(Predicate<Step> fails) {
    StepControl control = control(Period.until(YEAR, false));
    for (int attempts = 1; ; attempts++) {
      if (!fails.test(control.step())) {
        control.accept(0, 1);
      } else if (!control.cut()) {
        return attempts;
      }
    }
  }
}
