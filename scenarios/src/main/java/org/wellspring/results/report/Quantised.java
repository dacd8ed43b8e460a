package org.wellspring.results.report;

import java.io.IOException;
import java.nio.ByteBuffer;

/**
 * Values as whole steps between their least and their greatest, in one byte each or in two. The
 * highest code stands for a value that is not finite.
 */
record Quantised(double low, double high, int width, byte[] base64) {
  static Quantised of(double[] values, int width) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      if (Double.isFinite(value)) {
        low = value < low ? value : low;
        high = value > high ? value : high;
      }
    }
    int missing = (1 << (8 * width)) - 1;
    double scale = high > low ? (missing - 1) / (high - low) : 0;
    byte[] codes = new byte[width * values.length];
    for (int at = 0; at < values.length; at++) {
      int code = Double.isFinite(values[at]) ? (int) ((values[at] - low) * scale + 0.5) : missing;
      codes[width * at] = (byte) code;
      if (width == 2) {
        codes[2 * at + 1] = (byte) (code >> 8);
      }
    }
    return new Quantised(low, high, width, PageData.base64(ByteBuffer.wrap(codes)));
  }

  void write(PageData out) throws IOException {
    out.json.writeStartObject();
    out.number("low", low);
    out.number("high", high);
    out.json.writeNumberField("width", width);
    out.binary("codes", base64);
    out.json.writeEndObject();
  }
}
