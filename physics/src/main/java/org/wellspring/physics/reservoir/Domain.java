package org.wellspring.physics.reservoir;

import java.util.function.IntConsumer;
import org.wellspring.participant.Inputs;
import org.wellspring.participant.Workers;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.grid.Grid;
import org.wellspring.physics.grid.Links;
import org.wellspring.physics.grid.Slabs;

/** The cells that a participant solves, how they are linked, and the threads that share them. */
public record Domain(
    Reservoir reservoir, Links links, Slabs slabs, Workers workers, Attachments attachments) {
  public static Domain of(Reservoir reservoir, Workers workers) {
    return of(reservoir, workers, Attachments.NONE);
  }

  public static Domain of(Reservoir reservoir, Workers workers, Attachments attachments) {
    return new Domain(
        reservoir, Links.of(reservoir.grid()), Slabs.of(reservoir.grid()), workers, attachments);
  }

  public Grid grid() {
    return reservoir.grid();
  }

  public int cells() {
    return reservoir.grid().cellCount();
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

  /** Visits every connection, slab by slab. */
  public void forEachFace(IntConsumer task) {
    forEachSlab(
        slab -> {
          for (int face = slabs.faceStart()[slab]; face < slabs.faceStart()[slab + 1]; face++) {
            task.accept(face);
          }
        });
  }

  public int firstCell(int slab) {
    return slabs.cellStart()[slab];
  }

  /** One past the slab's last cell. */
  public int endCell(int slab) {
    return slabs.cellStart()[slab + 1];
  }
}
