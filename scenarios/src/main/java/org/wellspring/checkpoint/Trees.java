package org.wellspring.checkpoint;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Turns records into the trees that a file holds, and back. A tree is a Double, Long, Boolean or
 * String, an array of numbers, or a list or map by name of trees. What was one object stays one.
 */
final class Trees {
  private final IdentityHashMap<Object, Object> done = new IdentityHashMap<>();

  Object flatten(Object value) {
    if (value instanceof Integer number) {
      return number.longValue();
    }
    if (value instanceof Enum<?> constant) {
      return constant.name();
    }
    if (value instanceof Optional<?> optional) {
      return flatten(optional.stream().toList());
    }
    if (value instanceof Collection<?> items) {
      return items.stream().map(this::flatten).toList();
    }
    Map<String, Object> tree = new LinkedHashMap<>();
    if (value instanceof Map<?, ?> map) {
      map.forEach((name, item) -> tree.put((String) name, flatten(item)));
      return tree;
    }
    if (!(value instanceof Record)) {
      return value;
    }
    Object known = done.putIfAbsent(value, tree);
    if (known != null) {
      return known;
    }
    for (RecordComponent part : value.getClass().getRecordComponents()) {
      try {
        Method accessor = part.getAccessor();
        accessor.setAccessible(true);
        tree.put(part.getName(), flatten(accessor.invoke(value)));
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException("cannot read " + part, e);
      }
    }
    return tree;
  }

  /** Only the declared types are made: a file never names a class. */
  <T> T bind(Object tree, Class<T> type) {
    return type.cast(make(tree, type));
  }

  private Object make(Object tree, Type declared) {
    if (declared instanceof ParameterizedType generic) {
      Type[] arguments = generic.getActualTypeArguments();
      Type element = arguments[arguments.length - 1];
      if (generic.getRawType() == Map.class) {
        Map<Object, Object> map = new LinkedHashMap<>();
        ((Map<?, ?>) tree).forEach((name, item) -> map.put(name, make(item, element)));
        return map;
      }
      List<Object> items = ((List<?>) tree).stream().map(item -> make(item, element)).toList();
      return generic.getRawType() == Optional.class ? items.stream().findFirst() : items;
    }
    Class<?> type = (Class<?>) declared;
    if (type == int.class || type == Integer.class) {
      return Math.toIntExact((Long) tree);
    }
    if (type.isEnum()) {
      return Arrays.stream(type.getEnumConstants())
          .filter(constant -> ((Enum<?>) constant).name().equals(tree))
          .findFirst()
          .orElseThrow(() -> new IllegalArgumentException("'" + tree + "' is unknown"));
    }
    if (!type.isRecord()) {
      return tree;
    }
    Object record = done.get(tree);
    if (record == null) {
      record = construct((Map<?, ?>) tree, type);
      done.put(tree, record);
    }
    return record;
  }

  private Object construct(Map<?, ?> tree, Class<?> type) {
    RecordComponent[] parts = type.getRecordComponents();
    Class<?>[] types = new Class<?>[parts.length];
    Object[] values = new Object[parts.length];
    for (int at = 0; at < parts.length; at++) {
      types[at] = parts[at].getType();
      values[at] = make(entry(tree, parts[at].getName()), parts[at].getGenericType());
    }
    try {
      Constructor<?> constructor = type.getDeclaredConstructor(types);
      constructor.setAccessible(true);
      return constructor.newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException("cannot make a " + type.getSimpleName(), e);
    }
  }

  static Object entry(Map<?, ?> tree, String name) {
    Object value = tree.get(name);
    if (value == null) {
      throw new IllegalArgumentException("the checkpoint lacks '" + name + "'");
    }
    return value;
  }
}
