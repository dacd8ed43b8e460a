package org.wellspring.coupling.scheme;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.wellspring.coupling.mapping.Transfer;
import org.wellspring.coupling.plan.Mapping;
import org.wellspring.coupling.plan.Member;
import org.wellspring.participant.Boxes;
import org.wellspring.participant.Port;

/** Wraps additions in the substeps and mappings that they ask for, and checks the requests. */
final class Adapters {
  private final List<Member> members;
  private final int coreCount;
  private final Boxes coreCells;
  private final List<String> problems;

  Adapters(List<Member> core, Boxes coreCells, List<String> problems) {
    members = new ArrayList<>(core);
    coreCount = core.size();
    this.coreCells = coreCells;
    this.problems = problems;
  }

  /** The core's members, and then the additions. */
  List<Member> fit(List<Addition> additions) {
    // Outputs come first, since another addition may map them onward.
    for (Addition addition : additions) {
      members.add(mapOutputs(substep(addition), addition.mappings()));
    }
    for (int i = 0; i < additions.size(); i++) {
      Member member = members.get(coreCount + i);
      members.set(coreCount + i, mapInputs(member, additions.get(i).mappings()));
    }
    return members;
  }

  private Member substep(Addition addition) {
    Member member = addition.member();
    if (addition.substeps() < 1) {
      problems.add(quote(member) + " must take at least 1 substep, not " + addition.substeps());
    }
    return addition.substeps() > 1 ? new Adapter.Substeps(addition.substeps()).fit(member) : member;
  }

  private Member mapOutputs(Member member, Map<String, Mapping> mappings) {
    Map<String, Transfer> transfers = new HashMap<>();
    Set<String> unknown = new TreeSet<>(mappings.keySet());
    Set<String> mappable = new TreeSet<>();
    for (Port port : member.participant().ports()) {
      if (port instanceof Port.Input || port instanceof Port.Output) {
        mappable.add(port.name());
      }
      if (port instanceof Port.Output output) {
        Mapping mapping = mappings.get(port.name());
        String writes = quote(member) + " writes '" + port.name() + "'";
        Boxes own = boxes(member, port);
        if (mapping != null && fits(writes, own, output.size())) {
          transfers.put(port.name(), Transfer.of(mapping, own, coreCells));
        } else if (mapping == null && own.count() == coreCells.count() && coreReads(port)) {
          requireSame(writes, own, coreCells);
        }
      }
    }
    unknown.removeAll(mappable);
    for (String name : unknown) {
      problems.add(
          quote(member)
              + " has a mapping for '"
              + name
              + "', but only its whole inputs and outputs"
              + " can be mapped: "
              + String.join(", ", mappable));
    }
    return wrap(member, Map.of(), transfers);
  }

  private boolean coreReads(Port output) {
    return members.subList(0, coreCount).stream()
        .flatMap(member -> member.participant().ports().stream())
        .anyMatch(port -> port.name().equals(output.name()));
  }

  private Member mapInputs(Member member, Map<String, Mapping> mappings) {
    Map<String, Transfer> transfers = new HashMap<>();
    for (Port port : member.participant().ports()) {
      for (Member writer : members) {
        if (port instanceof Port.Input input) {
          link(writer, member, input, mappings.get(port.name()))
              .ifPresent(transfer -> transfers.put(port.name(), transfer));
        }
      }
    }
    return wrap(member, transfers, Map.of());
  }

  /** The transfer to an input, if this member writes it and a sound mapping is stated. */
  private Optional<Transfer> link(
      Member writer, Member reader, Port.Input input, @Nullable Mapping mapping) {
    for (Port port : writer.participant().ports()) {
      if (port instanceof Port.Output output && port.name().equals(input.name())) {
        String reads = quote(reader) + " reads '" + port.name() + "'";
        String writes = quote(writer) + " writes '" + port.name() + "'";
        Boxes from = boxes(writer, port);
        Boxes to = boxes(reader, port);
        if (mapping == null) {
          if (output.size() == input.size()) {
            requireSame(reads, from, to);
          }
        } else if (fits(writes, from, output.size()) && fits(reads, to, input.size())) {
          if (output.size() / from.count() == input.size() / to.count()) {
            return Optional.of(Transfer.of(mapping, from, to));
          }
          problems.add(
              reads
                  + " with "
                  + input.size() / to.count()
                  + " values a box, but "
                  + writes
                  + " with "
                  + output.size() / from.count());
        }
      }
    }
    return Optional.empty();
  }

  /** Equal sizes would hide that two grids differ. */
  private void requireSame(String subject, Boxes a, Boxes b) {
    if (!Arrays.equals(a.centres(), b.centres()) || !Arrays.equals(a.sizes(), b.sizes())) {
      problems.add(
          subject
              + " on other boxes than the other end; state a mapping for it, conservative or"
              + " consistent");
    }
  }

  private boolean fits(String subject, Boxes boxes, int size) {
    boolean sound =
        boxes.count() > 0
            && boxes.centres().length == 3 * boxes.count()
            && boxes.sizes().length == 3 * boxes.count()
            && Arrays.stream(boxes.centres()).allMatch(Double::isFinite)
            && Arrays.stream(boxes.sizes()).allMatch(s -> Double.isFinite(s) && s >= 0);
    if (!sound) {
      problems.add(
          subject
              + " on boxes that cannot be mapped: each needs three finite coordinates and three"
              + " sizes that are not negative");
    } else if (size <= 0 || size % boxes.count() != 0) {
      problems.add(
          subject
              + " with "
              + size
              + " values, which do not fit "
              + boxes.count()
              + " boxes; to be mapped, a participant must say in boxes(port) where they lie");
      return false;
    }
    return sound;
  }

  private Boxes boxes(Member member, Port port) {
    try {
      return member.participant().boxes(port.name()).orElse(coreCells);
    } catch (RuntimeException thrown) {
      problems.add(quote(member) + " could not give the boxes of '" + port.name() + "': " + thrown);
      return coreCells;
    }
  }

  private static Member wrap(Member member, Map<String, Transfer> in, Map<String, Transfer> out) {
    return in.isEmpty() && out.isEmpty() ? member : new Adapter.Mappings(in, out).fit(member);
  }

  private static String quote(Member member) {
    return "'" + member.name() + "'";
  }
}
