package org.wellspring.wiring;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.wellspring.coupling.plan.Blueprint;
import org.wellspring.coupling.plan.Member;
import org.wellspring.participant.Parameters;
import org.wellspring.participant.Participant;
import org.wellspring.participant.Workers;
import org.wellspring.physics.exchange.Exchange;
import org.wellspring.physics.fluid.Dissolution;
import org.wellspring.physics.front.ExplicitFront;
import org.wellspring.physics.front.ExplicitScheme;
import org.wellspring.physics.grid.Subdomain;
import org.wellspring.physics.partition.Part;
import org.wellspring.physics.pressure.PressureField;
import org.wellspring.physics.reservoir.Attachments;
import org.wellspring.physics.reservoir.Domain;
import org.wellspring.physics.reservoir.ReservoirState;
import org.wellspring.physics.transport.TransportFront;
import org.wellspring.plugins.FactorySite;
import org.wellspring.reservoir.TransferLaw;
import org.wellspring.reservoir.TransferLawFactory;
import org.wellspring.scenario.Transfer;
import org.wellspring.scenario.Transport;

/**
 * All that a node needs to make the pressure, the transport and the exchange of one subdomain.
 *
 * @param names of those three members
 * @param meanState that of the whole reservoir at the start
 * @param law the name of the transfer law, which has the {@code parameters}
 */
record SubdomainBlueprint(
    List<String> names,
    ReservoirState initial,
    Subdomain subdomain,
    Attachments attachments,
    Dissolution dissolution,
    double[] meanState,
    String law,
    Map<String, Object> parameters,
    Transport transport)
    implements Blueprint {

  /** The kinds of its members, in the order of their names. */
  static final List<String> KINDS = List.of("pressure", "transport", "exchange");

  /** The same for a part of this one's reservoir, under other names. */
  SubdomainBlueprint of(Part part, List<String> partNames) {
    return new SubdomainBlueprint(
        partNames,
        part.initial(),
        part.subdomain(),
        attachments,
        dissolution,
        meanState,
        law,
        parameters,
        transport);
  }

  @Override
  public List<String> plugins() {
    return subdomain.paired() ? List.of(FactorySite.transferLaw(law)) : List.of();
  }

  @Override
  public int weight() {
    return subdomain.ownedCells();
  }

  @Override
  public Map<String, Participant> build(Site site) {
    return build(
        site.workers(),
        () -> site.provider(TransferLawFactory.class, law).create(new Parameters(parameters)));
  }

  private Map<String, Participant> build(Workers workers, Supplier<TransferLaw> laws) {
    Domain domain = Domain.of(initial.reservoir(), subdomain, workers, attachments);
    Map<String, Participant> built = new LinkedHashMap<>();
    built.put(names.get(0), new PressureField(domain, initial.pressure()));
    ExplicitScheme explicit = transport.explicit();
    built.put(
        names.get(1),
        explicit == null
            ? new TransportFront(domain, initial, dissolution, meanState)
            : new ExplicitFront(domain, initial, explicit));
    if (subdomain.paired()) {
      built.put(names.get(2), new Exchange(domain, initial, laws.get()));
    }
    return built;
  }

  /** Its members, made on this node. They stay here if they need a law that no node can load. */
  List<Member> members(Workers workers, Transfer transfer) {
    boolean portable =
        !subdomain.paired() || FactorySite.canLoad(TransferLawFactory.class, transfer.factory());
    List<Member> members = new ArrayList<>();
    build(workers, () -> TransferLaws.of(transfer))
        .forEach(
            (name, participant) -> {
              Member member = new Member(name, KINDS.get(members.size()), participant);
              members.add(portable ? member.withBlueprint(this) : member);
            });
    return members;
  }
}
