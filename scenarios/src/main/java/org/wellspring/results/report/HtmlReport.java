package org.wellspring.results.report;

import java.io.IOException;
import java.util.Map;
import org.wellspring.results.Memo;
import org.wellspring.results.Timeline;
import org.wellspring.results.cells.CellProperties;
import org.wellspring.results.cells.Frame;
import org.wellspring.results.summary.Unit;
import org.wellspring.scenario.Scenario;

/** The report of a reservoir, with its maps. */
public final class HtmlReport extends ReportPage {
  private final Scenario scenario;
  private final Maps maps;
  private final WellProfiles profiles;

  /**
   * Starts a report.
   *
   * @param units the unit of each column of the summary by name, in order
   */
  public HtmlReport(Scenario scenario, Map<String, String> units, CellProperties properties) {
    super(scenario, units);
    this.scenario = scenario;
    maps = new Maps(scenario, properties);
    profiles = new WellProfiles(scenario);
  }

  public void add(Frame frame) {
    maps.add(frame);
    profiles.add(frame);
  }

  /** Keeps the maps and profiles too, which may hold on to the last frame added. */
  public void keep(Memo memo, Frame last) {
    keep(memo);
    maps.keep(memo.part("maps"), last);
    profiles.keep(memo.part("profiles"), last);
  }

  @Override
  void writeOwn(PageData out, Timeline timeline) throws IOException {
    out.label("timeUnit", Unit.TIME.label(scenario.units()));
    out.number("cells", scenario.reservoir().grid().cellCount());
    out.number("wells", scenario.wells().size());
    maps.write(out, timeline);
    profiles.write(out);
  }
}
