package org.wellspring.results.eclipse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wellspring.physics.grid.Connections;
import org.wellspring.physics.grid.Continua;
import org.wellspring.physics.grid.Dimensions;
import org.wellspring.physics.grid.Grid;
import org.wellspring.physics.grid.MatrixBlocks;

class TransmissibilitiesTest {
  @Test
  void aConnectionThatWrapsAroundARowIsNoNeighbour() {
    int[] identity = IntStream.range(0, 8).toArray();
    Connections connections =
        new Connections(
            new int[] {0, 0, 0, 2, 1}, new int[] {1, 2, 4, 4, 2}, new double[] {1, 2, 3, 4, 5});
    Grid grid =
        new Grid(
            new Dimensions(2, 2, 2),
            identity,
            identity,
            new double[8],
            new double[8],
            connections,
            Continua.SINGLE,
            MatrixBlocks.NONE);

    Transmissibilities sorted = Transmissibilities.of(grid, 1);

    assertThat(Arrays.stream(sorted.byAxis()).map(axis -> axis[0])).containsExactly(1f, 2f, 3f);
    assertThat(sorted.others())
        .containsExactly(
            new Transmissibilities.Link(1, 2, 5), new Transmissibilities.Link(2, 4, 4));
  }
}
