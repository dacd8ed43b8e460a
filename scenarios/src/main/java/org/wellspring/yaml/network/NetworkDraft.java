package org.wellspring.yaml.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wellspring.input.Origin;
import org.wellspring.input.Problem;
import org.wellspring.input.Spelling;
import org.wellspring.physics.network.ConduitNetwork;
import org.wellspring.physics.network.ConduitNetwork.Conduit;
import org.wellspring.physics.network.ConduitNetwork.Junction;
import org.wellspring.yaml.model.Findings;
import org.wellspring.yaml.model.Refusal;

/** Nodes and conduits as they are read, each with its place, and the checks of their layout. */
final class NetworkDraft {
  private final List<Junction> nodes = new ArrayList<>();
  private final List<Origin> nodeOrigins = new ArrayList<>();
  private final Map<String, Integer> indices = new LinkedHashMap<>();
  private final List<Link> links = new ArrayList<>();

  private record Link(Origin origin, String from, String to, double radius) {}

  void addNode(Origin origin, Junction node) {
    Integer earlier = indices.putIfAbsent(node.name(), nodes.size());
    if (earlier != null) {
      throw refusal(
          origin,
          "node " + node.name() + " is already on line " + nodeOrigins.get(earlier).line(),
          "Give each node once");
    }
    nodes.add(node);
    nodeOrigins.add(origin);
    if (node.holdsPressure() && node.inflow() != 0) {
      throw refusal(
          origin,
          "node " + node.name() + " has both a pressure and an inflow",
          "Keep one; the other follows from the flow");
    }
  }

  void addConduit(Origin origin, String from, String to, double radius) {
    if (radius <= 0) {
      throw refusal(
          origin, "the conduit has no width", "Give a radius or diameter above zero, or remove it");
    }
    links.add(new Link(origin, from, to, radius));
  }

  /** An error at a conduit of the network that {@link #build} gave. */
  Refusal atConduit(int conduit, String fault, String remedy) {
    Link link = links.get(conduit);
    return refusal(
        link.origin, "the conduit from " + link.from + " to " + link.to + " " + fault, remedy);
  }

  private static Refusal refusal(Origin origin, String cause, String remedy) {
    return new Refusal(Problem.error(origin, cause, remedy));
  }

  /** A network in which every part has a flow, or null after adding errors. */
  @Nullable ConduitNetwork build(Findings findings) {
    Map<Set<Integer>, Origin> joined = new HashMap<>();
    List<Conduit> conduits =
        IntStream.range(0, links.size())
            .mapToObj(at -> findings.attempt(() -> conduit(at, joined)))
            .filter(Objects::nonNull)
            .toList();
    if (conduits.size() < links.size()) {
      return null;
    }
    ConduitNetwork network = new ConduitNetwork(List.copyOf(nodes), conduits);
    int[] roots = network.parts();
    Map<Integer, List<Integer>> parts =
        IntStream.range(0, roots.length)
            .boxed()
            .collect(Collectors.groupingBy(node -> roots[node], TreeMap::new, Collectors.toList()));
    List<Problem> faults = parts.values().stream().flatMap(part -> fault(part).stream()).toList();
    findings.problems().addAll(faults);
    return faults.isEmpty() ? network : null;
  }

  private Conduit conduit(int at, Map<Set<Integer>, Origin> joined) {
    Link link = links.get(at);
    int from = index(link.from, link.origin);
    int to = index(link.to, link.origin);
    if (nodes.get(from).at().distance(nodes.get(to).at()) == 0) {
      throw atConduit(at, "has no length", "Join two nodes that lie apart");
    }
    Origin earlier = joined.putIfAbsent(Set.of(from, to), link.origin);
    if (earlier != null) {
      throw atConduit(
          at,
          "lies on that of line " + earlier.line(),
          "Remove one, or lead it through a node of its own");
    }
    return new Conduit(from, to, link.radius);
  }

  private int index(String name, Origin origin) {
    Integer index = indices.get(name);
    if (index == null) {
      throw refusal(
          origin,
          "there is no node '" + name + "'",
          Spelling.suggest(name, indices.keySet(), "Add it to the nodes, or correct the name"));
    }
    return index;
  }

  /** Why a connected part has no flow. */
  private Optional<Problem> fault(List<Integer> part) {
    int culprit =
        part.stream().filter(node -> nodes.get(node).isOpen()).findFirst().orElse(part.get(0));
    Origin origin = nodeOrigins.get(culprit);
    String name = nodes.get(culprit).name();
    if (part.size() == 1) {
      return Optional.of(
          Problem.error(origin, "no conduit reaches node " + name, "Connect it, or remove it"));
    }
    List<Junction> members = part.stream().map(nodes::get).toList();
    long levels =
        members.stream()
            .filter(Junction::holdsPressure)
            .mapToDouble(node -> node.pressure() + 0.0)
            .distinct()
            .count();
    if (levels > 1 || (levels == 1 && members.stream().anyMatch(node -> node.inflow() != 0))) {
      return Optional.empty();
    }
    boolean whole = part.size() == nodes.size();
    String subject =
        whole
            ? "the network"
            : "the part with node "
                + name
                + " ("
                + part.size()
                + " nodes) is not connected to the rest, and";
    String lead = whole ? "Give" : "Connect it, or give";
    if (members.stream().anyMatch(node -> node.inflow() < 0)) {
      return Optional.of(
          Problem.error(
              origin,
              subject + " has no node that holds a pressure",
              lead + " one outlet a pressure in place of its rate"));
    }
    return Optional.of(
        levels == 0
            ? Problem.error(
                origin,
                subject + " has no outlet",
                lead + " a pressure to the node where the liquid leaves")
            : Problem.error(
                origin,
                subject + " has no outlet, as nothing drives a flow to or from " + name,
                lead + " another node a different pressure, or an inflow"));
  }
}
