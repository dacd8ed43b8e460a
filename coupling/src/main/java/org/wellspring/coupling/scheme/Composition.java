package org.wellspring.coupling.scheme;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.wellspring.coupling.plan.CouplingSettings;
import org.wellspring.coupling.plan.Member;
import org.wellspring.coupling.plan.Plan;
import org.wellspring.coupling.wiring.Wiring;
import org.wellspring.coupling.wiring.WiringException;
import org.wellspring.participant.Boxes;

/** Extends the plan of a core, such as the flow, by further participants. */
public final class Composition {
  private Composition() {}

  /**
   * Gives each addition its place, its substeps and its mappings.
   *
   * @param coreCells where the entries of a port lie, unless its participant says otherwise
   * @throws WiringException with every problem of the extended plan
   */
  public static Plan extend(Plan core, List<Addition> additions, Boxes coreCells) {
    if (additions.isEmpty()) {
      return core;
    }
    requirePorts(additions);
    List<String> problems = new ArrayList<>();
    List<Member> members = new Adapters(core.members(), coreCells, problems).fit(additions);
    Plan plan = arrange(core, members);
    try {
      Wiring.of(plan);
    } catch (WiringException e) {
      problems.addAll(e.problems());
    }
    if (!problems.isEmpty()) {
      throw new WiringException(problems);
    }
    return plan;
  }

  private static void requirePorts(List<Addition> additions) {
    for (Addition addition : additions) {
      try {
        addition
            .member()
            .participant()
            .ports()
            .forEach(port -> Objects.requireNonNull(port.name()));
      } catch (RuntimeException | LinkageError thrown) {
        throw new WiringException(
            List.of("'" + addition.member().name() + "' could not list its ports: " + thrown));
      }
    }
  }

  private static Plan arrange(Plan core, List<Member> members) {
    Set<String> staged = new HashSet<>();
    core.stages().forEach(staged::addAll);
    Dependencies dependencies = new Dependencies(members, staged);
    List<String> iterated = dependencies.iterated();
    List<List<String>> stages = stages(core, iterated);

    Set<String> accelerated = new LinkedHashSet<>(core.accelerated());
    List<Member> measured = new ArrayList<>();
    for (Member writer : members) {
      Set<String> fedBack = new TreeSet<>(writer.measured());
      for (Dependencies.Edge edge : dependencies.from(writer.name())) {
        boolean added = iterated.contains(writer.name()) || iterated.contains(edge.reader());
        if (added && readsEarly(stages, edge.reader(), writer.name())) {
          fedBack.add(edge.field());
        }
      }
      accelerated.addAll(fedBack);
      measured.add(writer.withMeasured(fedBack));
    }
    return new Plan(
        measured,
        stages,
        dependencies.followers(),
        List.copyOf(accelerated),
        core.periods(),
        core.settings());
  }

  private static List<List<String>> stages(Plan core, List<String> iterated) {
    List<List<String>> stages = new ArrayList<>(core.stages());
    if (core.settings().scheme() != CouplingSettings.Scheme.IMPLICIT_PARALLEL) {
      iterated.forEach(name -> stages.add(List.of(name)));
    } else if (stages.isEmpty()) {
      stages.add(iterated);
    } else {
      stages.set(0, Stream.concat(stages.get(0).stream(), iterated.stream()).toList());
    }
    return stages;
  }

  /** Whether the reader solves before the writer's last pass is over. */
  private static boolean readsEarly(List<List<String>> stages, String reader, String writer) {
    boolean hasRead = false;
    for (List<String> stage : stages) {
      hasRead |= stage.contains(reader);
      if (hasRead && stage.contains(writer)) {
        return true;
      }
    }
    return false;
  }
}
