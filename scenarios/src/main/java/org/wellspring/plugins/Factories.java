package org.wellspring.plugins;

import java.nio.file.Path;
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
import org.wellspring.participant.ParticipantFactory;

/** The kinds of participant that a case may name. Immutable. */
public final class Factories {
  /** A factory, and where it came from. */
  private record Offer(ParticipantFactory factory, String source) {}

  /** Null until the class path has been searched, which a plain deck never asks for. */
  private @Nullable Map<String, Offer> byKind;

  private Factories(@Nullable Map<String, Offer> byKind) {
    this.byKind = byKind;
  }

  /** Those on Wellspring's own class path. */
  public static Factories builtIn() {
    return new Factories(null);
  }

  /**
   * These and the factories in some jars.
   *
   * @throws PluginException if a jar cannot be used, or two factories are of one kind
   */
  public Factories withJars(List<Path> jars) {
    if (jars.isEmpty()) {
      return this;
    }
    Map<String, Offer> more = new TreeMap<>(offers());
    List<Problem> problems = new ArrayList<>();
    for (Path jar : jars) {
      try {
        for (ParticipantFactory factory : new PluginJar(jar).factories()) {
          add(new Offer(factory, jar.toString()), more, problems);
        }
      } catch (PluginException e) {
        problems.addAll(e.problems());
      }
    }
    return new Factories(checked(more, problems));
  }

  /**
   * These and one more.
   *
   * @throws PluginException if its kind is taken
   */
  public Factories with(ParticipantFactory factory) {
    Map<String, Offer> more = new TreeMap<>(offers());
    List<Problem> problems = new ArrayList<>();
    add(new Offer(factory, factory.getClass().getName()), more, problems);
    return new Factories(checked(more, problems));
  }

  public Optional<ParticipantFactory> find(String kind) {
    return Optional.ofNullable(offers().get(kind)).map(Offer::factory);
  }

  /** In alphabetical order. */
  public List<String> kinds() {
    return List.copyOf(offers().keySet());
  }

  /** In the order of their kinds. The class path is searched only when the list is read. */
  public List<ParticipantFactory> all() {
    return new AbstractList<>() {
      @Override
      public ParticipantFactory get(int index) {
        return List.copyOf(offers().values()).get(index).factory();
      }

      @Override
      public int size() {
        return offers().size();
      }
    };
  }

  private synchronized Map<String, Offer> offers() {
    if (byKind == null) {
      Map<String, Offer> found = new TreeMap<>();
      List<Problem> problems = new ArrayList<>();
      for (ParticipantFactory factory :
          ServiceLoader.load(ParticipantFactory.class, Factories.class.getClassLoader())) {
        add(new Offer(factory, "Wellspring's class path"), found, problems);
      }
      byKind = checked(found, problems);
    }
    return byKind;
  }

  private static void add(Offer offer, Map<String, Offer> to, List<Problem> problems) {
    String kind = offer.factory().kind();
    Offer rival = to.putIfAbsent(kind, offer);
    if (rival != null) {
      String rivalName = rival.factory().getClass().getName();
      problems.add(
          Problem.error(
              new Origin(offer.source(), 0, ""),
              "the kind '" + kind + "' is taken by " + rivalName + " from " + rival.source(),
              "Leave one of the two out, or give it another kind"));
    }
  }

  private static Map<String, Offer> checked(Map<String, Offer> offers, List<Problem> problems) {
    if (!problems.isEmpty()) {
      throw new PluginException(problems);
    }
    return offers;
  }
}
