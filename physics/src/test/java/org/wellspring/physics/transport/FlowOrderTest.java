package org.wellspring.physics.transport;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wellspring.physics.grid.Connections;
import org.wellspring.physics.grid.Continua;
import org.wellspring.physics.grid.Dimensions;
import org.wellspring.physics.grid.Grid;
import org.wellspring.physics.grid.Links;
import org.wellspring.physics.grid.MatrixBlocks;

class FlowOrderTest {
  private static final int NX = 70;
  private static final int NY = 60;

  private final Grid grid = lattice();
  private final Connections faces = grid.connections();

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void putsEveryCellAfterThoseThatFeedIt(long seed) {
    double[] pressure = new Random(seed).doubles(grid.cellCount()).toArray();
    double[] flux = new double[faces.count()];
    Arrays.setAll(flux, face -> pressure[faces.first()[face]] - pressure[faces.second()[face]]);
    BitSet members = new BitSet();
    IntStream.range(0, grid.cellCount() - 100).filter(at -> at % 7 > 0).forEach(members::set);

    int[] order = new FlowOrder(Links.of(grid), members, 100, new int[grid.cellCount()]).sort(flux);

    assertThat(IntStream.of(order).sorted().toArray())
        .isEqualTo(members.stream().map(at -> at + 100).toArray());
    int[] turn = new int[grid.cellCount()];
    IntStream.range(0, order.length).forEach(at -> turn[order[at]] = at + 1);
    for (int face = 0; face < flux.length; face++) {
      int a = turn[faces.first()[face]];
      int b = turn[faces.second()[face]];
      if (a > 0 && b > 0) {
        assertThat(a < b).isEqualTo(flux[face] > 0);
      }
    }
  }

  @Test
  void listsEachCellOnceWhateverCyclesTheFlowHas() {
    BitSet members = new BitSet();
    members.set(0, grid.cellCount());
    FlowOrder order = new FlowOrder(Links.of(grid), members, 0, new int[grid.cellCount()]);
    Random random = new Random(4);
    for (int round = 0; round < 3; round++) {
      double[] flux = random.ints(faces.count(), -1, 2).asDoubleStream().toArray();
      assertThat(IntStream.of(order.sort(flux)).sorted().toArray())
          .isEqualTo(members.stream().toArray());
    }
  }

  private static Grid lattice() {
    int[] cells = IntStream.range(0, NX * NY).toArray();
    IntStream.Builder first = IntStream.builder();
    IntStream.Builder second = IntStream.builder();
    for (int cell : cells) {
      for (int next : new int[] {cell % NX < NX - 1 ? cell + 1 : cells.length, cell + NX}) {
        if (next < cells.length) {
          first.add(cell);
          second.add(next);
        }
      }
    }
    int[] firsts = first.build().toArray();
    return new Grid(
        new Dimensions(NX, NY, 1),
        cells,
        cells,
        new double[cells.length],
        new double[cells.length],
        new Connections(firsts, second.build().toArray(), new double[firsts.length]),
        Continua.SINGLE,
        MatrixBlocks.NONE);
  }
}
