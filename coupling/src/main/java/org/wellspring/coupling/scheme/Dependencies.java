package org.wellspring.coupling.scheme;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.wellspring.coupling.plan.Member;
import org.wellspring.participant.Port;

/** Who reads whom, and from that, who can wait until a step has converged. */
final class Dependencies {
  /** A field on its way to another member. */
  record Edge(String field, String reader) {}

  private final Map<String, List<Edge>> edgesByWriter = new HashMap<>();
  private final List<String> iterated = new ArrayList<>();
  private final List<String> followers = new ArrayList<>();

  /** Sorts the members that are not among the {@code staged} ones. */
  Dependencies(List<Member> members, Set<String> staged) {
    Map<String, List<String>> writersByField = new HashMap<>();
    for (Member member : members) {
      edgesByWriter.put(member.name(), new ArrayList<>());
      for (Port port : member.participant().ports()) {
        if (writes(port)) {
          writersByField.computeIfAbsent(port.name(), name -> new ArrayList<>()).add(member.name());
        }
      }
    }
    for (Member reader : members) {
      for (Port port : reader.participant().ports()) {
        for (String writer : writersByField.getOrDefault(port.name(), List.of())) {
          if (!writes(port) && !writer.equals(reader.name())) {
            from(writer).add(new Edge(port.name(), reader.name()));
          }
        }
      }
      if (!staged.contains(reader.name()) && !iterated.contains(reader.name())) {
        iterated.add(reader.name());
      }
    }
    peelFollowers();
  }

  private static boolean writes(Port port) {
    return port instanceof Port.Output || port instanceof Port.Contribution;
  }

  /** A member that only followers read is a follower, and solves before them. */
  private void peelFollowers() {
    int candidate = iterated.size() - 1;
    while (candidate >= 0) {
      if (from(iterated.get(candidate)).stream().allMatch(e -> followers.contains(e.reader()))) {
        followers.add(0, iterated.remove(candidate));
        candidate = iterated.size();
      }
      candidate--;
    }
  }

  List<Edge> from(String writer) {
    return Objects.requireNonNull(edgesByWriter.get(writer));
  }

  /** Those that lead to a staged member or to a cycle, in the order given. */
  List<String> iterated() {
    return iterated;
  }

  /** The others, each after those that it reads. */
  List<String> followers() {
    return followers;
  }
}
