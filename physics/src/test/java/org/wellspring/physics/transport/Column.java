package org.wellspring.physics.transport;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wellspring.coupling.team.Peers;
import org.wellspring.participant.Inputs;
import org.wellspring.participant.Workers;
import org.wellspring.physics.fluid.CompressibleLiquid;
import org.wellspring.physics.fluid.Fluid;
import org.wellspring.physics.fluid.FluidRegion;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.grid.Connections;
import org.wellspring.physics.grid.Continua;
import org.wellspring.physics.grid.Dimensions;
import org.wellspring.physics.grid.Grid;
import org.wellspring.physics.grid.MatrixBlocks;
import org.wellspring.physics.reservoir.Domain;
import org.wellspring.physics.reservoir.Reservoir;
import org.wellspring.physics.reservoir.ReservoirState;
import org.wellspring.physics.reservoir.SourceFlow;
import org.wellspring.physics.rock.Compaction;
import org.wellspring.physics.rock.OilWaterCurves;
import org.wellspring.physics.table.Table;

/** A row of unit cells full of oil, with quadratic curves, for one step at a given flux. */
final class Column {
  enum Solver {
    SWEEPS,
    MIXTURE_CELLS,
    GRID_NEWTON
  }

  final ReservoirState initial;
  private final int cells;

  /** Water is {@code viscosityRatio} times as viscous as oil; each cell lies {@code dip} deeper. */
  Column(int cells, double viscosityRatio, double dip, double entryPressure) {
    this.cells = cells;
    int[] all = IntStream.range(0, cells).toArray();
    Connections connections =
        new Connections(
            Arrays.copyOf(all, cells - 1),
            Arrays.copyOfRange(all, 1, cells),
            filled(cells - 1, 1e-6));
    double[] depth = Arrays.stream(all).mapToDouble(cell -> cell * dip).toArray();
    Grid grid =
        new Grid(
            new Dimensions(cells, 1, 1),
            all,
            all,
            depth,
            filled(cells, 1),
            connections,
            Continua.SINGLE,
            MatrixBlocks.NONE);
    FluidRegion liquids =
        new FluidRegion(
            new CompressibleLiquid(0, 1, 0, 1e-3 * viscosityRatio, 0),
            new CompressibleLiquid(0, 1.25, 0, 1e-3, 0),
            CompressibleLiquid.ABSENT,
            1000,
            900,
            0);
    double[] s = IntStream.rangeClosed(0, 4000).mapToDouble(row -> row / 4000.0).toArray();
    Table table =
        Table.clamped(
            s,
            Arrays.stream(s).map(x -> x * x).toArray(),
            Arrays.stream(s).map(x -> (1 - x) * (1 - x)).toArray(),
            Arrays.stream(s).map(x -> entryPressure * (1 - x)).toArray());
    Reservoir reservoir =
        new Reservoir(
            grid,
            new Fluid(EnumSet.of(Phase.WATER, Phase.OIL), List.of(liquids), new int[cells]),
            new OilWaterCurves(List.of(table), new int[cells]),
            Compaction.rigid(cells),
            Reservoir.STANDARD_GRAVITY);
    initial = ReservoirState.ofLiquids(reservoir, filled(cells, 1e7), new double[cells]);
  }

  private static double[] filled(int size, double value) {
    return DoubleStream.generate(() -> value).limit(size).toArray();
  }

  /** The water saturations after one step of one second that injects some pore volumes. */
  double[] flood(Solver solver, double poreVolumes) {
    double rate = poreVolumes * cells;
    Ledger ledger = new Ledger(Domain.of(initial.reservoir(), Workers.SERIAL), initial);
    ledger.dt = 1;
    ledger.tolerance = 1e-10;
    ledger.start = initial.amounts();
    ledger.pressure = initial.pressure();
    ledger.totalFlux = filled(cells - 1, rate);
    SourceFlow ends = new SourceFlow(2, new double[SourceFlow.size(2, 1)]);
    ends.setSupply(0, rate);
    ends.set(0, 0, 1);
    List<Inputs.Part> sources =
        List.of(
            new Inputs.Part("in", new int[] {0}, ends.values()),
            new Inputs.Part("out", new int[] {cells - 1}, new double[] {0, 0, rate, 0, 0}));
    if (solver == Solver.SWEEPS) {
      assertThat(new Sweeps(ledger).solve(initial.amounts(), sources, Peers.NONE)).isTrue();
    } else {
      ledger.open();
      MixtureCell mixture = new MixtureCell(ledger);
      IntStream.range(0, cells).forEach(cell -> mixture.prepare(cell, initial.amounts()));
      new Junctions(ledger).open(sources);
      GridNewton newton = new GridNewton(ledger);
      for (int round = 0; round < 300; round++) {
        if (solver == Solver.GRID_NEWTON) {
          newton.step();
        } else {
          IntStream.range(0, cells).forEach(mixture::solve);
        }
      }
    }
    IntStream.range(0, cells).forEach(ledger::book);
    return IntStream.range(0, cells).mapToDouble(cell -> ledger.books[2 * cell]).toArray();
  }
}
