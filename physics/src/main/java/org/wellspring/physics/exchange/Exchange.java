package org.wellspring.physics.exchange;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wellspring.coupling.team.Peers;
import org.wellspring.coupling.team.Teammate;
import org.wellspring.participant.Inputs;
import org.wellspring.participant.Outcome;
import org.wellspring.participant.Outputs;
import org.wellspring.participant.Port;
import org.wellspring.participant.Snapshot;
import org.wellspring.participant.Step;
import org.wellspring.physics.grid.Links;
import org.wellspring.physics.grid.MatrixBlocks;
import org.wellspring.physics.reservoir.Domain;
import org.wellspring.physics.reservoir.ExchangeDrive;
import org.wellspring.physics.reservoir.ExchangeResponse;
import org.wellspring.physics.reservoir.Fields;
import org.wellspring.physics.reservoir.ReservoirState;
import org.wellspring.physics.reservoir.ViscosityFactors;
import org.wellspring.reservoir.TransferLaw;

/**
 * Owns the transfer between matrix and fractures. Its first pass linearises the law about the
 * iterate, in pressure for the pressure and in saturation for the transport, so that both take it
 * implicitly. Its second holds the flow that they found against the law, and books it.
 */
public final class Exchange implements Teammate {
  private final Domain domain;
  private final ReservoirState initial;
  private final TransferLaw law;
  private final MatrixBlocks blocks;
  private final MobileRanges ranges;
  private final int components;
  private final int[] slabStart;
  private final double[] outlets;
  private Peers peers = Peers.NONE;
  private ExchangeDrive drive;
  private Books accepted;
  private Books latest;

  /**
   * The transfer in each pair.
   *
   * @param flux the reservoir volume rate of all phases
   * @param rates the surface rate of each component
   * @param totals the surface volume of each component since the start
   */
  private record Books(double[] flux, double[] rates, double[] totals) {}

  /** What a pass does with a pair that the law has just been evaluated for. */
  private interface Visit {
    void pair(int slab, int pair, PairFlow flow);
  }

  public Exchange(Domain domain, ReservoirState initial, TransferLaw law) {
    this.domain = domain;
    this.initial = initial;
    this.law = law;
    blocks = domain.grid().blocks();
    ranges = new MobileRanges(domain.reservoir());
    components = domain.components();
    slabStart = Arrays.stream(domain.slabs().cellStart()).map(blocks::firstFrom).toArray();
    outlets = new double[blocks.count()];
    Links links = domain.links();
    double[] transmissibility = domain.grid().connections().transmissibility();
    for (int pair = 0; pair < outlets.length; pair++) {
      int cell = blocks.matrix()[pair];
      for (int link = links.start()[cell]; link < links.start()[cell + 1]; link++) {
        outlets[pair] += transmissibility[links.side()[link] >> 1];
      }
    }
    double[] none = new double[components * blocks.count()];
    accepted = new Books(new double[blocks.count()], none, none);
    latest = accepted;
    drive = new ExchangeDrive(components, new double[0]);
  }

  @Override
  public void join(Peers team) {
    peers = team;
  }

  @Override
  public List<Port> ports() {
    int pairs = blocks.count();
    List<Port> ports =
        new ArrayList<>(
            List.of(
                new Port.Input(Fields.PRESSURE, "Pa", domain.cells()),
                new Port.Input(Fields.ITERATE, "sm3", components * domain.cells()),
                new Port.Input(Fields.TOTAL_FLUX, "m3/s", domain.faces()),
                new Port.Input(Fields.EXCHANGE_FLOW, "sm3/s", components * pairs),
                new Port.Output(
                    Fields.EXCHANGE_RESPONSE, "SI", ExchangeResponse.size(components, pairs)),
                new Port.Output(Fields.EXCHANGE_DRIVE, "SI", ExchangeDrive.size(components, pairs)),
                new Port.Output(Fields.TRANSFER_RATE, "sm3/s", components * pairs),
                new Port.Output(Fields.TRANSFER_TOTAL, "sm3", components * pairs)));
    if (domain.hasGas()) {
      ports.add(new Port.Input(Fields.RS_LIMIT, "sm3/sm3", domain.cells()));
    }
    ports.addAll(domain.attachments().viscosityPorts(domain.cells()));
    return ports;
  }

  @Override
  public void begin(Step step, Outputs out) {
    latest = accepted;
  }

  @Override
  public Outcome solve(Step step, Inputs in, Outputs out) {
    return step.pass() == 0 ? linearise(step, in, out) : book(step, in, out);
  }

