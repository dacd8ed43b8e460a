package org.wellspring.plugins;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.wellspring.input.Origin;
import org.wellspring.input.Problem;

/** The factories of one service by name, starting from those on the class path. Immutable. */
final class Offers<T> {
  /** A factory, and where it came from. */
  private record Offer<T>(T factory, String source) {}

  private final Service<T> service;

  /** Null until the class path has been searched, which a plain deck never asks for. */
  private @Nullable Map<String, Offer<T>> byName;

  Offers(Service<T> service) {
    this.service = service;
  }

  /** These and some more. A name that is taken adds a problem. */
  Offers<T> with(List<T> factories, String source, List<Problem> problems) {
    Offers<T> more = new Offers<>(service);
    more.byName = joined(byName(), factories, source, problems);
    return more;
  }

  Optional<T> find(String name) {
    return Optional.ofNullable(byName().get(name)).map(Offer::factory);
  }

  List<String> names() {
    return List.copyOf(byName().keySet());
  }

  /** In the order of their names. The class path is searched only when the list is read. */
  List<T> all() {
    return new AbstractList<>() {
      @Override
      public T get(int index) {
        return List.copyOf(byName().values()).get(index).factory();
      }

      @Override
      public int size() {
        return byName().size();
      }
    };
  }

  private synchronized Map<String, Offer<T>> byName() {
    if (byName == null) {
      List<Problem> problems = new ArrayList<>();
      Map<String, Offer<T>> found =
          joined(
              Map.of(),
              ServiceLoader.load(service.type(), Offers.class.getClassLoader()),
              "Wellspring's class path",
              problems);
      if (!problems.isEmpty()) {
        throw new PluginException(problems);
      }
      byName = found;
    }
    return byName;
  }

  private Map<String, Offer<T>> joined(
      Map<String, Offer<T>> known, Iterable<T> factories, String source, List<Problem> problems) {
    Map<String, Offer<T>> all = new TreeMap<>(known);
    for (T factory : factories) {
      String name = service.name().apply(factory);
      Offer<T> rival = all.putIfAbsent(name, new Offer<>(factory, source));
      if (rival != null) {
        String owner = rival.factory().getClass().getName() + " from " + rival.source();
        problems.add(
            Problem.error(
                new Origin(source, 0, ""),
                "the " + service.word() + " '" + name + "' is taken by " + owner,
                "Leave one of the two out, or give it another " + service.word()));
      }
    }
    return all;
  }
}
