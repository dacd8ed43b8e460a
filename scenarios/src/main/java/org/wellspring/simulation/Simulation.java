package org.wellspring.simulation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.wellspring.input.Origin;
import org.wellspring.input.Problem;
import org.wellspring.input.Spelling;
import org.wellspring.participant.ParticipantFactory;
import org.wellspring.physics.well.WellControl;
import org.wellspring.plugins.Factories;
import org.wellspring.plugins.PluginException;
import org.wellspring.run.Cases;
import org.wellspring.run.Example;
import org.wellspring.scenario.Case;
import org.wellspring.scenario.Reading;
import org.wellspring.scenario.Standalone;
import org.wellspring.standalone.Study;
import org.wellspring.wiring.SetupException;

/**
 * One case, from its start to the time that it has reached. Use it from one thread at a time; any
 * number may run side by side. Interrupting that thread cancels the step under way.
 *
 * <p>A name that the case does not have is refused with an {@link IllegalArgumentException}.
 */
public final class Simulation implements AutoCloseable {
  private final List<Problem> warnings;
  private final Agenda agenda;
  private final Stepper stepper;
  private final Readings readings;

  private Simulation(Case subject, List<Problem> warnings) {
    this.warnings = warnings;
    agenda = new Agenda(subject);
    stepper = new Stepper(agenda);
    readings = stepper.readings();
  }

  /**
   * Loads a deck or a YAML scenario. A stand-alone model has a summary and fields, but no wells.
   *
   * @param factories kinds of participant, beside those on the class path
   * @throws InputException with every problem, if any is an error
   */
  public static Simulation load(Path file, ParticipantFactory... factories) {
    return of(all -> Cases.read(file, all), factories);
  }

  /**
   * Loads one of the cases that {@code wellspring examples} lists.
   *
   * @throws InputException if there is none of this name
   */
  public static Simulation example(String name, ParticipantFactory... factories) {
    Optional<Example> example = Example.named(name);
    if (example.isEmpty()) {
      String remedy =
          Spelling.suggest(
              name, Example.labels(), "The examples are " + String.join(", ", Example.labels()));
      throw new InputException(
          List.of(Problem.error(new Origin(name, 0, ""), "there is no such example", remedy)));
    }
    return of(all -> unpack(example.get(), all), factories);
  }

  private static Reading unpack(Example example, Factories factories) {
    try {
      return Cases.read(example, factories);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Starts an empty scenario, whose name is the stem of its result files. */
  public static ScenarioBuilder builder(String name) {
    if (name.isBlank() || name.matches("(?s).*[/\\\\\\p{Cntrl}].*")) {
      throw new IllegalArgumentException(
          "a scenario's name must suit a file, unlike '" + name + "'");
    }
    return new ScenarioBuilder(name);
  }

  static Simulation of(Function<Factories, Reading> reader, ParticipantFactory... factories) {
    List<Problem> problems = new ArrayList<>();
    try {
      Factories all = Factories.builtIn();
      for (ParticipantFactory factory : factories) {
        all = all.with(factory);
      }
      Reading reading = reader.apply(all);
      problems.addAll(reading.problems());
      Case subject = reading.found().orElse(null);
      if (subject instanceof Standalone alone && alone.model() instanceof Study) {
        problems.add(
            Problem.error(
                new Origin(alone.name(), 0, ""),
                "a study cannot be stepped through time",
                "Run it with 'wellspring run'"));
      } else if (subject != null) {
        return new Simulation(subject, problems);
      }
    } catch (PluginException e) {
      problems.addAll(e.problems());
    } catch (SetupException e) {
      problems.addAll(e.problems());
    }
    throw new InputException(problems);
  }

  /** What was doubtful in the case, but did not keep it from running. */
  public List<String> warnings() {
    return warnings.stream().map(Problem::toString).toList();
  }

  /**
   * Runs to the end of the schedule, and writes no file.
   *
   * @throws SimulationException if it breaks off
   */
  public void run() {
    while (!isFinished()) {
      step();
    }
  }

  /**
   * Runs from the start to the end, and writes what {@code wellspring run} writes.
   *
   * @throws IOException if the directory cannot be used; nothing has then run
   * @throws IllegalStateException if a step has been taken
   * @throws SimulationException if it breaks off; the results so far are kept
   */
  public void run(Path directory) throws IOException {
    if (time() > 0) {
      throw new IllegalStateException(
          "results are written from the start, but a step has been taken");
    }
    stepper.runInto(directory, warnings);
  }

  /**
   * Advances to the next report time.
   *
   * @throws IllegalStateException at the end of the schedule
   * @throws SimulationException if it breaks off
   */
  public void step() {
    if (isFinished()) {
      throw new IllegalStateException(
          "the simulation is at the end of its schedule. Step by a duration to go on");
    }
    stepper.advance();
  }

  /**
   * Advances by a span of time, which ends at a new report time unless there is one. Past the end
   * of the schedule, the wells go on as they stand.
   *
   * @throws SimulationException if it breaks off
   */
  public void step(Duration duration) {
    if (duration.isNegative() || duration.isZero()) {
      throw new IllegalArgumentException("a step must be positive, but is " + duration);
    }
    stepper.requireUsable();
    double end = agenda.stopAt(time() + seconds(duration));
    while (time() < end) {
      stepper.advance();
    }
  }

  static double seconds(Duration duration) {
    return duration.toSeconds() + duration.toNanosPart() / 1e9;
  }

  /** Seconds from the start. */
  public double time() {
    return agenda.time();
  }

  /** Whether the schedule has no later report time. */
  public boolean isFinished() {
    return agenda.isFinished();
  }

  /** The reservoir's fields, then those of added participants that have one value a cell. */
  public List<String> fieldNames() {
    return readings.fieldNames();
  }

  /**
   * A field such as "pressure" or "water-saturation".
   *
   * @throws IllegalStateException for an added participant's field before the first step
   */
  public Field field(String name) {
    return readings.field(name);
  }

  /** All wells, in the order of the case. */
  public List<String> wellNames() {
    return agenda.wellNames();
  }

  public WellState well(String name) {
    return readings.well(agenda.indexOf(name));
  }

  /** The columns of {@code summary.csv}, without TIME and DATE. */
  public List<String> summaryNames() {
    return readings.summaryNames();
  }

  /**
   * The value of a column such as "FOPT" or "WBHP:PROD", in the case's units as in the file.
   *
   * @throws IllegalStateException before the first step
   */
  public double summary(String name) {
    return readings.summary(name);
  }

  /** Such as "SM3/DAY". */
  public String summaryUnit(String name) {
    return readings.summaryUnit(name);
  }

  /** Replaces all limits of a well until the schedule next changes them. A shut well stays shut. */
  public void control(String well, Control control) {
    agenda.indexOf(well);
    WellControl limits = control.in(agenda.scenario().reservoir().fluid());
    stepper.amend(
        well, history -> WellChanges.control(history, time(), limits, control.headLimit()));
  }

  /** Opens a well until the schedule next changes its status. */
  public void open(String well) {
    stepper.amend(well, history -> WellChanges.open(history, time()));
  }

  /** Shuts a well until the schedule next changes its status. */
  public void shut(String well) {
    stepper.amend(well, history -> WellChanges.shut(history, time()));
  }

  /** Ends the simulation's threads. Its last state can still be read. */
  @Override
  public void close() {
    stepper.close();
  }
}
