package org.wellspring.results.report;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.wellspring.results.Memo;
import org.wellspring.results.summary.Row;

/** The summary's rows, in single precision. */
final class Curves {
  private record Sample(double time, float[] values) {}

  private final List<Map.Entry<String, String>> columns = new ArrayList<>();
  private final List<Integer> places = new ArrayList<>();
  private final int leftOut;
  private final Thinned<Sample> rows;

  /** Takes the name and unit of each value of a row. Those about the whole field have priority. */
  Curves(List<Map.Entry<String, String>> all) {
    long bytes = 0;
    for (boolean ofField : new boolean[] {true, false}) {
      for (int place = 0; place < all.size(); place++) {
        Map.Entry<String, String> column = all.get(place);
        if (column.getKey().contains(":") != ofField) {
          bytes += Budget.bytesOf(column.getKey()) + Budget.bytesOf(column.getValue()) + 16;
          if (bytes <= Budget.COLUMN_NAME_BYTES) {
            columns.add(column);
            places.add(place);
          }
        }
      }
    }
    leftOut = all.size() - columns.size();
    rows = new Thinned<>(Math.min(Budget.CURVE_ROWS, Budget.CURVE_VALUES / (columns.size() + 1)));
  }

  void add(Row row) {
    float[] values = new float[places.size()];
    for (int at = 0; at < values.length; at++) {
      values[at] = (float) row.values()[places.get(at)];
    }
    rows.add(new Sample(row.time(), values));
  }

  void keep(Memo memo) {
    rows.keep(memo, Sample.class);
  }

  void write(PageData out) throws IOException {
    out.json.writeObjectFieldStart("curves");
    out.json.writeNumberField("timesReached", rows.count());
    out.json.writeNumberField("columnsLeftOut", leftOut);
    out.json.writeArrayFieldStart("columns");
    for (Map.Entry<String, String> column : columns) {
      out.json.writeStartObject();
      out.label("name", column.getKey());
      out.label("unit", column.getValue());
      out.json.writeEndObject();
    }
    out.json.writeEndArray();
    List<Sample> kept = rows.items();
    ByteBuffer values = PageData.buffer(Float.BYTES * kept.size() * columns.size());
    FloatBuffer floats = values.asFloatBuffer();
    out.json.writeArrayFieldStart("times");
    for (Sample row : kept) {
      out.number(row.time());
      floats.put(row.values());
    }
    out.json.writeEndArray();
    out.binary("rows", PageData.base64(values));
    out.json.writeEndObject();
  }
}
