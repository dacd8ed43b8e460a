package org.wellspring.results.eclipse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;
import org.wellspring.physics.grid.Grid;
import org.wellspring.results.Memo;
import org.wellspring.results.Moment;
import org.wellspring.results.ResultFiles;
import org.wellspring.results.ResultWriter;
import org.wellspring.results.Timeline;
import org.wellspring.scenario.Quantity;
import org.wellspring.scenario.Scenario;

/** EGRID, INIT and UNRST. What is known at the start is written beside the first solves. */
public final class FieldFiles implements ResultWriter {
  private final Set<Integer> restartPeriods;
  private final RestartFile restart;
  private final CompletableFuture<CellOrder> start;
  private @Nullable Moment unwritten;

  public FieldFiles(ResultFiles files, Scenario scenario, Timeline timeline) throws IOException {
    restartPeriods = scenario.output().restartPeriods();
    restart = new RestartFile(files, scenario, timeline);
    start =
        CompletableFuture.supplyAsync(
            () -> writeStart(files, scenario),
            task -> new Thread(task, "wellspring-grid-writer").start());
  }

  private CellOrder writeStart(ResultFiles files, Scenario scenario) {
    Grid grid = scenario.reservoir().grid();
    CellOrder order = new CellOrder(grid);
    Transmissibilities links =
        Transmissibilities.of(grid, Quantity.TRANSMISSIBILITY.unit(scenario.units()));
    try {
      GridFile.write(files, scenario, links.others());
      InitFile.write(files, scenario, order, links);
      restart.write(0, scenario.initial(), order);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return order;
  }

  @Override
  public void write(Moment moment) throws IOException {
    unwritten = moment;
    // A full disk should stop the run now, and not at its end.
    if (restartPeriods.contains(moment.period()) || start.isCompletedExceptionally()) {
      catchUp();
    }
  }

  @Override
  public void keep(Memo memo, Moment last) throws IOException {
    awaitStart();
    unwritten = memo.keep("unwritten", unwritten != null) ? last : null;
  }

  /** Adds the last report time reached. */
  @Override
  public void close() throws IOException {
    try (restart) {
      catchUp();
    }
  }

  private void catchUp() throws IOException {
    Moment moment = unwritten;
    unwritten = null;
    CellOrder order = awaitStart();
    if (moment != null) {
      restart.write(moment.period() + 1, moment.state(), order);
    }
  }

  private CellOrder awaitStart() throws IOException {
    try {
      return start.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof UncheckedIOException failure) {
        throw new IOException(Objects.requireNonNull(failure.getCause()).getMessage(), e);
      }
      throw e;
    }
  }
}
