package org.wellspring.coupling.wiring;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wellspring.coupling.plan.Plan;
import org.wellspring.coupling.team.Share;
import org.wellspring.coupling.wiring.Router.Writer;
import org.wellspring.participant.Port;

/** Finds the writers of every port that reads, and checks that both ends agree. */
final class PortMatcher {

  private static final String REMEDY =
      "; make the sizes agree, or state a mapping for the field, conservative or consistent";

  private final Plan plan;
  private final Roster roster;
  private final List<String> problems;
  private final List<Endpoint> endpoints = new ArrayList<>();
  private final Map<String, List<Writer>> writersByName = new HashMap<>();

  private final Router router;

  PortMatcher(Plan plan, Roster roster, List<String> problems) {
    router = new Router(plan, roster, endpoints);
    this.plan = plan;
    this.roster = roster;
    this.problems = problems;
  }

  List<Endpoint> connect() {
    List<List<Port>> ports = new ArrayList<>();
    for (int member = 0; member < plan.members().size(); member++) {
      ports.add(portsOf(member));
      endpoints.add(
          new Endpoint(
              member,
              roster.passes(member),
              new ArrayList<>(),
              new ArrayList<>(),
              new ArrayList<>(),
              new ArrayList<>()));
      for (Port port : ports.get(member)) {
        if (port instanceof Port.Output output) {
          addWriter(member, port, output.size());
        } else if (port instanceof Port.Contribution contribution) {
          addWriter(member, port, contribution.size());
        }
      }
    }
    for (int member = 0; member < ports.size(); member++) {
      Set<String> read = new HashSet<>();
      for (Port port : ports.get(member)) {
        if (port instanceof Port.Output || port instanceof Port.Contribution) {
          continue;
        }
        if (read.add(port.name())) {
          addReader(member, port);
        } else {
          problems.add(name(member) + " reads '" + port.name() + "' through two ports");
        }
      }
    }
    for (String field : plan.accelerated()) {
      checkAccelerated(field);
    }
    return endpoints;
  }

  private List<Port> portsOf(int member) {
    try {
      return List.copyOf(plan.members().get(member).participant().ports());
    } catch (Throwable thrown) {
      problems.add(name(member) + " could not list its ports: " + thrown);
      return List.of();
    }
  }

  private void addWriter(int member, Port port, int size) {
    writersByName.putIfAbsent(port.name(), new ArrayList<>());
    List<Writer> writers = writers(port.name());
    boolean output = port instanceof Port.Output;
    if (!writers.isEmpty()) {
      Writer last = writers.get(writers.size() - 1);
      boolean mates = team(member).isPresent() && team(member).equals(team(last.member()));
      if (!mates && (output || last.port() instanceof Port.Output || last.member() == member)) {
        problems.add(
            "'"
                + port.name()
                + "' is written by both "
                + name(last.member())
                + " and "
                + name(member));
        return;
      }
    }
    if (size < 0 && size != Port.ANY_SIZE) {
      problems.add(name(member) + " gives '" + port.name() + "' the negative size " + size);
    }
    List<Endpoint.Source> sources = endpoints.get(member).sources();
    writers.add(new Writer(member, sources.size(), port, size));
    boolean unreported =
        plan.members()
            .get(member)
            .share()
            .filter(share -> share.unreported().contains(port.name()))
            .isPresent();
    sources.add(
        new Endpoint.Source(
            port.name(),
            port.unit(),
            size,
            output && !unreported,
            plan.accelerated().contains(port.name())));
  }

  private void addReader(int member, Port port) {
    List<Writer> writers = writers(port.name());
    String reads = name(member) + " reads '" + port.name() + "'";
    boolean collects = port instanceof Port.Collector;
    if (collects) {
      endpoints.get(member).collectors().add(port.name());
    } else if (writers.isEmpty()) {
      problems.add(reads + ", which no participant writes");
    }
    if (port instanceof Port.Sample sample) {
      checkEntries(reads, sample);
    }
    if (!writers.isEmpty() && team(writers.get(0).member()).isPresent()) {
      router.fromTeam(writers, member, port);
      return;
    }
    for (Writer writer : writers) {
      String but = ", but " + name(writer.member()) + " writes ";
      if (collects != (writer.port() instanceof Port.Contribution)) {
        problems.add(
            collects
                ? reads + " as contributions" + but + "a whole field"
                : reads + " as a field" + but + "a contribution");
        return;
      }
      if (!port.unit().equals(writer.port().unit())) {
        problems.add(reads + " in " + port.unit() + but + "it in " + writer.port().unit());
      }
      int size = router.isPiece(member, port) ? writer.size() : expectedSize(port, writer);
      if (writer.size() == Port.ANY_SIZE
          && (size != Port.ANY_SIZE || port instanceof Port.Sample)) {
        problems.add(reads + but + "it with a changing size; read it whole, with Port.ANY_SIZE");
      } else if (size != writer.size() && !(size == Port.ANY_SIZE && port instanceof Port.Input)) {
        problems.add(reads + " with " + size + " values" + but + writer.size() + REMEDY);
      }
      router.fromOne(writer, member, port);
    }
  }

  private static int expectedSize(Port reader, Writer writer) {
    if (reader instanceof Port.Input input) {
      return input.size();
    }
    return reader instanceof Port.Sample sample ? sample.size() : writer.size();
  }

  private void checkEntries(String reads, Port.Sample sample) {
    if (sample.width() < 1 || sample.size() % sample.width() != 0) {
      problems.add(
          reads
              + " with width "
              + sample.width()
              + ", which does not divide its size "
              + sample.size());
      return;
    }
    int count = sample.size() / sample.width();
    for (int entry : sample.entries()) {
      if (entry < 0 || entry >= count) {
        problems.add(reads + " at entry " + entry + ", outside 0 to " + (count - 1));
        return;
      }
    }
  }

  private Optional<String> team(int member) {
    return plan.members().get(member).share().map(Share::team);
  }

  private void checkAccelerated(String field) {
    if (writers(field).isEmpty()) {
      problems.add("'" + field + "' is to be accelerated, but no participant writes it");
    }
    for (Writer writer : writers(field)) {
      if (writer.size() == Port.ANY_SIZE) {
        problems.add("'" + field + "' is to be accelerated, but its size changes");
      }
      if (roster.passes(writer.member()) == 0) {
        problems.add(
            "'"
                + field
                + "' is to be accelerated, but its writer "
                + name(writer.member())
                + " stands in no stage");
      }
    }
  }

  private List<Writer> writers(String field) {
    return writersByName.getOrDefault(field, List.of());
  }

  private String name(int member) {
    return "'" + plan.members().get(member).name() + "'";
  }
}
