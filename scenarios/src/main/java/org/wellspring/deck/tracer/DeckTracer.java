package org.wellspring.deck.tracer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.wellspring.participant.Inputs;
import org.wellspring.participant.Outcome;
import org.wellspring.participant.Outputs;
import org.wellspring.participant.Participant;
import org.wellspring.participant.Port;
import org.wellspring.participant.Setup;
import org.wellspring.participant.Snapshot;
import org.wellspring.participant.Step;
import org.wellspring.physics.solute.Account;
import org.wellspring.physics.tracer.Tracer;
import org.wellspring.physics.tracer.TracerFactory;
import org.wellspring.physics.tracer.TracerSpec;
import org.wellspring.scenario.CarriedFactory;

/** Makes a deck's tracer, whose outputs have the names and units of the deck. */
public record DeckTracer(TracerSpec spec, TracerVectors vectors) implements CarriedFactory {
  @Override
  public String kind() {
    return TracerFactory.KIND;
  }

  @Override
  public Participant create(Setup setup) {
    return new Translated(setup, new Tracer(setup, spec), vectors);
  }

  private static final class Translated implements Participant {
    private final Setup setup;
    private final Tracer tracer;
    private final TracerVectors vectors;
    private final List<TracerVectors.Vector> columns;
    private final String map;

    Translated(Setup setup, Tracer tracer, TracerVectors vectors) {
      this.setup = setup;
      this.tracer = tracer;
      this.vectors = vectors;
      columns = vectors.of(setup.wells());
      map = Tracer.concentrationOf(setup.name());
    }

    @Override
    public List<Port> ports() {
      List<Port> ports = new ArrayList<>(tracer.ports());
      ports.removeIf(Port.Output.class::isInstance);
      ports.add(new Port.Output(map, "1", setup.grid().cells()));
      columns.forEach(column -> ports.add(column.port()));
      return ports;
    }

    @Override
    public Outcome solve(Step step, Inputs in, Outputs out) {
      Map<String, double[]> own = new HashMap<>();
      Outcome outcome = tracer.solve(step, in, own::put);
      double[] books = Objects.requireNonNull(own.get(Account.fieldOf(setup.name())));
      double inPlace = Objects.requireNonNull(own.get(Tracer.inPlaceOf(setup.name())))[0];
      out.put(map, Objects.requireNonNull(own.get(map)));
      for (TracerVectors.Vector column : columns) {
        double value = vectors.value(column, books, setup.wells().size(), inPlace);
        out.put(column.port().name(), new double[] {value});
      }
      return outcome;
    }

    @Override
    public void accept(Step step) {
      tracer.accept(step);
    }

    @Override
    public Snapshot snapshot() {
      return tracer.snapshot();
    }

    @Override
    public void restore(Snapshot snapshot) {
      tracer.restore(snapshot);
    }
  }
}
