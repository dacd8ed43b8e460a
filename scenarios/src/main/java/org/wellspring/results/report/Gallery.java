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
import org.wellspring.results.Memo;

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
        reel(new ChartReel.Caption(chart.name(), chart.title(), chart.x(), chart.y()))
            .add(time, chart);
      } else {
        chartsLeftOut.add(chart.name());
      }
    }
    for (MeshMap map : exhibits.maps()) {
      reel(MapReel.Caption.of(map)).add(time, map);
    }
    exhibits.tables().forEach(this::add);
  }

  private void add(FigureTable table) {
    tables.put(table.title(), table);
  }

  private ChartReel reel(ChartReel.Caption caption) {
    return charts.computeIfAbsent(caption.name(), name -> new ChartReel(caption, units));
  }

  private MapReel reel(MapReel.Caption caption) {
    return maps.computeIfAbsent(caption.name(), name -> new MapReel(caption, units));
  }

  void keep(Memo memo) {
    var ofCharts = charts.values().stream().map(reel -> reel.caption).toList();
    for (var caption : memo.keepAll("charts", ofCharts, ChartReel.Caption.class)) {
      reel(caption).keep(memo.part("chart " + caption.name()));
    }
    var ofMaps = maps.values().stream().map(reel -> reel.caption).toList();
    for (var caption : memo.keepAll("maps", ofMaps, MapReel.Caption.class)) {
      reel(caption).keep(memo.part("map " + caption.name()));
    }
    memo.refill("charts left out", chartsLeftOut, String.class);
    memo.keepAll("tables", tables.values(), FigureTable.class).forEach(this::add);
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
