package org.wellspring.deck;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wellspring.coupling.plan.CouplingSettings;
import org.wellspring.deck.arrays.ArrayEdits;
import org.wellspring.deck.arrays.CellArrays;
import org.wellspring.deck.grid.DeckGrid;
import org.wellspring.deck.grid.GridKeywords;
import org.wellspring.deck.grid.GridReader;
import org.wellspring.deck.keyword.KeywordTable;
import org.wellspring.deck.props.FluidKeywords;
import org.wellspring.deck.props.PropsKeywords;
import org.wellspring.deck.props.PropsReader;
import org.wellspring.deck.runspec.Runspec;
import org.wellspring.deck.runspec.TableCount;
import org.wellspring.deck.schedule.Schedule;
import org.wellspring.deck.solution.SolutionReader;
import org.wellspring.deck.summary.SummaryReader;
import org.wellspring.deck.syntax.Deck;
import org.wellspring.deck.syntax.DeckParser;
import org.wellspring.deck.syntax.Problems;
import org.wellspring.deck.tracer.TracerReader;
import org.wellspring.input.Origin;
import org.wellspring.input.Problem;
import org.wellspring.physics.grid.Grid;
import org.wellspring.physics.reservoir.Reservoir;
import org.wellspring.physics.reservoir.ReservoirState;
import org.wellspring.scenario.Extension;
import org.wellspring.scenario.OutputRequest;
import org.wellspring.scenario.Reading;
import org.wellspring.scenario.Scenario;
import org.wellspring.scenario.Transfer;
import org.wellspring.scenario.Transport;
import org.wellspring.scenario.VectorRequest;

/** Reads an Eclipse deck. Each topic checks what it can, so that all problems show at once. */
public final class DeckReader {
  private DeckReader() {}

  /** Every keyword that the reader knows. */
  public static KeywordTable keywords() {
    return new KeywordTable(
        List.of(
            DeckParser.keywords(),
            Runspec.keywords(),
            ArrayEdits.keywords(),
            GridKeywords.keywords(),
            FluidKeywords.keywords(),
            PropsKeywords.keywords(),
            SolutionReader.keywords(),
            TracerReader.keywords(),
            SummaryReader.keywords(),
            Schedule.keywords(),
            IgnoredKeywords.keywords(),
            RefusedKeywords.keywords()));
  }

  /** The scenario of a deck, and its problems. Bad input never throws. */
  public static Reading read(Path file) {
    try {
      return readWithinMemory(file);
    } catch (OutOfMemoryError e) {
      Problem tooLarge =
          Problem.error(
              new Origin(file.toString(), 0, ""),
              "the case does not fit in the "
                  + (Runtime.getRuntime().maxMemory() >> 20)
                  + " MB that Java may use",
              "Check DIMENS, or give Java more memory with its -Xmx option");
      return new Reading(Optional.empty(), List.of(tooLarge));
    }
  }

  private static Reading readWithinMemory(Path file) {
    Problems problems = new Problems();
    Deck deck = DeckParser.parse(file, keywords(), problems);
    Scenario scenario = null;
    if (deck != null && deck.entries().isEmpty()) {
      problems.error(
          new Origin(file.toString(), 0, ""),
          "the file holds no keyword of a deck",
          "Name the main file, which starts with RUNSPEC");
    } else if (deck != null) {
      scenario = assemble(stem(file), deck);
    }
    if (scenario == null && problems.errors() == 0) {
      throw new IllegalStateException("no scenario and no error for " + file);
    }
    return new Reading(
        problems.errors() == 0 ? Optional.ofNullable(scenario) : Optional.empty(), problems.list());
  }

  private static @Nullable Scenario assemble(String name, Deck deck) {
    Runspec runspec = Runspec.read(deck);
    CellArrays arrays =
        runspec.dimensions() == null ? null : ArrayEdits.apply(deck, runspec.dimensions());
    DeckGrid grid = arrays == null ? null : GridReader.read(deck, arrays);
    Grid cells = grid == null ? null : grid.grid();
    Reservoir reservoir = PropsReader.read(deck, runspec, arrays, cells);
    ReservoirState initial = new SolutionReader(deck, runspec, arrays, grid).read(reservoir);
    Schedule schedule = Schedule.read(deck, runspec, grid, reservoir);
    List<VectorRequest> vectors =
        SummaryReader.read(deck, runspec.dimensions(), schedule.wells(), schedule.groups());
    int[] regions =
        arrays == null ? null : arrays.regions("FIPNUM", new TableCount(0, "REGDIMS"), cells);
    TracerReader tracing = new TracerReader(deck, runspec, arrays, cells);
    List<Extension> tracers = tracing.read(schedule.doses(), vectors);
    if (grid == null || initial == null || regions == null || runspec.start() == null) {
      return null;
    }
    return new Scenario(
        name,
        runspec.title(),
        deck.units(),
        runspec.start(),
        grid.geometry(),
        grid.rock(),
        initial,
        schedule.wells(),
        schedule.groups(),
        schedule.dissolution(),
        schedule.periods(),
        new OutputRequest(tracing.others(vectors), schedule.restartPeriods(), regions),
        CouplingSettings.DEFAULT,
        tracers,
        List.of(),
        Transfer.STANDARD,
        deck.has("NINEPOIN") ? Transport.NINE_POINT : Transport.UPWIND);
  }

  private static String stem(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
  }
}
