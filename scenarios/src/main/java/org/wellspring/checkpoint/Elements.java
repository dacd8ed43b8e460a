package org.wellspring.checkpoint;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** The kinds of array in a file, and how their elements pass through a buffer. */
enum Elements {
  DOUBLES(double.class, Double.BYTES),
  FLOATS(float.class, Float.BYTES),
  INTS(int.class, Integer.BYTES),
  BYTES(byte.class, 1);

  final int width;
  private final Class<?> type;

  Elements(Class<?> type, int width) {
    this.type = type;
    this.width = width;
  }

  /** Null for anything but such an array. */
  static @Nullable Elements of(Object array) {
    for (Elements kind : values()) {
      if (kind.type == array.getClass().getComponentType()) {
        return kind;
      }
    }
    return null;
  }

  Object allocate(int length) {
    return java.lang.reflect.Array.newInstance(type, length);
  }

  /** Copies elements to the start of a buffer. */
  void put(Object array, int from, int count, byte[] bytes) {
    ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    switch (this) {
      case DOUBLES -> buffer.asDoubleBuffer().put((double[]) array, from, count);
      case FLOATS -> buffer.asFloatBuffer().put((float[]) array, from, count);
      case INTS -> buffer.asIntBuffer().put((int[]) array, from, count);
      case BYTES -> buffer.put((byte[]) array, from, count);
    }
  }

  void get(Object array, int from, int count, ByteBuffer buffer) {
    buffer.order(ByteOrder.LITTLE_ENDIAN);
    switch (this) {
      case DOUBLES -> buffer.asDoubleBuffer().get((double[]) array, from, count);
      case FLOATS -> buffer.asFloatBuffer().get((float[]) array, from, count);
      case INTS -> buffer.asIntBuffer().get((int[]) array, from, count);
      case BYTES -> buffer.get((byte[]) array, from, count);
    }
  }
}
