package org.wellspring.results.eclipse;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.wellspring.results.ResultFiles;

/**
 * A file of named arrays. Each is a header (name, length, type) and blocks of values; header and
 * blocks are big-endian Fortran records, which start and end with their size in bytes.
 */
final class ArrayFile implements Closeable {
  private static final int NUMBERS_PER_BLOCK = 1000;
  private static final int TEXTS_PER_BLOCK = 105;

  /** The width of a name, and of the type CHAR. */
  static final int WORD = 8;

  private final OutputStream out;

  ArrayFile(ResultFiles files, String caseName, Extension extension) throws IOException {
    out = new BufferedOutputStream(files.create(extension.fileOf(caseName)), 1 << 16);
  }

  /** Fills a block with the elements from {@code first} to just before {@code end}. */
  private interface Filler {
    void fill(ByteBuffer block, int first, int end);
  }

  void integers(String name, int... values) throws IOException {
    words(name, "INTE", values);
  }

  void logicals(String name, boolean[] values) throws IOException {
    int[] words = new int[values.length];
    for (int at = 0; at < values.length; at++) {
      words[at] = values[at] ? -1 : 0;
    }
    words(name, "LOGI", words);
  }

  /** Values in single precision, each divided by a unit. */
  void reals(String name, double[] values, double unit) throws IOException {
    float[] singles = new float[NUMBERS_PER_BLOCK];
    array(
        name,
        "REAL",
        values.length,
        Float.BYTES,
        NUMBERS_PER_BLOCK,
        (block, first, end) -> {
          narrow(values, first, singles, 0, end - first, unit);
          block.asFloatBuffer().put(singles, 0, end - first);
        });
  }

  void reals(String name, float[] values) throws IOException {
    array(
        name,
        "REAL",
        values.length,
        Float.BYTES,
        NUMBERS_PER_BLOCK,
        (block, first, end) -> block.asFloatBuffer().put(values, first, end - first));
  }

  /** An array too large to be held, in parts of one size that a source fills in turn. */
  void reals(String name, int parts, int size, ObjIntConsumer<double[]> source, double unit)
      throws IOException {
    double[] part = new double[size];
    float[] singles = new float[NUMBERS_PER_BLOCK];
    array(
        name,
        "REAL",
        Math.multiplyExact(parts, size),
        Float.BYTES,
        NUMBERS_PER_BLOCK,
        (block, first, end) -> {
          for (int at = first; at < end; ) {
            int offset = at % size;
            if (offset == 0) {
              source.accept(part, at / size);
            }
            int count = Math.min(end - at, size - offset);
            narrow(part, offset, singles, at - first, count, unit);
            at += count;
          }
          block.asFloatBuffer().put(singles, 0, end - first);
        });
  }

  private static void narrow(
      double[] values, int from, float[] singles, int to, int count, double unit) {
    for (int at = 0; at < count; at++) {
      singles[to + at] = (float) (values[from + at] / unit);
    }
  }

  void doubles(String name, double[] values) throws IOException {
    array(
        name,
        "DOUB",
        values.length,
        Double.BYTES,
        NUMBERS_PER_BLOCK,
        (block, first, end) -> block.asDoubleBuffer().put(values, first, end - first));
  }

  /** Texts of type CHAR, or of the wider type Cnnn if one needs more than eight bytes. */
  void texts(String name, List<String> values) throws IOException {
    int longest = WORD;
    for (String value : values) {
      longest = Math.max(longest, value.getBytes(StandardCharsets.UTF_8).length);
    }
    int width = Math.min(longest, 999);
    array(
        name,
        width == WORD ? "CHAR" : "C" + Integer.toString(1000 + width).substring(1),
        values.size(),
        width,
        TEXTS_PER_BLOCK,
        (block, first, end) -> {
          for (String value : values.subList(first, end)) {
            block.put(padded(value, width));
          }
        });
  }

  /** A marker without values. */
  void message(String name) throws IOException {
    words(name, "MESS", new int[0]);
  }

  void flush() throws IOException {
    out.flush();
  }

  @Override
  public void close() throws IOException {
    out.close();
  }

  private void words(String name, String type, int[] values) throws IOException {
    array(
        name,
        type,
        values.length,
        Integer.BYTES,
        NUMBERS_PER_BLOCK,
        (block, first, end) -> block.asIntBuffer().put(values, first, end - first));
  }

  private void array(String name, String type, int length, int width, int perBlock, Filler filler)
      throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(24 + Math.min(length, perBlock) * width);
    buffer.putInt(16).put(padded(name, WORD)).putInt(length).put(padded(type, 4)).putInt(16);
    out.write(buffer.array(), 0, buffer.position());
    for (int first = 0; first < length; first += perBlock) {
      int end = Math.min(length, first + perBlock);
      int bytes = (end - first) * width;
      filler.fill(buffer.clear().putInt(bytes), first, end);
      buffer.putInt(Integer.BYTES + bytes, bytes);
      out.write(buffer.array(), 0, bytes + 2 * Integer.BYTES);
    }
  }

  private static byte[] padded(String text, int width) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    byte[] field = Arrays.copyOf(bytes, width);
    Arrays.fill(field, Math.min(bytes.length, width), width, (byte) ' ');
    return field;
  }
}
