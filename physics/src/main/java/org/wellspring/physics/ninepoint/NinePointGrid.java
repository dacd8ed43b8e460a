package org.wellspring.physics.ninepoint;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.wellspring.physics.geometry.CornerPoints;
import org.wellspring.physics.geometry.RockArrays;
import org.wellspring.physics.grid.Connections;
import org.wellspring.physics.grid.FluxLaw;
import org.wellspring.physics.grid.Grid;
import org.wellspring.physics.grid.MatrixBlocks;
import org.wellspring.physics.grid.Picks;
import org.wellspring.physics.grid.Stencils;

/**
 * Joins the opposite corners of each {@link Block}. The diagonals have no transmissibility: they
 * carry a part of the total flux, by the stencils of the grid's {@link FluxLaw}, while gravity,
 * capillarity and diffusion act through the faces as before.
 */
public final class NinePointGrid {
  private final Grid twoPoint;
  private final Connections links;

  /** The link that each two-point connection has become. */
  private final int[] linkOf;

  /** The weight of each link's own flow in its flux. */
  private final double[] own;

  private final Stencils stencils;
  private final Map<IntBuffer, int[]> knownOffsets = new HashMap<>();

  private NinePointGrid(Grid twoPoint, Blocks blocks) {
    this.twoPoint = twoPoint;
    Connections faces = twoPoint.connections();
    links = withDiagonals(faces, blocks);
    linkOf = new int[faces.count()];
    for (int face = 0; face < linkOf.length; face++) {
      linkOf[face] = links.find(faces.first()[face], faces.second()[face]);
      links.transmissibility()[linkOf[face]] = faces.transmissibility()[face];
    }
    own = links.transmissibility().clone();
    stencils = new Stencils(new int[own.length][], new double[own.length][]);
    Arrays.fill(stencils.offsets(), new int[0]);
    Arrays.fill(stencils.weights(), new double[0]);
  }

  /** From a two-point grid, and the shapes and the rock that it was built from. */
  public static Grid of(Grid grid, CornerPoints points, RockArrays rock, NinePoint scheme) {
    Blocks blocks = new Blocks(grid, points, rock, scheme);
    NinePointGrid made = new NinePointGrid(grid, blocks);
    blocks.forEach(
        scheme.variant() == NinePoint.Variant.ONE_PARAMETER ? made::conduct : made::redistribute);
    return made.finish();
  }

  /** A diagonal that is a non-neighbour connection already stays one link. */
  private static Connections withDiagonals(Connections faces, Blocks blocks) {
    LongStream.Builder pairs = LongStream.builder();
    for (int face = 0; face < faces.count(); face++) {
      pairs.add(pair(faces.first()[face], faces.second()[face]));
    }
    blocks.forEach(
        block ->
            pairs
                .add(pair(block.cells()[0], block.cells()[3]))
                .add(pair(block.cells()[1], block.cells()[2])));
    long[] sorted = pairs.build().sorted().toArray();
    int[] kept =
        IntStream.range(0, sorted.length)
            .filter(at -> at == 0 || sorted[at] != sorted[at - 1])
            .toArray();
    return new Connections(
        Arrays.stream(kept).map(at -> (int) (sorted[at] >> 32)).toArray(),
        Arrays.stream(kept).map(at -> (int) sorted[at]).toArray(),
        new double[kept.length]);
  }

  private static long pair(int one, int other) {
    return ((long) Math.min(one, other) << 32) | Math.max(one, other);
  }

  /** 9P1s: each diagonal conducts, and each face as much less. */
  private void conduct(Block block) {
    int[] cells = block.cells();
    own[links.find(cells[0], cells[3])] += block.diagonal();
    own[links.find(cells[1], cells[2])] += block.diagonal();
    for (int face : block.faces()) {
      own[linkOf[face]] -= block.diagonal();
    }
  }

  /** 9P2s: each diagonal takes a share of each face's flux. Cell numbers rise with i and j. */
  private void redistribute(Block block) {
    int[] cells = block.cells();
    int rising = links.find(cells[0], cells[3]);
    int falling = links.find(cells[1], cells[2]);
    double northWest = cells[1] < cells[2] ? 1 : -1;
    for (int side = 0; side < 4; side++) {
      int link = linkOf[block.faces()[side]];
      double share = side < 2 ? block.alongX() : block.alongY();
      own[link] -= 2 * share;
      addTerm(rising, link, share);
      addTerm(falling, link, northWest * (side < 2 ? -share : share));
    }
  }

  private void addTerm(int link, int source, double weight) {
    int terms = stencils.offsets()[link].length;
    int[] offsets = Arrays.copyOf(stencils.offsets()[link], terms + 1);
    offsets[terms] = source - link;
    stencils.offsets()[link] =
        knownOffsets.computeIfAbsent(IntBuffer.wrap(offsets), IntBuffer::array);
    stencils.weights()[link] = Arrays.copyOf(stencils.weights()[link], terms + 1);
    stencils.weights()[link][terms] = weight;
  }

  private Grid finish() {
    for (int link = 0; link < own.length; link++) {
      if (own[link] != 0) {
        addTerm(link, link, own[link]);
      }
    }
    MatrixBlocks pairs = twoPoint.blocks();
    return new Grid(
        twoPoint.dimensions(),
        twoPoint.naturalIndex(),
        twoPoint.activeIndex(),
        twoPoint.depth(),
        twoPoint.poreVolume(),
        links,
        twoPoint.continua(),
        new MatrixBlocks(
            pairs.matrix(),
            Picks.of(linkOf, pairs.connection()),
            pairs.shapeFactor(),
            pairs.permeability(),
            pairs.volume(),
            pairs.height()),
        twoPoint.multipoint(),
        new FluxLaw(twoPoint.law().mobility(), stencils));
  }
}
