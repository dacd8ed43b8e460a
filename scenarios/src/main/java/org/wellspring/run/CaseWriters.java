package org.wellspring.run;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.wellspring.coupling.plan.Report;
import org.wellspring.results.report.ReportPage;

/** The result files of one kind of case. Closing completes them, however the run ended. */
interface CaseWriters extends Closeable {
  void open(Path directory) throws IOException;

  void write(Report report) throws IOException;

  /** The unit of each column of the summary by name, in order. */
  Map<String, String> units();

  double massBalanceError();

  ReportPage page();
}
