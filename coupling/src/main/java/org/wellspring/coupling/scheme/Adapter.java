package org.wellspring.coupling.scheme;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.wellspring.coupling.mapping.Mapped;
import org.wellspring.coupling.mapping.Transfer;
import org.wellspring.coupling.plan.Blueprint;
import org.wellspring.coupling.plan.Member;
import org.wellspring.participant.Participant;

/** A wrapper for a participant, as plain data, so that another node can put it on too. */
sealed interface Adapter {
  Participant around(Participant inner);

  /** The member with this around its participant, and around the one that its blueprint builds. */
  default Member fit(Member member) {
    Member fitted = member.withParticipant(around(member.participant()));
    return member
        .blueprint()
        .map(inner -> fitted.withBlueprint(new Adapted(inner, member.name(), this)))
        .orElse(fitted);
  }

  record Substeps(int count) implements Adapter {
    @Override
    public Participant around(Participant inner) {
      return new Substepped(inner, count);
    }
  }

  /** The transfers to inputs and from outputs, by port name. */
  record Mappings(Map<String, Transfer> inputs, Map<String, Transfer> outputs) implements Adapter {
    @Override
    public Participant around(Participant inner) {
      return new Mapped(inner, inputs, outputs);
    }
  }

  /** The blueprint of one member, with an adapter. */
  record Adapted(Blueprint inner, String member, Adapter adapter) implements Blueprint {
    @Override
    public List<String> plugins() {
      return inner.plugins();
    }

    @Override
    public int weight() {
      return inner.weight();
    }

    @Override
    public Map<String, Participant> build(Site site) {
      return Map.of(member, adapter.around(Objects.requireNonNull(inner.build(site).get(member))));
    }
  }
}
