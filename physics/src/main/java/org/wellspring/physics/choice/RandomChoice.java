package org.wellspring.physics.choice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wellspring.physics.front.ExplicitScheme;
import org.wellspring.physics.front.Flood;
import org.wellspring.physics.front.Stability;
import org.wellspring.physics.mesh.Rectilinear;
import org.wellspring.physics.reservoir.Domain;
import org.wellspring.physics.reservoir.Reservoir;
import org.wellspring.physics.rock.SaturationFunctions;
import org.wellspring.physics.rock.SaturationValues;

/**
 * Glimm's method, split by direction (Anderson and Concus 1980): a cell takes the value of a
 * Riemann solution at one point within it. Nothing is averaged, so nothing is smeared, and mass is
 * not conserved.
 *
 * @param courant the share of the longest step, in which a wave crosses half a cell
 */
public record RandomChoice(Rectilinear lattice, Sequence sequence, int seed, double courant)
    implements ExplicitScheme {
  /** The steps taken so far. */
  private static final String COUNT = "samples";

  private static final int PROBES = 7;

  /** What in a reservoir's curves it cannot handle. */
  public static Optional<String> misfit(Reservoir reservoir) {
    SaturationFunctions curves = reservoir.curves();
    Map<Integer, double[]> shapes = new HashMap<>();
    for (int cell = 0; cell < reservoir.grid().cellCount(); cell++) {
      double[] shape = shape(curves, cell);
      if (!Arrays.equals(shape, shapes.computeIfAbsent(curves.region(cell), region -> shape))) {
        return Optional.of("curves that are scaled cell by cell");
      }
    }
    return shapes.size() > 1 && curves.hasCapillarity()
        ? Optional.of("capillary pressure with several sets of curves")
        : Optional.empty();
  }

  private static double[] shape(SaturationFunctions curves, int cell) {
    SaturationValues values = new SaturationValues();
    double[] shape = new double[3 * PROBES];
    for (int probe = 0; probe < PROBES; probe++) {
      curves.evaluate(cell, (probe + 1.0) / (PROBES + 1), 0, values);
      shape[3 * probe] = values.krw;
      shape[3 * probe + 1] = values.kro;
      shape[3 * probe + 2] = values.pcow;
    }
    return shape;
  }

  @Override
  public boolean conserves() {
    return false;
  }

  @Override
  public boolean samples() {
    return true;
  }

  @Override
  public Mover mover(Domain domain) {
    int[] axes = lattice.spanned();
    List<Direction> directions = new ArrayList<>();
    for (int sweep = 0; sweep < axes.length; sweep++) {
      List<int[]> lines = lattice.lines(axes[sweep]);
      directions.add(new Direction(axes[sweep], lines, sequence.shifts(seed, sweep, lines.size())));
    }
    return (flood, out) -> advance(flood, directions);
  }

  private record Direction(int axis, List<int[]> lines, double[] shifts) {}

  private void advance(Flood flood, List<Direction> directions) {
    Stability stability = new Stability(flood);
    Sampler sampler = new Sampler(flood, lattice, stability);
    int steps = stability.steps(sampler.rate(), courant);
    double dt = flood.seconds / steps;
    CapillaryDiffusion diffusion =
        flood.domain.reservoir().curves().hasCapillarity() ? new CapillaryDiffusion(flood) : null;
    int parts =
        diffusion == null ? 0 : (stability.steps(diffusion.rate(), courant) - 1) / steps + 1;
    long taken = (long) flood.memory.getOrDefault(COUNT, new double[1])[0];
    for (long n = taken + 1; n <= taken + steps; n++) {
      sampler.begin();
      for (int sweep = 0; sweep < directions.size(); sweep++) {
        Direction along = directions.get(sweep);
        for (int line = 0; line < along.shifts.length; line++) {
          double number = sequence.number(n, sweep, along.shifts[line]);
          sampler.sweep(along.axis, along.lines.get(line), number, dt);
        }
      }
      sampler.finish(dt);
      for (int part = 0; diffusion != null && part < parts; part++) {
        diffusion.advance(dt / parts);
      }
    }
    flood.memory.put(COUNT, new double[] {(double) (taken + steps)});
  }
}
