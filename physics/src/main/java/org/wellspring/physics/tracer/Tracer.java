package org.wellspring.physics.tracer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.wellspring.participant.GridView;
import org.wellspring.participant.Inputs;
import org.wellspring.participant.Outcome;
import org.wellspring.participant.Outputs;
import org.wellspring.participant.Participant;
import org.wellspring.participant.Port;
import org.wellspring.participant.Setup;
import org.wellspring.participant.Snapshot;
import org.wellspring.participant.Step;
import org.wellspring.physics.solute.Account;
import org.wellspring.physics.solute.Books;
import org.wellspring.physics.solute.Dosing;
import org.wellspring.physics.solute.FlowStep;
import org.wellspring.physics.solute.Solute;
import org.wellspring.physics.solute.Source;
import org.wellspring.physics.solute.TracerScheme;
import org.wellspring.reservoir.ReservoirPorts;
import org.wellspring.reservoir.SourceRates;

/** A substance that travels with one component and has no effect on the flow. */
public final class Tracer implements Participant {
  private final String name;
  private final GridView grid;
  private final List<String> wells;
  private final TracerSpec spec;
  private final TracerScheme scheme;
  private final Port.Input amount;
  private final Port.Input flux;
  private final double[] sorbing;
  private final double initialMass;
  private State accepted;
  private State solved;

  /** The scheme's own arrays, the carrier's amount in each cell, and the books. */
  private record State(Map<String, double[]> own, double[] carrier, Books books) {}

  /** One that is upwinded, and neither spreads, sticks nor decays. */
  public Tracer(Setup setup, TracerSpec spec) {
    this(
        setup,
        spec,
        1,
        new UpwindScheme(setup.grid(), Solute.IDEAL, UpwindMethod.defaultTolerance()));
  }

  Tracer(Setup setup, TracerSpec spec, double retardation, TracerScheme scheme) {
    this.spec = spec;
    this.scheme = scheme;
    name = setup.name();
    grid = setup.grid();
    wells = setup.wells();
    amount = ReservoirPorts.amount(spec.carrier(), grid);
    flux = ReservoirPorts.flux(spec.carrier(), grid);
    double[] carrier = setup.initial(amount.name());
    sorbing = new double[grid.cells()];
    if (retardation > 1) {
      double[] full = filling(setup, carrier);
      Arrays.setAll(sorbing, cell -> (retardation - 1) * full[cell]);
    }
    double[] capacity = new double[grid.cells()];
    Arrays.setAll(capacity, cell -> Math.max(0, carrier[cell]) + sorbing[cell]);
    initialMass =
        IntStream.range(0, grid.cells()).mapToDouble(at -> capacity[at] * spec.initial()[at]).sum();
    Books books = new Books(new double[Account.WIDTH * (wells.size() + 1)], 0);
    accepted = new State(scheme.start(capacity, spec.initial()), carrier, books);
    solved = accepted;
  }

  /** The carrier that would fill each cell's pores at the start. The rock's share goes by that. */
  private double[] filling(Setup setup, double[] carrier) {
    double[] saturation = setup.initial(ReservoirPorts.saturation(spec.carrier(), grid).name());
    double[] pores = setup.initial(ReservoirPorts.poreVolume(grid).name());
    double surface = 0;
    double occupied = 0;
    for (int cell = 0; cell < pores.length; cell++) {
      surface += saturation[cell] > 0 ? carrier[cell] : 0;
      occupied += saturation[cell] * pores[cell];
    }
    double shrinkage = occupied > 0 ? surface / occupied : 1;
    return Arrays.stream(pores).map(volume -> shrinkage * volume).toArray();
  }

  /** The field of the concentration in each cell. */
  public static String concentrationOf(String tracer) {
    return tracer + "-concentration";
  }

  /** The field whose one value is the mass in the reservoir. */
  public static String inPlaceOf(String tracer) {
    return tracer + "-in-place";
  }

  /** The field whose one value is the mass unaccounted for, over all that there has been. */
  public static String balanceErrorOf(String tracer) {
    return tracer + "-balance-error";
  }

  private String atWell(String well) {
    return concentrationOf(name) + ":" + well;
  }

