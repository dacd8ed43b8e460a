package org.wellspring.actors.wire;

import com.google.protobuf.ByteString;
import com.google.protobuf.CodedOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wellspring.protocol.v1.RecordsProto;
import org.wellspring.protocol.v1.RecordsProto.Composite;
import org.wellspring.protocol.v1.RecordsProto.Constant;
import org.wellspring.protocol.v1.RecordsProto.Records;
import org.wellspring.protocol.v1.RecordsProto.Value;

/** Writes one message {@code Records}, value by value, so that it is never held as objects. */
final class RecordWriter {
  /** The longest array of bytes, less room for the root. */
  private static final long LIMIT = Integer.MAX_VALUE - 32;

  /** In place of a number, while a value's parts are written. */
  private static final int OPEN = -1;

  private final ByteString.Output bytes = ByteString.newOutput();
  private final CodedOutputStream out = CodedOutputStream.newInstance(bytes);
  private final IdentityHashMap<Object, Integer> numbers = new IdentityHashMap<>();
  private final Map<Class<?>, List<Method>> accessors = new HashMap<>();
  private final Deque<Method> path = new ArrayDeque<>();
  private int count;
  private long size;

  byte[] bytesOf(Object root) {
    try {
      out.writeInt32(Records.ROOT_FIELD_NUMBER, number(root));
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteString().toByteArray();
  }

  private int number(@Nullable Object object) throws IOException {
    if (object == null) {
      return 0;
    }
    Integer known = numbers.putIfAbsent(object, OPEN);
    if (known != null) {
      if (known == OPEN) {
        throw refusal("a " + object.getClass().getName() + " contains itself");
      }
      return known;
    }
    Value value = valueOf(object).build();
    size += CodedOutputStream.computeMessageSize(Records.VALUES_FIELD_NUMBER, value);
    if (size > LIMIT || value.getSerializedSize() < 0) {
      throw refusal("the data exceed the 2 GB that one message holds");
    }
    out.writeMessage(Records.VALUES_FIELD_NUMBER, value);
    numbers.put(object, ++count);
    return count;
  }

  private Value.Builder valueOf(Object object) throws IOException {
    Value.Builder value = Value.newBuilder();
    if (object instanceof Record) {
      return value.setRecord(components(object));
    } else if (object instanceof Enum<?> constant) {
      int type = type(constant.getDeclaringClass());
      return value.setConstant(Constant.newBuilder().setType(type).setName(constant.name()));
    } else if (object instanceof Object[] array) {
      return value.setArray(parts(Arrays.asList(array)).setType(type(array.getClass())));
    } else if (object.getClass().isArray()) {
      return value.setPrimitives(PrimitiveArrays.encode(object));
    } else if (object instanceof List<?> list) {
      return value.setList(parts(list));
    } else if (object instanceof Set<?> set) {
      return value.setSet(parts(set));
    } else if (object instanceof Map<?, ?> map) {
      Composite.Builder entries = Composite.newBuilder();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        entries.addParts(number(entry.getKey())).addParts(number(entry.getValue()));
      }
      return value.setMap(entries);
    } else if (object instanceof Optional<?> optional) {
      return value.setOptional(parts(optional.stream().toList()));
    }
    return scalar(object, value);
  }

  private Value.Builder scalar(Object object, Value.Builder value) {
    if (object instanceof String text) {
      return value.setText(text);
    } else if (object instanceof Double real) {
      return value.setReal(real);
    } else if (object instanceof Integer integer) {
      return value.setInteger(integer);
    } else if (object instanceof Long integer) {
      return value.setLongInteger(integer);
    } else if (object instanceof Boolean flag) {
      return value.setFlag(flag);
    } else if (object instanceof Float real) {
      return value.setShortReal(real);
    } else if (object instanceof Short integer) {
      return value.setShortInteger(integer);
    } else if (object instanceof Byte octet) {
      return value.setOctet(octet);
    } else if (object instanceof Character character) {
      return value.setCharacter(character);
    } else if (object instanceof Duration time) {
      return value.setDuration(
          RecordsProto.Duration.newBuilder()
              .setSeconds(time.getSeconds())
              .setNanos(time.getNano()));
    }
    throw refusal(PlainTypes.refusal(object.getClass().getName()));
  }

  private Composite.Builder parts(Collection<?> objects) throws IOException {
    Composite.Builder parts = Composite.newBuilder();
    for (Object object : objects) {
      parts.addParts(number(object));
    }
    return parts;
  }

  private Composite.Builder components(Object record) throws IOException {
    Composite.Builder parts = Composite.newBuilder().setType(type(record.getClass()));
    for (Method accessor :
        accessors.computeIfAbsent(record.getClass(), RecordWriter::accessorsOf)) {
      path.addLast(accessor);
      Object part;
      try {
        part = accessor.invoke(record);
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException("cannot read " + accessor, e);
      }
      // A collection arrives as a bare List, Set or Map, which a TreeMap's place cannot take.
      Class<?> declared = accessor.getReturnType();
      if ((part instanceof Collection || part instanceof Map)
          && Stream.of(List.class, Set.class, Map.class).noneMatch(declared::isAssignableFrom)) {
        throw refusal(PlainTypes.refusal(declared.getName()));
      }
      parts.addParts(number(part));
      path.removeLast();
    }
    return parts;
  }

  private static List<Method> accessorsOf(Class<?> type) {
    List<Method> all =
        Arrays.stream(type.getRecordComponents()).map(RecordComponent::getAccessor).toList();
    all.forEach(accessor -> accessor.setAccessible(true));
    return all;
  }

  private int type(Class<?> type) throws IOException {
    if (!PlainTypes.allows(type)) {
      throw refusal(PlainTypes.refusal(type.getTypeName()));
    }
    return number(type.getName());
  }

  private IllegalArgumentException refusal(String cause) {
    String place =
        path.stream()
            .map(step -> step.getDeclaringClass().getSimpleName() + "." + step.getName())
            .collect(Collectors.joining(" > "));
    return new IllegalArgumentException(place.isEmpty() ? cause : cause + " (at " + place + ")");
  }
}
