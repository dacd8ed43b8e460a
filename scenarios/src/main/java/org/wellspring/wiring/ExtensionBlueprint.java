package org.wellspring.wiring;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wellspring.coupling.plan.Blueprint;
import org.wellspring.coupling.plan.Member;
import org.wellspring.participant.Parameters;
import org.wellspring.participant.Participant;
import org.wellspring.participant.ParticipantFactory;
import org.wellspring.participant.Workers;
import org.wellspring.plugins.FactorySite;
import org.wellspring.scenario.CarriedFactory;
import org.wellspring.scenario.Extension;

/**
 * All that a node needs to make one extension's participant.
 *
 * @param carried its factory, unless the node has that under the {@code kind}
 */
record ExtensionBlueprint(
    String name,
    String kind,
    Optional<CarriedFactory> carried,
    Map<String, Object> parameters,
    Surroundings surroundings)
    implements Blueprint {

  /** An extension's member, made on this node. It stays here if no other can have its factory. */
  static Member member(Extension extension, Surroundings surroundings, Workers workers) {
    ParticipantFactory factory = extension.factory();
    Optional<CarriedFactory> carried =
        factory instanceof CarriedFactory data ? Optional.of(data) : Optional.empty();
    ExtensionBlueprint blueprint =
        new ExtensionBlueprint(
            extension.name(), factory.kind(), carried, extension.values(), surroundings);
    Member member =
        new Member(extension.name(), factory.kind(), blueprint.create(factory, workers));
    return carried.isPresent() || FactorySite.canLoad(ParticipantFactory.class, factory)
        ? member.withBlueprint(blueprint)
        : member;
  }

  @Override
  public List<String> plugins() {
    return carried.isPresent() ? List.of() : List.of(FactorySite.participantKind(kind));
  }

  /** It solves while the subdomains wait, so it must not crowd them together on other nodes. */
  @Override
  public int weight() {
    return 1;
  }

  @Override
  public Map<String, Participant> build(Site site) {
    ParticipantFactory factory =
        carried.isPresent() ? carried.get() : site.provider(ParticipantFactory.class, kind);
    return Map.of(name, create(factory, site.workers()));
  }

  private Participant create(ParticipantFactory factory, Workers workers) {
    return factory.create(surroundings.setup(name, new Parameters(parameters), workers));
  }
}
