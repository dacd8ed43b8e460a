package org.wellspring.results.report;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import org.wellspring.exhibit.Chart;
import org.wellspring.exhibit.ResultUnits;
import org.wellspring.results.Memo;

/** One chart through time, in single precision. */
final class ChartReel extends Reel<ChartReel.Still> {
  record Still(double time, List<Trace> curves) {}

  /** Its points are x and y in turn; one in {@code stride} is kept, and the last. */
  record Trace(String label, boolean joined, int stride, byte[] points) {}

  /** What stays the same through time. */
  record Caption(String name, String title, Chart.Scale x, Chart.Scale y) {}

  final Caption caption;
  private final ResultUnits units;

  ChartReel(Caption caption, ResultUnits units) {
    this.caption = caption;
    this.units = units;
  }

  void keep(Memo memo) {
    keepFrames(memo, Still.class);
  }

  void add(double time, Chart chart) {
    add(new Still(time, chart.curves().stream().map(this::trace).toList()));
  }

  private Trace trace(Chart.Curve curve) {
    int last = curve.x().length - 1;
    int stride = Math.max(1, Budget.parts(last, Budget.CURVE_ROWS));
    int count = last < 0 ? 0 : Budget.parts(last, stride) + 1;
    double xSize = units.size(caption.x().dimension());
    double ySize = units.size(caption.y().dimension());
    ByteBuffer points = PageData.buffer(2 * Float.BYTES * count);
    for (int point = 0; point < count; point++) {
      int at = Math.min(last, point * stride);
      points.putFloat((float) (curve.x()[at] / xSize)).putFloat((float) (curve.y()[at] / ySize));
    }
    return new Trace(curve.label(), curve.joined(), stride, PageData.base64(points));
  }

  @Override
  long bytes(List<Still> some) {
    return some.stream()
        .flatMap(still -> still.curves().stream())
        .mapToLong(curve -> curve.points().length + Budget.bytesOf(curve.label()) + 50L)
        .sum();
  }

  @Override
  void write(PageData out, List<Still> some) throws IOException {
    out.label("title", caption.title());
    write(out, "x", caption.x());
    write(out, "y", caption.y());
    out.json.writeArrayFieldStart("frames");
    for (Still still : some) {
      out.json.writeStartObject();
      out.number("time", still.time());
      out.json.writeArrayFieldStart("curves");
      for (Trace curve : still.curves()) {
        out.json.writeStartObject();
        out.label("label", curve.label());
        out.json.writeBooleanField("joined", curve.joined());
        out.json.writeNumberField("stride", curve.stride());
        out.binary("points", curve.points());
        out.json.writeEndObject();
      }
      out.json.writeEndArray();
      out.json.writeEndObject();
    }
    out.json.writeEndArray();
  }

  private void write(PageData out, String key, Chart.Scale scale) throws IOException {
    out.json.writeObjectFieldStart(key);
    out.label("label", scale.label());
    out.label("unit", units.label(scale.dimension()));
    out.json.writeBooleanField("log", scale.logarithmic());
    out.json.writeBooleanField("reversed", scale.reversed());
    out.json.writeEndObject();
  }
}
