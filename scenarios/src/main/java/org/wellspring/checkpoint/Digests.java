package org.wellspring.checkpoint;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import org.wellspring.input.Origin;
import org.wellspring.participant.ParticipantFactory;
import org.wellspring.reservoir.TransferLawFactory;

/**
 * A checksum of all that an object holds, field by field, so that no new input can be forgotten. It
 * is blind to places in files, to the order of sets and maps, and to {@code transient} fields.
 */
final class Digests {
  private static final byte[] NOTHING = {};

  private final IdentityHashMap<Object, byte[]> known = new IdentityHashMap<>();
  private final Map<Class<?>, List<Field>> fields = new HashMap<>();
  private final byte[] buffer = new byte[1 << 16];

  byte[] of(@Nullable Object value) {
    if (value == null || value instanceof Origin) {
      return NOTHING;
    }

    if (value instanceof Enum<?> constant) {
      return text(constant.name());
    }
    if (value instanceof ParticipantFactory factory) {
      return text(factory.kind());
    }
    if (value instanceof TransferLawFactory factory) {
      return text(factory.name());
    }
    if (isLibraryValue(value)) {
      return text(value.getClass().isHidden() ? "" : value.toString());
    }
    // An object that holds itself finds NOTHING there.
    byte[] digest = known.putIfAbsent(value, NOTHING);
    if (digest == null) {
      digest = compute(value);
      known.put(value, digest);
    }
    return digest;
  }

  /** Java's own numbers, texts, dates and functions, whose fields are closed. */
  private static boolean isLibraryValue(Object value) {
    return value.getClass().getName().startsWith("java.")
        && !(value instanceof Collection || value instanceof Map || value instanceof Optional);
  }

  private static byte[] text(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private byte[] compute(Object value) {
    Sum sum = new Sum();
    Elements kind = Elements.of(value);
    if (kind != null) {
      int length = Array.getLength(value);
      for (int from = 0; from < length; ) {
        int count = Math.min(length - from, buffer.length / kind.width);
        kind.put(value, from, count, buffer);
        sum.update(buffer, count * kind.width);
        from += count;
      }
      return sum.digest();
    }
    List<byte[]> parts = new ArrayList<>();
    for (Object part : partsOf(value)) {
      parts.add(of(part));
    }
    if (value instanceof Set || value instanceof Map) {
      parts.sort(Arrays::compare);
    }
    for (byte[] part : parts) {
      sum.update(ByteBuffer.allocate(Integer.BYTES).putInt(part.length).array(), Integer.BYTES);
      sum.update(part, part.length);
    }
    return sum.digest();
  }

  private Collection<? extends @Nullable Object> partsOf(Object value) {
    if (value instanceof Collection<?> items) {
      return items;
    }
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream().map(e -> Arrays.asList(e.getKey(), e.getValue())).toList();
    }
    if (value instanceof Optional<?> optional) {
      return optional.stream().toList();
    }

    if (value instanceof boolean[] flags) {
      return List.of(Arrays.toString(flags));
    }
    Class<?> type = value.getClass();
    List<@Nullable Object> parts = new ArrayList<>();
    if (type.isArray()) {
      for (int at = 0; at < Array.getLength(value); at++) {
        parts.add(Array.get(value, at));
      }
      return parts;
    }
    // A lambda's own name differs from run to run.
    parts.add((type.isHidden() ? type.getNestHost() : type).getSimpleName());
    for (Field field : fields.computeIfAbsent(type, Digests::fieldsOf)) {
      try {
        parts.add(field.get(value));
      } catch (IllegalAccessException e) {
        throw new IllegalStateException("cannot read " + field, e);
      }
    }
    return parts;
  }

  private static List<Field> fieldsOf(Class<?> type) {
    List<Field> found = new ArrayList<>();
    for (Class<?> level = type; level != null; level = level.getSuperclass()) {
      for (Field field : level.getDeclaredFields()) {
        if ((field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0) {
          field.setAccessible(true);
          found.add(field);
        }
      }
    }
    found.sort(Comparator.comparing(Field::getName));
    return found;
  }

  /**
   * Two CRCs with different polynomials: 64 bits against a change by accident, at memory's speed.
   */
  private static final class Sum {
    private final CRC32 first = new CRC32();
    private final CRC32C second = new CRC32C();

    void update(byte[] bytes, int count) {
      first.update(bytes, 0, count);
      second.update(bytes, 0, count);
    }

    byte[] digest() {
      return ByteBuffer.allocate(Long.BYTES)
          .putLong(first.getValue() << 32 | second.getValue())
          .array();
    }
  }
}
