package org.wellspring.actors.cluster;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.wellspring.coupling.plan.Blueprint;
import org.wellspring.coupling.plan.Member;
import org.wellspring.coupling.team.Share;
import org.wellspring.coupling.wiring.Endpoint;
import org.wellspring.participant.Participant;

/** A blueprint on its way to a worker, with what the hosts of its members need to know. */
record Order(Blueprint blueprint, List<Item> items) {
  /** A member without its participant. Its share has no pieces: only the driver joins fields. */
  record Item(
      String name, String kind, Set<String> measured, Optional<Share> share, Endpoint endpoint) {
    static Item of(Member member, Endpoint endpoint) {
      Optional<Share> place =
          member
              .share()
              .map(
                  share ->
                      new Share(share.team(), share.rank(), share.count(), Map.of(), Set.of()));
      return new Item(member.name(), member.kind(), member.measured(), place, endpoint);
    }

    Member with(Map<String, Participant> built) {
      Participant participant = Objects.requireNonNull(built.get(name), name);
      return new Member(name, kind, participant, measured, share, Optional.empty());
    }
  }
}
