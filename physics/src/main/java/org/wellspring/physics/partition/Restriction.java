package org.wellspring.physics.partition;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.wellspring.coupling.team.Piece;
import org.wellspring.physics.fluid.Fluid;
import org.wellspring.physics.grid.Connections;
import org.wellspring.physics.grid.FluxLaw;
import org.wellspring.physics.grid.Grid;
import org.wellspring.physics.grid.MatrixBlocks;
import org.wellspring.physics.grid.Multipoint;
import org.wellspring.physics.grid.Picks;
import org.wellspring.physics.grid.Stencils;
import org.wellspring.physics.grid.Subdomain;
import org.wellspring.physics.reservoir.Reservoir;
import org.wellspring.physics.reservoir.ReservoirState;
import org.wellspring.physics.rock.Compaction;

/** Copies what one subdomain holds out of the whole reservoir, under its own numbers. */
final class Restriction {
  private final ReservoirState whole;
  private final Grid grid;
  private final Holdings held;
  private final int[] cells;
  private final int[] localCell;

  /** The connections and then the outer faces, as stencils number them. */
  private final int[] faces;

  private final int[] localFace;

  Restriction(ReservoirState whole, Holdings held) {
    this.whole = whole;
    this.held = held;
    grid = whole.reservoir().grid();
    cells = held.cells.entries();
    localCell = inverse(cells, grid.cellCount());
    IntStream.Builder all = IntStream.builder();
    Arrays.stream(held.faces.entries()).forEach(all);
    int start = held.faces.whole();
    for (Piece side : held.sides) {
      for (int outer : side.entries()) {
        all.add(start + outer);
      }
      start += side.whole();
    }
    faces = all.build().toArray();
    localFace = inverse(faces, start);
  }

  private static int[] inverse(int[] entries, int size) {
    int[] places = new int[size];
    Arrays.fill(places, -1);
    for (int place = 0; place < entries.length; place++) {
      places[entries[place]] = place;
    }
    return places;
  }

  Part part(Subdomain subdomain) {
    Reservoir reservoir = whole.reservoir();
    Fluid fluid = reservoir.fluid();
    Compaction rock = reservoir.compaction();
    Reservoir local =
        new Reservoir(
            grid(),
            new Fluid(fluid.phases(), fluid.regions(), Picks.of(fluid.regionOfCell(), cells)),
            reservoir.curves().restrictedTo(cells),
            new Compaction(
                rock.referencePressures(),
                rock.compressibilities(),
                Picks.of(rock.regionOfCell(), cells)),
            reservoir.gravity());
    ReservoirState initial =
        new ReservoirState(
            local,
            Picks.of(whole.pressure(), 1, cells),
            Picks.of(whole.amounts(), fluid.components(), cells),
            whole.rsLimit().length == 0 ? whole.rsLimit() : Picks.of(whole.rsLimit(), 1, cells));
    Map<String, Piece> sides = new TreeMap<>();
    for (int side = 0; side < held.sides.size(); side++) {
      sides.put(grid.multipoint().sides().get(side).name(), held.sides.get(side));
    }
    return new Part(initial, subdomain, held.cells, held.faces, held.pairs, sides);
  }

  /** It has no active index, which would be as long as the whole grid. */
  private Grid grid() {
    Connections all = grid.connections();
    int[] connections = held.faces.entries();
    MatrixBlocks blocks = grid.blocks();
    int[] pairs = held.pairs.entries();
    return new Grid(
        grid.dimensions(),
        Picks.of(grid.naturalIndex(), cells),
        new int[0],
        Picks.of(grid.depth(), 1, cells),
        Picks.of(grid.poreVolume(), 1, cells),
        new Connections(
            Picks.of(localCell, Picks.of(all.first(), connections)),
            Picks.of(localCell, Picks.of(all.second(), connections)),
            Picks.of(all.transmissibility(), 1, connections)),
        grid.continua(),
        new MatrixBlocks(
            Picks.of(localCell, Picks.of(blocks.matrix(), pairs)),
            Picks.of(localFace, Picks.of(blocks.connection(), pairs)),
            Picks.of(blocks.shapeFactor(), 1, pairs),
            Picks.of(blocks.permeability(), 1, pairs),
            Picks.of(blocks.volume(), 1, pairs),
            Picks.of(blocks.height(), 1, pairs)),
        multipoint(),
        law());
  }

  private FluxLaw law() {
    Stencils all = grid.law().stencils();
    return new FluxLaw(grid.law().mobility(), all == null ? null : stencils(all));
  }

  private Multipoint multipoint() {
    List<Multipoint.Side> sides = new ArrayList<>();
    for (Multipoint.Side side : grid.multipoint().sides()) {
      int[] behind = Picks.of(side.cells(), held.sides.get(sides.size()).entries());
      sides.add(new Multipoint.Side(side.name(), Picks.of(localCell, behind)));
    }
    return new Multipoint(
        sides,
        grid.multipoint().eras().stream()
            .map(era -> new Multipoint.Era(era.from(), stencils(era.stencils())))
            .toList());
  }

  /** A face within the halo gives its drop to other stencils, and needs none of its own. */
  private Stencils stencils(Stencils all) {
    Stencils local = new Stencils(new int[faces.length][], new double[faces.length][]);
    Map<IntBuffer, int[]> shared = new HashMap<>();
    double[] none = {};
    for (int place = 0; place < faces.length; place++) {
      int face = faces[place];
      boolean needed = held.touching.get(face);
      int[] offsets = new int[needed ? all.offsets()[face].length : 0];
      for (int term = 0; term < offsets.length; term++) {
        offsets[term] = localFace[face + all.offsets()[face][term]] - place;
      }
      local.offsets()[place] = shared.computeIfAbsent(IntBuffer.wrap(offsets), IntBuffer::array);
      local.weights()[place] = needed ? all.weights()[face] : none;
    }
    return local;
  }
}