  private Outcome linearise(Step step, Inputs in, Outputs out) {
    ExchangeResponse response =
        new ExchangeResponse(
            components, new double[ExchangeResponse.size(components, blocks.count())]);
    drive =
        new ExchangeDrive(components, new double[ExchangeDrive.size(components, blocks.count())]);
    Optional<Outcome> failure =
        visit(
            step,
            in,
            (slab, pair, flow) -> {
              flow.linearise(drive);
              respond(pair, flow, response);
            });
    out.put(Fields.EXCHANGE_RESPONSE, response.values());
    out.put(Fields.EXCHANGE_DRIVE, drive.values());
    return failure.orElseGet(Outcome::solved);
  }

  /**
   * The law gives the total, but the phases trade places as the transport last found. Off their
   * equilibrium, the law's own rates would move many pore volumes through a stiff pair.
   */
  private void respond(int pair, PairFlow flow, ExchangeResponse response) {
    if (flow.totalSlope > 0) {
      double flux = latest.flux[pair];
      response.setTotal(pair, (flow.total - flux) / flow.totalSlope, flux, flow.totalSlope);
      for (int c = 0; c < components; c++) {
        response.set(pair, c, latest.rates[components * pair + c], flow.slope[c]);
      }
    }
  }

  private Outcome book(Step step, Inputs in, Outputs out) {
    double[] totalFlux = in.get(Fields.TOTAL_FLUX);
    double[] rates = in.get(Fields.EXCHANGE_FLOW);
    double[] flux = new double[blocks.count()];
    double[] totals = new double[rates.length];
    Arrays.setAll(flux, pair -> totalFlux[blocks.connection()[pair]]);
    Arrays.setAll(totals, at -> accepted.totals[at] + step.size() * rates[at]);
    latest = new Books(flux, rates, totals);
    out.put(Fields.TRANSFER_RATE, rates);
    out.put(Fields.TRANSFER_TOTAL, totals);

    Mismatch[] mismatches = new Mismatch[domain.slabs().count()];
    Arrays.setAll(mismatches, slab -> new Mismatch());
    Optional<Outcome> failure =
        visit(
            step,
            in,
            (slab, pair, flow) ->
                mismatches[slab].add(
                    flow, pair, drive, flux[pair], rates, outlets[pair], step.size()));
    for (int slab = 1; slab < mismatches.length; slab++) {
      mismatches[0].add(mismatches[slab]);
    }
    for (int face = 0; face < domain.subdomain().ownedFaces(); face++) {
      mismatches[0].allFlux += Math.abs(totalFlux[face]);
    }
    Mismatch all = mismatches[0].overAll(peers, domain.grid());
    return failure.orElse(
        new Outcome.Solved(
            all.residual(step.size()), 0, domain.grid().labelOfNatural(all.worstCell()), 0));
  }

  /**
   * Evaluates the law in every pair at the iterate; gives the failure, if its values are unsound.
   */
  private Optional<Outcome> visit(Step step, Inputs in, Visit visit) {
    ReservoirState iterate = domain.iterate(in);
    ViscosityFactors viscosities = domain.attachments().viscosities(in);
    int[] unsound = new int[domain.slabs().count()];
    Arrays.fill(unsound, -1);
    domain.forEachSlab(
        slab -> {
          PairFlow flow = new PairFlow(law, initial, ranges, step.end());
          flow.matrix.state.viscosities = viscosities;
          flow.fracture.state.viscosities = viscosities;
          for (int pair = slabStart[slab]; pair < slabStart[slab + 1]; pair++) {
            if (!flow.load(pair, iterate)) {
              unsound[slab] = blocks.matrix()[pair];
              return;
            }
            visit.pair(slab, pair, flow);
          }
        });
    int cell = Arrays.stream(unsound).filter(found -> found >= 0).findFirst().orElse(-1);
    if (!peers.any(cell >= 0)) {
      return Optional.empty();
    }
    return Optional.of(
        new Outcome.Failed(
            domain.worstCell(peers, cell >= 0 ? 1 : 0, Math.max(cell, 0)),
            "the transfer law gives a negative conductance, or a value that is not finite",
            1));
  }

  @Override
  public void accept(Step step) {
    accepted = latest;
  }

  @Override
  public Snapshot snapshot() {
    return new Snapshot(
        Map.of(
            Fields.TOTAL_FLUX,
            accepted.flux,
            Fields.TRANSFER_RATE,
            accepted.rates,
            Fields.TRANSFER_TOTAL,
            accepted.totals));
  }

  @Override
  public void restore(Snapshot snapshot) {
    accepted =
        new Books(
            snapshot.get(Fields.TOTAL_FLUX),
            snapshot.get(Fields.TRANSFER_RATE),
            snapshot.get(Fields.TRANSFER_TOTAL));
    latest = accepted;
  }
}
