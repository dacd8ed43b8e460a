package org.wellspring.physics.reservoir;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.function.IntConsumer;
import org.wellspring.coupling.team.Peers;
import org.wellspring.participant.Inputs;
import org.wellspring.participant.Workers;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.grid.Grid;
import org.wellspring.physics.grid.Links;
import org.wellspring.physics.grid.Slabs;
import org.wellspring.physics.grid.Subdomain;

/** The cells that a participant solves, how they are linked, and the threads that share them. */
public record Domain(
    Reservoir reservoir,
    Subdomain subdomain,
    Links links,
    Slabs slabs,
    Workers workers,
    Attachments attachments,
    Workspace workspace) {
  public static Domain of(Reservoir reservoir, Workers workers) {
    return of(reservoir, Subdomain.whole(reservoir.grid()), workers, Attachments.NONE);
  }

  public static Domain of(
      Reservoir reservoir, Subdomain subdomain, Workers workers, Attachments attachments) {
    Grid grid = reservoir.grid();
    return new Domain(
        reservoir,
        subdomain,
        Links.of(grid),
        Slabs.of(grid, subdomain),
        workers,
        attachments,
        new Workspace(reservoir));
  }

  public Grid grid() {
    return reservoir.grid();
  }

  /** The cells that it holds: its own, and then the halo. */
  public int cells() {
    return reservoir.grid().cellCount();
  }

  public int ownedCells() {
    return subdomain.ownedCells();
  }

  public int faces() {
    return reservoir.grid().connections().count();
  }

  public int components() {
    return reservoir.fluid().components();
  }

  public boolean hasGas() {
    return reservoir.fluid().has(Phase.GAS);
  }

  /** The pairs of a matrix cell and its fracture. */
  public int pairs() {
    return reservoir.grid().blocks().count();
  }

  /** The state about which an iteration linearises, from a participant's inputs. */
  public ReservoirState iterate(Inputs in) {
    double[] rsLimit = hasGas() ? in.get(Fields.RS_LIMIT) : new double[0];
    return new ReservoirState(reservoir, in.get(Fields.PRESSURE), in.get(Fields.ITERATE), rsLimit);
  }

  public void forEachSlab(IntConsumer task) {
    workers.forEach(slabs.count(), task);
  }

  /** Visits the slabs, and the halo as one more. */
  public void forEachSlabAndHalo(IntConsumer task) {
    workers.forEach(slabs.count() + (cells() > ownedCells() ? 1 : 0), task);
  }

  /** The label of the cell that has the largest value in all subdomains, or NaN. Collective. */
  public String worstCell(Peers peers, double value, int cell) {
    double[][] found = peers.gather(value, grid().naturalIndex()[cell]);
    return grid()
        .labelOfNatural(
            (int)
                Collections.max(Arrays.asList(found), Comparator.comparingDouble(part -> part[0]))[
                    1]);
  }

  /** Visits every connection, slab by slab. */
  public void forEachFace(IntConsumer task) {
    forEachSlab(
        slab -> {
          for (int face = slabs.faceStart()[slab]; face < slabs.faceStart()[slab + 1]; face++) {
            task.accept(face);
          }
        });
    for (int face = subdomain.innerFaces(); face < faces(); face++) {
      task.accept(face);
    }
  }

  /** Work on the indices {@code from} (inclusive) to {@code to} (exclusive). */
  public interface Stretch {
    void run(int from, int to);
  }

  /** A sum over such indices. */
  public interface PartialSum {
    double of(int from, int to);
  }

  /** Shares the indices below {@code count} among the threads. */
  public void share(int count, Stretch task) {
    forEachSlab(part -> task.run(bound(count, part), bound(count, part + 1)));
  }

  /** The same for a sum, which is added in a fixed order. */
  public double sum(int count, PartialSum partial) {
    double[] sums = new double[slabs.count()];
    forEachSlab(part -> sums[part] = partial.of(bound(count, part), bound(count, part + 1)));
    double total = 0;
    for (double sum : sums) {
      total += sum;
    }
    return total;
  }

  private int bound(int count, int part) {
    return (int) ((long) count * part / slabs.count());
  }

  public int firstCell(int slab) {
    return slabs.cellStart()[slab];
  }

  /** One past the slab's last cell. */
  public int endCell(int slab) {
    return slab < slabs.count() ? slabs.cellStart()[slab + 1] : cells();
  }
}
