package org.wellspring.physics.tracer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wellspring.participant.GridView;
import org.wellspring.participant.Inputs;
import org.wellspring.participant.Outcome;
import org.wellspring.participant.Outputs;
import org.wellspring.participant.Participant;
import org.wellspring.participant.Port;
import org.wellspring.participant.Setup;
import org.wellspring.participant.Snapshot;
import org.wellspring.participant.Step;
import org.wellspring.reservoir.ReservoirPorts;
import org.wellspring.reservoir.SourceRates;

/** A substance that travels with one component and has no effect on the flow. */
public final class Tracer implements Participant {
  private final String name;
  private final GridView grid;
  private final List<String> wells;
  private final TracerSpec spec;
  private final Port.Input amount;
  private final Port.Input flux;
  private TracerState accepted;
  private TracerState solved;

  /** Made at the first solve, which shows what sources there are. */
  private @Nullable Passage passage;

  public Tracer(Setup setup, TracerSpec spec) {
    this.spec = spec;
    name = setup.name();
    grid = setup.grid();
    wells = setup.wells();
    amount = ReservoirPorts.amount(spec.carrier(), grid);
    flux = ReservoirPorts.flux(spec.carrier(), grid);
    double[] carrier = setup.initial(amount.name());
    double[] mass = new double[grid.cells()];
    Arrays.setAll(mass, cell -> Math.max(0, carrier[cell]) * spec.initial()[cell]);
    accepted = new TracerState(mass, carrier, new double[Account.WIDTH * (wells.size() + 1)]);
    solved = accepted;
  }

  /** The field of the concentration in each cell. */
  public static String concentrationOf(String tracer) {
    return tracer + "-concentration";
  }

  /** The field whose one value is the mass in the reservoir. */
  public static String inPlaceOf(String tracer) {
    return tracer + "-in-place";
  }

  private String atWell(String well) {
    return concentrationOf(name) + ":" + well;
  }

  @Override
  public List<Port> ports() {
    List<Port> ports = new ArrayList<>(List.of(amount, flux, ReservoirPorts.SOURCES));
    ports.add(new Port.Output(concentrationOf(name), "kg/m3", grid.cells()));
    ports.add(new Port.Output(Account.fieldOf(name), "SI", accepted.books().length));
    for (String total : List.of(inPlaceOf(name), name + "-injected", name + "-produced")) {
      ports.add(new Port.Output(total, "kg", 1));
    }
    for (String well : wells) {
      ports.add(new Port.Output(atWell(well), "kg/m3", 1));
    }
    return ports;
  }

  @Override
  public Outcome solve(Step step, Inputs in, Outputs out) {
    List<SourceRates> sources =
        in.collect(ReservoirPorts.SOURCES.name()).stream().map(SourceRates::new).toList();
    if (passage == null) {
      passage = new Passage(grid, wells, spec, sources, accepted);
    }
    double[] carrier = in.get(amount.name());
    Outcome outcome = passage.solve(step, accepted, carrier, in.get(flux.name()), sources);
    solved = passage.reached(carrier);
    out.put(concentrationOf(name), passage.concentration());
    putTotals(out);
    return outcome;
  }

  private void putTotals(Outputs out) {
    double[] books = solved.books();
    out.put(Account.fieldOf(name), books);
    out.put(inPlaceOf(name), new double[] {Arrays.stream(solved.mass()).sum()});
    out.put(name + "-injected", new double[] {Account.INJECTED.sum(books, wells.size() + 1)});
    out.put(name + "-produced", new double[] {Account.PRODUCED.sum(books, wells.size() + 1)});
    for (int well = 0; well < wells.size(); well++) {
      double carried = books[Account.CARRIER_PRODUCTION.of(well)];
      double produced = carried > 0 ? books[Account.PRODUCTION.of(well)] / carried : 0;
      out.put(atWell(wells.get(well)), new double[] {produced});
    }
  }

  @Override
  public void accept(Step step) {
    accepted = solved;
  }

  @Override
  public Snapshot snapshot() {
    return accepted.toSnapshot();
  }

  @Override
  public void restore(Snapshot snapshot) {
    accepted = TracerState.of(snapshot);
    solved = accepted;
  }
}
