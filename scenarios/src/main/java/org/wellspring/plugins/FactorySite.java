package org.wellspring.plugins;

import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.wellspring.coupling.plan.Blueprint;
import org.wellspring.participant.Workers;
import org.wellspring.reservoir.TransferLawFactory;

/** What a node builds members with: its factories and its threads. */
public record FactorySite(Factories factories, Workers workers) implements Blueprint.Site {
  /** How {@link Blueprint#plugins} names a kind of participant. */
  public static String participantKind(String kind) {
    return "participant kind '" + kind + "'";
  }

  /** How {@link Blueprint#plugins} names a transfer law. */
  public static String transferLaw(String name) {
    return "transfer law '" + name + "'";
  }

  /** All that a node with these factories offers, in those words. */
  public static List<String> offers(Factories factories) {
    return Stream.concat(
            factories.kinds().stream().map(FactorySite::participantKind),
            factories.laws().stream().map(law -> transferLaw(law.name())))
        .toList();
  }

  /**
   * Whether a jar or the class path lists a factory as a service, so that another node can have it
   * too. One that a program has made for itself is not listed.
   */
  public static <T> boolean canLoad(Class<T> service, T factory) {
    Class<?> type = factory.getClass();
    return ServiceLoader.load(service, type.getClassLoader()).stream()
        .anyMatch(provider -> provider.type().equals(type));
  }

  @Override
  public <T> T provider(Class<T> service, String name) {
    boolean law = service.equals(TransferLawFactory.class);
    Optional<?> found = law ? factories.findLaw(name) : factories.find(name);
    if (found.isEmpty()) {
      throw new IllegalArgumentException(
          "this node has no "
              + (law ? transferLaw(name) : participantKind(name))
              + ". Start it with --plugin and the jar that offers it");
    }
    return service.cast(found.get());
  }
}
