package org.wellspring.results.eclipse;

import java.io.Closeable;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.wellspring.physics.grid.Dimensions;
import org.wellspring.results.Memo;
import org.wellspring.results.ResultFiles;
import org.wellspring.results.summary.Column;
import org.wellspring.results.summary.Level;
import org.wellspring.results.summary.Row;
import org.wellspring.results.summary.Subject;
import org.wellspring.results.summary.Unit;
import org.wellspring.scenario.Scenario;
import org.wellspring.scenario.Si;
import org.wellspring.scenario.UnitSystem;

/** SMSPEC, which names the summary vectors, and UNSMRY, which holds their values. */
public final class SummaryFiles implements Closeable {
  private static final String NO_NAME = ":+:+:+:+";
  private static final double YEAR = 365.25 * Si.DAY;

  /** TIME and YEARS come before the case's columns. */
  private static final int CLOCKS = 2;

  private final ArrayFile values;
  private final int vectors;
  private int rows;

  public SummaryFiles(ResultFiles files, Scenario scenario, List<Column> columns)
      throws IOException {
    List<Column> known =
        columns.stream().takeWhile(column -> column.subject().level() != Level.OTHER).toList();
    vectors = known.size();
    writeSpecification(files, scenario, known);
    values = new ArrayFile(files, scenario.name(), Extension.UNSMRY);
  }

  private static void writeSpecification(ResultFiles files, Scenario scenario, List<Column> columns)
      throws IOException {
    UnitSystem system = scenario.units();
    List<String> keywords = new ArrayList<>(List.of("TIME", "YEARS"));
    List<String> names = new ArrayList<>(List.of(NO_NAME, NO_NAME));
    List<String> units = new ArrayList<>(List.of(Unit.TIME.label(system), "YEARS"));
    int[] numbers = new int[CLOCKS + columns.size()];
    for (Column column : columns) {
      Subject subject = column.subject();
      numbers[keywords.size()] = subject.number();
      keywords.add(column.mnemonic());
      names.add(subject.owner().isEmpty() ? NO_NAME : subject.owner());
      units.add(column.unit().label(system));
    }
    Dimensions box = scenario.reservoir().grid().dimensions();
    LocalDateTime start = scenario.start();
    try (ArrayFile file = new ArrayFile(files, scenario.name(), Extension.SMSPEC)) {
      file.integers("INTEHEAD", Headers.unitCode(system), Headers.PROGRAM);
      file.texts("RESTART", Collections.nCopies(9, ""));
      file.integers("DIMENS", numbers.length, box.nx(), box.ny(), box.nz(), 0, 0);
      file.texts("KEYWORDS", keywords);
      file.texts("WGNAMES", names);
      file.integers("NUMS", numbers);
      file.texts("UNITS", units);
      file.integers(
          "STARTDAT",
          start.getDayOfMonth(),
          start.getMonthValue(),
          start.getYear(),
          start.getHour(),
          start.getMinute(),
          start.getSecond() * 1_000_000);
    }
  }

  /** Appends a report step. */
  public void write(Row row) throws IOException {
    double[] parameters = new double[CLOCKS + vectors];
    parameters[0] = row.time();
    parameters[1] = row.seconds() / YEAR;
    System.arraycopy(row.values(), 0, parameters, CLOCKS, vectors);
    values.integers("SEQHDR", rows + 1);
    values.integers("MINISTEP", rows++);
    values.reals("PARAMS", parameters, 1);
    values.flush();
  }

  public void keep(Memo memo) {
    rows = memo.keep("rows", rows);
  }

  @Override
  public void close() throws IOException {
    values.close();
  }
}
