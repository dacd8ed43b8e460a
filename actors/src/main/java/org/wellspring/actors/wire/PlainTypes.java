package org.wellspring.actors.wire;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The classes that a message may name. */
final class PlainTypes {
  private static final ClassLoader LOADER = PlainTypes.class.getClassLoader();
  private static final Set<Class<?>> ELEMENTS =
      Set.of(
          Object.class,
          String.class,
          Duration.class,
          Optional.class,
          List.class,
          Set.class,
          Map.class);

  private PlainTypes() {}

  /** Whether it is one of Wellspring's records or enums, or an array that may hold plain data. */
  static boolean allows(Class<?> type) {
    if (!type.isArray()) {
      return own(type) && (type.isRecord() || type.isEnum());
    }
    Class<?> element = type.componentType();
    return element.isPrimitive()
        || ELEMENTS.contains(element)
        || (own(element) && element.isInterface())
        || allows(element);
  }

  /** A plug-in's class is not, whatever its package. */
  private static boolean own(Class<?> type) {
    return type.getName().startsWith("org.wellspring.") && LOADER.equals(type.getClassLoader());
  }

  /** An allowed class. None of the code of any other runs. */
  static Class<?> named(String name) {
    try {
      Class<?> type = Class.forName(name, false, LOADER);
      if (!allows(type)) {
        throw new IllegalArgumentException(refusal(name));
      }
      return type;
    } catch (ClassNotFoundException | LinkageError e) {
      throw new IllegalArgumentException("this build has no class " + name, e);
    }
  }

  static String refusal(String name) {
    return name + " is not plain data, such as a record or an enum of Wellspring";
  }
}
