package org.wellspring.actors.wire;

import com.google.protobuf.CodedInputStream;
import com.google.protobuf.ExtensionRegistryLite;
import com.google.protobuf.WireFormat;
import java.io.IOException;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.wellspring.protocol.v1.RecordsProto.Composite;
import org.wellspring.protocol.v1.RecordsProto.Constant;
import org.wellspring.protocol.v1.RecordsProto.Records;
import org.wellspring.protocol.v1.RecordsProto.Value;

/** Reads one message {@code Records}, value by value. */
final class RecordReader {
  private final List<Object> values = new ArrayList<>();
  private final Map<Integer, Class<?>> types = new HashMap<>();
  private final Map<Class<?>, Constructor<?>> constructors = new HashMap<>();

  Object valueOf(byte[] bytes) {
    CodedInputStream in = CodedInputStream.newInstance(bytes);
    try {
      int field = WireFormat.getTagFieldNumber(in.readTag());
      while (field == Records.VALUES_FIELD_NUMBER) {
        values.add(
            objectOf(in.readMessage(Value.parser(), ExtensionRegistryLite.getEmptyRegistry())));
        field = WireFormat.getTagFieldNumber(in.readTag());
      }
      if (field != Records.ROOT_FIELD_NUMBER) {
        throw damage("it has no root");
      }
      return value(in.readInt32());
    } catch (IOException | ArrayStoreException | ArithmeticException e) {
      throw new IllegalArgumentException("the message is damaged: " + e, e);
    }
  }

  private Object objectOf(Value value) {
    return switch (value.getKindCase()) {
      case TEXT -> value.getText();
      case REAL -> value.getReal();
      case INTEGER -> value.getInteger();
      case LONG_INTEGER -> value.getLongInteger();
      case FLAG -> value.getFlag();
      case SHORT_REAL -> value.getShortReal();
      case SHORT_INTEGER -> (short) value.getShortInteger();
      case OCTET -> (byte) value.getOctet();
      case CHARACTER -> (char) value.getCharacter();
      case DURATION ->
          Duration.ofSeconds(value.getDuration().getSeconds(), value.getDuration().getNanos());
      case PRIMITIVES -> PrimitiveArrays.decode(value.getPrimitives());
      case CONSTANT -> constant(value.getConstant());
      case RECORD -> record(value.getRecord());
      case ARRAY -> array(value.getArray());
      case LIST -> parts(value.getList()).stream().toList();
      case SET -> Collections.unmodifiableSet(new LinkedHashSet<>(parts(value.getSet())));
      case MAP -> map(parts(value.getMap()));
      case OPTIONAL -> parts(value.getOptional()).stream().filter(Objects::nonNull).findFirst();
      case KIND_NOT_SET -> throw damage("a value is of no kind");
    };
  }

  private Object value(int number) {
    if (number < 1 || number > values.size()) {
      throw damage("it has no value " + number);
    }
    return values.get(number - 1);
  }

  private List<@Nullable Object> parts(Composite composite) {
    List<@Nullable Object> parts = new ArrayList<>(composite.getPartsCount());
    for (int at = 0; at < composite.getPartsCount(); at++) {
      int number = composite.getParts(at);
      parts.add(number == 0 ? null : value(number));
    }
    return parts;
  }

  private Class<?> type(int number, Predicate<Class<?>> kind) {
    if (!(value(number) instanceof String name)) {
      throw damage("value " + number + " names no class");
    }
    Class<?> type = types.computeIfAbsent(number, key -> PlainTypes.named(name));
    if (!kind.test(type)) {
      throw damage(name + " is another kind of class");
    }
    return type;
  }

  private Object constant(Constant constant) {
    Class<?> type = type(constant.getType(), Class::isEnum);
    for (Object each : type.getEnumConstants()) {
      if (((Enum<?>) each).name().equals(constant.getName())) {
        return each;
      }
    }
    throw damage(type.getName() + " has no constant " + constant.getName());
  }

  private Object record(Composite record) {
    Class<?> type = type(record.getType(), Class::isRecord);
    try {
      Constructor<?> canonical = constructors.get(type);
      if (canonical == null) {
        canonical =
            type.getDeclaredConstructor(
                Arrays.stream(type.getRecordComponents())
                    .map(RecordComponent::getType)
                    .toArray(Class<?>[]::new));
        canonical.setAccessible(true);
        constructors.put(type, canonical);
      }
      return canonical.newInstance(parts(record).toArray());
    } catch (ReflectiveOperationException | IllegalArgumentException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      throw new IllegalArgumentException(
          "the message holds no valid " + type.getName() + ": " + cause, e);
    }
  }

  private Object array(Composite array) {
    Class<?> element = type(array.getType(), Object[].class::isAssignableFrom).componentType();
    return parts(array).toArray((Object[]) Array.newInstance(element, array.getPartsCount()));
  }

  private static Object map(List<@Nullable Object> parts) {
    if (parts.size() % 2 != 0) {
      throw damage("a key has no value");
    }
    Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
    for (int at = 0; at < parts.size(); at += 2) {
      map.put(parts.get(at), parts.get(at + 1));
    }
    return Collections.unmodifiableMap(map);
  }

  private static IllegalArgumentException damage(String cause) {
    return new IllegalArgumentException("the message is damaged: " + cause);
  }
}
