package org.wellspring.coupling.wiring;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wellspring.coupling.plan.Plan;
import org.wellspring.coupling.team.Piece;
import org.wellspring.coupling.team.Share;
import org.wellspring.participant.Port;

/** Lays the routes from a writer to a reader, either of which may stand in a team. */
final class Router {
  /** A member's port that writes, and its number among the member's sources. */
  record Writer(int member, int source, Port port, int size) {}

  private final Plan plan;
  private final Roster roster;
  private final List<Endpoint> endpoints;
  private final Map<Piece, Ownership> ownerships = new HashMap<>();

  Router(Plan plan, Roster roster, List<Endpoint> endpoints) {
    this.plan = plan;
    this.roster = roster;
    this.endpoints = endpoints;
  }

  /** Whether a port holds a piece of its field. Sizes are then checked before a plan is divided. */
  boolean isPiece(int member, Port port) {
    return piece(member, port).isPresent();
  }

  /** Connects a reader to a field that a team writes; the writers are in the order of rank. */
  void fromTeam(List<Writer> team, int consumer, Port port) {
    Optional<Share> share = plan.members().get(consumer).share();
    if (share.isPresent()) {
      direct(team.get(share.get().rank()), consumer, port);
    } else if (isPiece(team.get(0).member(), port)) {
      assemble(team, consumer, port);
    } else {
      direct(
          team.stream()
              .filter(writer -> isLinked(writer, consumer))
              .findFirst()
              .orElse(team.get(0)),
          consumer,
          port);
    }
  }

  /** Connects a reader to a whole field, or to a contribution. */
  void fromOne(Writer writer, int consumer, Port port) {
    Piece piece = piece(consumer, port).orElse(null);
    if (piece == null) {
      direct(writer, consumer, port);
    } else if (writer.port() instanceof Port.Contribution part) {
      ownership(consumer, port)
          .within(plan.members().get(consumer).share().orElseThrow().rank(), part.entries())
          .ifPresent(entries -> add(writer, consumer, null, slot(writer, entries, null)));
    } else {
      add(
          writer,
          consumer,
          gather(writer, writer.size() / piece.whole(), piece.entries()),
          slot(writer, null, null));
    }
  }

  private void direct(Writer writer, int consumer, Port port) {
    int[] entries = writer.port() instanceof Port.Contribution part ? part.entries() : null;
    add(
        writer,
        consumer,
        port instanceof Port.Sample sample ? sample : null,
        slot(writer, entries, null));
  }

  private void assemble(List<Writer> team, int consumer, Port port) {
    Ownership ownership = ownership(team.get(0).member(), port);
    int width = 0;
    for (Writer writer : team) {
      int held = piece(writer.member(), port).orElseThrow().entries().length;
      width = held > 0 ? writer.size() / held : width;
    }
    int[] wanted =
        port instanceof Port.Sample sample
            ? entriesOf(sample, width)
            : IntStream.range(0, ownership.whole()).toArray();
    // A reader may cut the field into other entries than its writers do: it then takes single
    // values.
    boolean byValue = port instanceof Port.Sample sample && sample.width() != width;
    List<Ownership.Leg> legs = ownership.legs(wanted);
    for (Ownership.Leg leg : legs) {
      Writer writer = team.get(leg.rank());
      int[] taken = byValue ? values(leg, (Port.Sample) port, width) : leg.taken();
      int unit = byValue ? 1 : width;
      Endpoint.Scatter scatter =
          legs.size() == 1 ? null : new Endpoint.Scatter(wanted.length * unit, unit, leg.places());
      add(writer, consumer, gather(writer, unit, taken), slot(writer, null, scatter));
    }
  }

  /** The writers' entry for each entry of a sample, or for each of its values if widths differ. */
  private static int[] entriesOf(Port.Sample sample, int width) {
    return sample.width() == width
        ? sample.entries()
        : IntStream.range(0, sample.entries().length * sample.width())
            .map(at -> valueOf(sample, at) / width)
            .toArray();
  }

  private static int[] values(Ownership.Leg leg, Port.Sample sample, int width) {
    return IntStream.range(0, leg.taken().length)
        .map(i -> width * leg.taken()[i] + valueOf(sample, leg.places()[i]) % width)
        .toArray();
  }

  private static int valueOf(Port.Sample sample, int at) {
    return sample.entries()[at / sample.width()] * sample.width() + at % sample.width();
  }

  private Optional<Piece> piece(int member, Port port) {
    return plan.members().get(member).share().map(share -> share.pieces().get(port.name()));
  }

  private Ownership ownership(int member, Port port) {
    String team = plan.members().get(member).share().orElseThrow().team();
    List<Piece> pieces =
        plan.members().stream()
            .flatMap(other -> other.share().stream())
            .filter(share -> share.team().equals(team))
            .map(share -> Objects.requireNonNull(share.pieces().get(port.name())))
            .toList();
    return ownerships.computeIfAbsent(pieces.get(0), first -> new Ownership(pieces));
  }

  private static Port.Sample gather(Writer writer, int width, int[] entries) {
    return new Port.Sample(
        writer.port().name(), writer.port().unit(), writer.size(), width, entries);
  }

  private Endpoint.Slot slot(
      Writer writer, int @Nullable [] entries, Endpoint.@Nullable Scatter scatter) {
    return new Endpoint.Slot(
        writer.port().name(), plan.members().get(writer.member()).name(), entries, scatter);
  }

  /** Consumers come in order, so the link to this one is the last, if it exists. */
  private boolean isLinked(Writer writer, int consumer) {
    List<Endpoint.Link> links = endpoints.get(writer.member()).links();
    return !links.isEmpty() && links.get(links.size() - 1).consumer() == consumer;
  }

  private void add(Writer writer, int consumer, Port.@Nullable Sample sample, Endpoint.Slot slot) {
    List<Endpoint.Link> links = endpoints.get(writer.member()).links();
    if (!isLinked(writer, consumer)) {
      links.add(
          new Endpoint.Link(
              consumer, roster.feedsBack(writer.member(), consumer), new ArrayList<>()));
    }
    List<Endpoint.Slot> slots = endpoints.get(consumer).slots();
    links
        .get(links.size() - 1)
        .routes()
        .add(new Endpoint.Route(writer.source(), slots.size(), sample));
    slots.add(slot);
  }
}
