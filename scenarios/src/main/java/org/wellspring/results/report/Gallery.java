package org.wellspring.results.report;

import java.io.IOException;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.wellspring.exhibit.Chart;
import org.wellspring.exhibit.Exhibits;
import org.wellspring.exhibit.FigureTable;
import org.wellspring.exhibit.MeshMap;
import org.wellspring.exhibit.ResultUnits;

/** The charts, maps and tables that a case has shown. */
final class Gallery {
  private final ResultUnits units;
  private final Map<String, ChartReel> charts = new LinkedHashMap<>();
  private final Set<String> chartsLeftOut = new HashSet<>();
  private final Map<String, MapReel> maps = new LinkedHashMap<>();
  private final Map<String, FigureTable> tables = new LinkedHashMap<>();

  Gallery(ResultUnits units) {
    this.units = units;
  }

  void add(double seconds, Exhibits exhibits) {
    double time = seconds / units.seconds();
    for (Chart chart : exhibits.charts()) {
      if (charts.size() < Budget.CHARTS || charts.containsKey(chart.name())) {
        charts.computeIfAbsent(chart.name(), name -> new ChartReel(chart, units)).add(time, chart);
      } else {
        chartsLeftOut.add(chart.name());
      }
    }
    for (MeshMap map : exhibits.maps()) {
      maps.computeIfAbsent(map.name(), name -> new MapReel(map, units)).add(time, map);
    }
    exhibits.tables().forEach(table -> tables.put(table.title(), table));
  }

  void write(PageData out) throws IOException {
    out.json.writeObjectFieldStart("exhibits");
    out.json.writeNumberField("chartsLeftOut", chartsLeftOut.size());
    write(out, "charts", charts.values(), Budget.CHART_BYTES);
    write(out, "maps", maps.values(), Budget.MESH_MAP_BYTES);
    out.json.writeArrayFieldStart("tables");
    for (FigureTable table : tables.values()) {
      out.json.writeStartObject();
      out.label("title", table.title());
      out.json.writeArrayFieldStart("figures");
      for (FigureTable.Figure figure : table.figures()) {
        out.json.writeStartObject();
        out.label("label", figure.label());
        out.number("value", figure.value() / units.size(figure.dimension()));
        out.label("unit", units.label(figure.dimension()));
        out.label("remark", figure.remark());
        out.json.writeEndObject();
      }
      out.json.writeEndArray();
      out.json.writeEndObject();
    }
    out.json.writeEndArray();
    out.json.writeEndObject();
  }

  private static void write(
      PageData out, String key, Collection<? extends Reel<?>> reels, long budget)
      throws IOException {
    out.json.writeArrayFieldStart(key);
    for (Reel<?> reel : reels) {
      reel.writeWithin(out, budget / reels.size());
    }
    out.json.writeEndArray();
  }
}
