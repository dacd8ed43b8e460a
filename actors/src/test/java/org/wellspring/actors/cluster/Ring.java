package org.wellspring.actors.cluster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.wellspring.coupling.plan.Blueprint;
import org.wellspring.coupling.plan.CouplingSettings;
import org.wellspring.coupling.plan.Member;
import org.wellspring.coupling.plan.Period;
import org.wellspring.coupling.plan.Plan;
import org.wellspring.coupling.team.Peers;
import org.wellspring.coupling.team.Piece;
import org.wellspring.coupling.team.Share;
import org.wellspring.coupling.team.Teammate;
import org.wellspring.participant.Inputs;
import org.wellspring.participant.Outcome;
import org.wellspring.participant.Outputs;
import org.wellspring.participant.Participant;
import org.wellspring.participant.Port;
import org.wellspring.participant.Snapshot;
import org.wellspring.participant.Step;

/**
 * One of a team whose members pass their values round. A member on the driver reads them too.
 *
 * @param seed the first values, which make the blueprint as large as every other message
 * @param fault "build" or "solve" to run out of memory there, when on a worker
 */
record Ring(int rank, double[] seed, int weight, String fault) implements Blueprint {
  /** Several frames. */
  static final int SIZE = 50_000;

  static Plan plan(int periods, String fault, int... weights) {
    List<Member> members = new ArrayList<>();
    int count = weights.length;
    for (int rank = 0; rank < count; rank++) {
      Ring ring = new Ring(rank, new Random(rank).doubles(SIZE).toArray(), weights[rank], fault);
      Piece piece =
          new Piece(count * SIZE, IntStream.range(rank * SIZE, (rank + 1) * SIZE).toArray(), SIZE);
      members.add(
          new Member("ring#" + rank, "ring", ring.new Link(false))
              .withBlueprint(ring)
              .withShare(new Share("ring", rank, count, Map.of("x", piece), Set.of())));
    }
    List<String> team = members.stream().map(Member::name).toList();
    members.add(new Member("sum", "sum", new Sum(count * SIZE)));
    List<Period> spans =
        IntStream.rangeClosed(1, periods).mapToObj(end -> Period.until(end, false)).toList();
    return new Plan(
        members,
        List.of(team, List.of("sum")),
        List.of(),
        List.of(),
        spans,
        CouplingSettings.DEFAULT.withStepTolerance(Double.POSITIVE_INFINITY));
  }

  @Override
  public List<String> plugins() {
    return List.of();
  }

  @Override
  public Map<String, Participant> build(Site site) {
    exhaust("build");
    return Map.of("ring#" + rank, new Link(true));
  }

  private void exhaust(String where) {
    if (fault.equals(where)) {
      throw new OutOfMemoryError("Java heap space");
    }
  }

  private final class Link implements Teammate {
    private final boolean onWorker;
    private Peers peers = Peers.NONE;
    private double[] accepted = seed;
    private double[] solved = seed;

    Link(boolean onWorker) {
      this.onWorker = onWorker;
    }

    @Override
    public void join(Peers line) {
      peers = line;
    }

    @Override
    public List<Port> ports() {
      return List.of(new Port.Output("x", "1", SIZE));
    }

    @Override
    public Outcome solve(Step step, Inputs in, Outputs out) {
      if (onWorker) {
        exhaust("solve");
      }
      peers.send((rank + 1) % peers.count(), accepted);
      double[] passed = peers.receive((rank + peers.count() - 1) % peers.count());
      solved = IntStream.range(0, SIZE).mapToDouble(i -> 0.7 * passed[i] + seed[i]).toArray();
      out.put("x", solved);
      return Outcome.solved();
    }

    @Override
    public void accept(Step step) {
      accepted = solved;
    }

    @Override
    public Snapshot snapshot() {
      return new Snapshot(Map.of("x", accepted));
    }

    @Override
    public void restore(Snapshot snapshot) {
      accepted = snapshot.get("x");
    }
  }

  private record Sum(int size) implements Participant {
    @Override
    public List<Port> ports() {
      return List.of(new Port.Input("x", "1", size), new Port.Output("sum", "1", 1));
    }

    @Override
    public Outcome solve(Step step, Inputs in, Outputs out) {
      out.put("sum", new double[] {Arrays.stream(in.get("x")).sum()});
      return Outcome.solved();
    }

    @Override
    public void accept(Step step) {}

    @Override
    public Snapshot snapshot() {
      return new Snapshot(Map.of());
    }

    @Override
    public void restore(Snapshot snapshot) {}
  }
}
