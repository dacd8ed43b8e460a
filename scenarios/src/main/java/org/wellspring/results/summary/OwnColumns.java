package org.wellspring.results.summary;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.wellspring.coupling.plan.Member;
import org.wellspring.participant.Port;
import org.wellspring.physics.boundary.Passage;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.results.Moment;
import org.wellspring.scenario.Extension;
import org.wellspring.scenario.Observation;
import org.wellspring.scenario.Scenario;

/** The columns that Eclipse has no vector for: those of boundaries and of plug-ins. */
final class OwnColumns {
  private final Scenario scenario;
  private final Set<String> taken = new HashSet<>(List.of("TIME", "DATE"));
  private final List<Column> columns = new ArrayList<>();
  private final List<ToDoubleFunction<Moment>> readings = new ArrayList<>();

  /** Columns to follow some others, whose names they keep clear of. */
  OwnColumns(Scenario scenario, List<Member> members, List<Column> others) {
    this.scenario = scenario;
    others.forEach(column -> taken.add(column.name()));
    for (int at = 0; at < scenario.boundaries().size(); at++) {
      int index = at;
      Subject subject = new Subject(Level.OTHER, scenario.boundaries().get(at).name(), at, 0);
      addPassage("XWI", Phase.WATER, subject, moment -> moment.boundaries().get(index).in());
      addPassage("XWP", Phase.WATER, subject, moment -> moment.boundaries().get(index).out());
      addPassage("XOP", Phase.OIL, subject, moment -> moment.boundaries().get(index).out());
    }
    List<String> added = scenario.extensions().stream().map(Extension::name).toList();
    for (Member member : members) {
      if (added.contains(member.name())) {
        addOutputs(member);
      }
    }
  }

  List<Column> columns() {
    return columns;
  }

  /** The value of every column, in its unit. */
  DoubleStream evaluate(Moment moment) {
    return readings.stream().mapToDouble(reading -> reading.applyAsDouble(moment));
  }

  private void addPassage(String stem, Phase phase, Subject subject, Function<Moment, Passage> of) {
    int at = phase.ordinal();
    add(new Column(stem + "R", subject, Unit.LIQUID_RATE), now -> of.apply(now).rates()[at]);
    add(new Column(stem + "T", subject, Unit.LIQUID_VOLUME), now -> of.apply(now).totals()[at]);
  }

  private void addOutputs(Member member) {
    int cells = scenario.reservoir().grid().cellCount();
    for (Port port : member.participant().ports()) {
      if (port instanceof Port.Output output && output.size() == 1) {
        addEntry(output, taken.contains(output.name()) ? member.name() : "", 0);
      } else if (port instanceof Port.Output output
          && output.size() == cells
          && member.participant().boxes(output.name()).isEmpty()) {
        for (Observation point : scenario.output().observations()) {
          addEntry(output, point.name(), point.cell());
        }
      }
    }
  }

  private void addEntry(Port.Output port, String place, int entry) {
    add(
        new Column(port.name(), new Subject(Level.OTHER, place, entry, 0), Unit.NONE, port.unit()),
        moment -> {
          double[] field = moment.fields().get(port.name());
          return field == null ? Double.NaN : field[entry];
        });
  }

  private void add(Column column, ToDoubleFunction<Moment> inSi) {
    if (taken.add(column.name())) {
      columns.add(column);
      readings.add(moment -> column.unit().fromSi(inSi.applyAsDouble(moment), scenario.units()));
    }
  }
}
