package org.wellspring.results.vtk;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.zip.Deflater;

/** An array as VTK's XML holds it: deflated, in base 64. It is encoded once, however often used. */
record DataArray(String xml) {
  static DataArray ofFloats(String name, double[] values) {
    ByteBuffer bytes = buffer(Float.BYTES * values.length);
    for (double value : values) {
      bytes.putFloat((float) value);
    }
    return of("Float32", name, "", bytes);
  }

  static DataArray ofIntegers(String name, int... values) {
    ByteBuffer bytes = buffer(Integer.BYTES * values.length);
    bytes.asIntBuffer().put(values);
    return of("Int32", name, " NumberOfTuples=\"" + values.length + "\"", bytes);
  }

  static DataArray ofBytes(String name, byte[] values) {
    return of("UInt8", name, "", ByteBuffer.wrap(values));
  }

  /** In double precision, since map coordinates are large beside a cell. */
  static DataArray ofPoints(double[] coordinates) {
    ByteBuffer bytes = buffer(Double.BYTES * coordinates.length);
    bytes.asDoubleBuffer().put(coordinates);
    return of("Float64", "Points", " NumberOfComponents=\"3\"", bytes);
  }

  private static DataArray of(String type, String name, String shape, ByteBuffer bytes) {
    byte[] deflated = deflate(bytes.clear());
    // One block: the count of blocks, the size of a block and of the last, and the deflated size.
    byte[] header = new byte[4 * Integer.BYTES];
    ByteBuffer.wrap(header)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putInt(1)
        .putInt(bytes.capacity())
        .putInt(bytes.capacity())
        .putInt(deflated.length);
    return new DataArray(
        "<DataArray type=\""
            + type
            + "\" Name=\""
            + escape(name)
            + "\""
            + shape
            + " format=\"binary\">"
            + base64(header)
            + base64(deflated)
            + "</DataArray>\n");
  }

  private static ByteBuffer buffer(int size) {
    return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static String base64(byte[] bytes) {
    return new String(Base64.getEncoder().encode(bytes), StandardCharsets.US_ASCII);
  }

  private static byte[] deflate(ByteBuffer bytes) {
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try {
      deflater.setInput(bytes);
      deflater.finish();
      ByteArrayOutputStream deflated = new ByteArrayOutputStream();
      byte[] chunk = new byte[1 << 14];
      while (!deflater.finished()) {
        deflated.write(chunk, 0, deflater.deflate(chunk));
      }
      return deflated.toByteArray();
    } finally {
      deflater.end();
    }
  }

  /** Text for an attribute. XML has no way to write a control character. */
  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replaceAll("[\\p{Cntrl}\\x{FFFE}\\x{FFFF}]", "?");
  }
}
