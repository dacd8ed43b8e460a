package org.wellspring.actors.wire;

/**
 * Converts plain data to and from the message {@code Records}, for nodes of one build.
 *
 * <p>Plain data are Wellspring's records and enums, primitives, strings, durations, optionals,
 * lists, sets, maps, arrays and null. Numbers keep their bits, collections their order, and what is
 * shared stays shared. Collections arrive unmodifiable.
 */
public final class RecordCodec {
  private RecordCodec() {}

  /**
   * The bytes of a value.
   *
   * @throws IllegalArgumentException if something in it is not plain data, with its class and place
   */
  public static byte[] encode(Object value) {
    return new RecordWriter().bytesOf(value);
  }

  /**
   * The value of some bytes.
   *
   * @throws IllegalArgumentException if they are damaged, or hold anything but plain data of the
   *     type
   */
  public static <T> T decode(byte[] bytes, Class<T> type) {
    Object value = new RecordReader().valueOf(bytes);
    if (!type.isInstance(value)) {
      throw new IllegalArgumentException(
          "the message holds a " + value.getClass().getName() + ", not a " + type.getName());
    }
    return type.cast(value);
  }
}
