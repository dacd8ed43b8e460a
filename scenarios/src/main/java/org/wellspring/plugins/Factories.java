package org.wellspring.plugins;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wellspring.input.Problem;
import org.wellspring.participant.ParticipantFactory;
import org.wellspring.reservoir.TransferLawFactory;

/** The kinds of participant, and the transfer laws, that a case may name. Immutable. */
public final class Factories {
  private final Offers<ParticipantFactory> participants;
  private final Offers<TransferLawFactory> laws;

  private Factories(Offers<ParticipantFactory> participants, Offers<TransferLawFactory> laws) {
    this.participants = participants;
    this.laws = laws;
  }

  /** Those on Wellspring's own class path. */
  public static Factories builtIn() {
    return new Factories(new Offers<>(Service.PARTICIPANTS), new Offers<>(Service.LAWS));
  }

  /**
   * These and the factories in some jars.
   *
   * @throws PluginException if a jar cannot be used, or two factories have one name
   */
  public Factories withJars(List<Path> jars) {
    Factories more = this;
    List<Problem> problems = new ArrayList<>();
    for (Path jar : jars) {
      try {
        more = more.with(new PluginJar(jar).contents(), jar.toString());
      } catch (PluginException e) {
        problems.addAll(e.problems());
      }
    }
    return more.unless(problems);
  }

  /**
   * These and one more.
   *
   * @throws PluginException if its kind is taken
   */
  public Factories with(ParticipantFactory factory) {
    return with(new PluginJar.Contents(List.of(factory), List.of()), factory.getClass().getName());
  }

  private Factories with(PluginJar.Contents more, String source) {
    List<Problem> problems = new ArrayList<>();
    return new Factories(
            participants.with(more.participants(), source, problems),
            laws.with(more.laws(), source, problems))
        .unless(problems);
  }

  /**
   * These and one more law.
   *
   * @throws PluginException if its name is taken
   */
  public Factories withLaw(TransferLawFactory law) {
    return with(new PluginJar.Contents(List.of(), List.of(law)), law.getClass().getName());
  }

  private Factories unless(List<Problem> problems) {
    if (!problems.isEmpty()) {
      throw new PluginException(problems);
    }
    return this;
  }

  public Optional<ParticipantFactory> find(String kind) {
    return participants.find(kind);
  }

  Optional<TransferLawFactory> findLaw(String name) {
    return laws.find(name);
  }

  /** In alphabetical order. */
  public List<String> kinds() {
    return participants.names();
  }

  /** The participants' factories, in the order of their kinds. */
  public List<ParticipantFactory> all() {
    return participants.all();
  }

  /** In the order of their names. */
  public List<TransferLawFactory> laws() {
    return laws.all();
  }
}