  @Override
  public List<Port> ports() {
    List<Port> ports = new ArrayList<>(List.of(amount, flux, ReservoirPorts.SOURCES));
    ports.add(new Port.Output(concentrationOf(name), "kg/m3", grid.cells()));
    ports.add(new Port.Output(Account.fieldOf(name), "SI", accepted.books().accounts().length));
    for (String total :
        List.of(inPlaceOf(name), name + "-injected", name + "-produced", name + "-decayed")) {
      ports.add(new Port.Output(total, "kg", 1));
    }
    ports.add(new Port.Output(balanceErrorOf(name), "1", 1));
    for (String well : wells) {
      ports.add(new Port.Output(atWell(well), "kg/m3", 1));
    }
    for (Port.Output own : scheme.shown()) {
      ports.add(new Port.Output(name + "-" + own.name(), own.unit(), own.size()));
    }
    return ports;
  }

  @Override
  public Outcome solve(Step step, Inputs in, Outputs out) {
    List<Source> sources =
        in.collect(ReservoirPorts.SOURCES.name()).stream()
            .map(part -> source(new SourceRates(part)))
            .toList();
    double[] carrier = in.get(amount.name());
    FlowStep flow =
        new FlowStep(step, accepted.carrier(), carrier, sorbing, in.get(flux.name()), sources);
    TracerScheme.Reached reached = scheme.advance(accepted.own(), flow, accepted.books().copy());
    solved = new State(reached.state(), carrier, reached.books());
    out.put(concentrationOf(name), reached.concentration());
    putTotals(reached.inPlace(), reached.books(), out);
    for (Port.Output own : scheme.shown()) {
      out.put(name + "-" + own.name(), Objects.requireNonNull(reached.state().get(own.name())));
    }
    return reached.outcome();
  }

  private Source source(SourceRates rates) {
    int well = wells.indexOf(rates.source());
    int[] entries = IntStream.range(0, rates.entries()).toArray();
    return new Source(
        well < 0 ? wells.size() : well,
        well < 0,
        well < 0
            ? new Dosing(Map.of(0.0, spec.boundary()))
            : spec.injected().getOrDefault(rates.source(), Dosing.NONE),
        Arrays.stream(entries).map(rates::cell).toArray(),
        Arrays.stream(entries).mapToDouble(at -> rates.drawn(at, spec.carrier())).toArray(),
        Arrays.stream(entries).mapToDouble(at -> rates.supplied(at, spec.carrier())).toArray(),
        Arrays.stream(entries).mapToDouble(at -> rates.returned(at, spec.carrier())).toArray());
  }

  private void putTotals(double inPlace, Books books, Outputs out) {
    double injected = books.total(Account.INJECTED);
    double produced = books.total(Account.PRODUCED);
    double ever = initialMass + injected;
    double missing = Math.abs(ever - produced - books.decayed() - inPlace);
    out.put(Account.fieldOf(name), books.accounts());
    out.put(inPlaceOf(name), new double[] {inPlace});
    out.put(name + "-injected", new double[] {injected});
    out.put(name + "-produced", new double[] {produced});
    out.put(name + "-decayed", new double[] {books.decayed()});
    out.put(balanceErrorOf(name), new double[] {ever > 0 ? missing / ever : 0});
    for (int well = 0; well < wells.size(); well++) {
      double carried = books.accounts()[Account.CARRIER_PRODUCTION.of(well)];
      double tracer = books.accounts()[Account.PRODUCTION.of(well)];
      out.put(atWell(wells.get(well)), new double[] {carried > 0 ? tracer / carried : 0});
    }
  }

  @Override
  public void accept(Step step) {
    accepted = solved;
  }

  @Override
  public Snapshot snapshot() {
    Map<String, double[]> arrays = new HashMap<>(accepted.own());
    arrays.put("carrier", accepted.carrier());
    arrays.put("books", accepted.books().accounts());
    arrays.put("totals", new double[] {accepted.books().decayed()});
    return new Snapshot(arrays);
  }

  @Override
  public void restore(Snapshot snapshot) {
    Map<String, double[]> own = new HashMap<>(snapshot.arrays());
    own.keySet().removeAll(Set.of("carrier", "books", "totals"));
    Books books = new Books(snapshot.get("books"), snapshot.get("totals")[0]);
    accepted = new State(own, snapshot.get("carrier"), books);
    solved = accepted;
  }
}
