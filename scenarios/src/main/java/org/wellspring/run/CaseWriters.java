package org.wellspring.run;

import java.io.Closeable;
import java.io.IOException;
import java.util.Map;
import org.wellspring.coupling.plan.Report;
import org.wellspring.results.Memo;
import org.wellspring.results.ResultFiles;
import org.wellspring.results.report.ReportPage;

/** The result files of one kind of case. Closing completes them, however the run ended. */
interface CaseWriters extends Closeable {
  void open(ResultFiles files) throws IOException;

  void write(Report report) throws IOException;

  /** Saves or restores what the open writers remember. */
  void keep(Memo memo) throws IOException;

  /** The unit of each column of the summary by name, in order. */
  Map<String, String> units();

  double massBalanceError();

  ReportPage page();
}
