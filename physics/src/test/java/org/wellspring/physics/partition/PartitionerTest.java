package org.wellspring.physics.partition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wellspring.physics.grid.Connections;

class PartitionerTest {
  private static final int[] NO_PAIRS = {};

  private record Link(int first, int second, double transmissibility) {}

  private static Connections connect(List<Link> links) {
    return new Connections(
        links.stream().mapToInt(Link::first).toArray(),
        links.stream().mapToInt(Link::second).toArray(),
        links.stream().mapToDouble(Link::transmissibility).toArray());
  }

  /** A box numbered down each column first. */
  private static Connections box(int nx, int ny, int nz, double vertical) {
    List<Link> links = new ArrayList<>();
    for (int cell = 0; cell < nx * ny * nz; cell++) {
      if (cell % nz + 1 < nz) {
        links.add(new Link(cell, cell + 1, vertical));
      }
      if (cell / nz % nx + 1 < nx) {
        links.add(new Link(cell, cell + nz, 1));
      }
      if (cell / nz / nx + 1 < ny) {
        links.add(new Link(cell, cell + nz * nx, 1));
      }
    }
    return connect(links);
  }

  private static IntStream cutFaces(Connections faces, int[] owner) {
    return IntStream.range(0, faces.count())
        .filter(face -> owner[faces.first()[face]] != owner[faces.second()[face]]);
  }

  private static int[] sizes(int[] owner, int count) {
    int[] sizes = new int[count];
    Arrays.stream(owner).forEach(part -> sizes[part]++);
    return sizes;
  }

  private static void assertBalanced(int[] owner, int count) {
    for (int size : sizes(owner, count)) {
      assertThat((double) size).isCloseTo((double) owner.length / count, withinPercentage(3));
    }
  }

  /** The reference is the cut into equal rectangles. */
  @ParameterizedTest
  @CsvSource({"2, 1, 2", "3, 1, 3", "4, 2, 2", "6, 2, 3", "16, 4, 4"})
  void cutsABoxNearlyAsWellAsPlanesDo(int count, int alongX, int alongY) {
    Connections faces = box(48, 72, 5, 1);
    int[] owner = Partitioner.of(48 * 72 * 5, faces, NO_PAIRS, count);
    assertBalanced(owner, count);
    int planes = 5 * (72 * (alongX - 1) + 48 * (alongY - 1));
    assertThat(cutFaces(faces, owner).count()).isLessThan(Math.round(1.15 * planes));
  }

  @Test
  void keepsStronglyCoupledColumnsWholeAtThePriceOfMoreFaces() {
    Connections faces = box(10, 10, 14, 50);
    int[] owner = Partitioner.of(1400, faces, NO_PAIRS, 4);
    assertThat(cutFaces(faces, owner).mapToDouble(face -> faces.transmissibility()[face]))
        .containsOnly(1.0);
  }

  @Test
  void findsCompartmentsWhateverTheNumbering() {
    List<Link> links = new ArrayList<>();
    Random random = new Random(1);
    for (int cell = 4; cell < 4000; cell++) {
      links.add(new Link(cell - 4, cell, 1));
      links.add(new Link(cell % 4 + 4 * random.nextInt(cell / 4), cell, 1));
    }
    Connections faces = connect(links);
    int[] owner = Partitioner.of(4000, faces, NO_PAIRS, 4);
    assertBalanced(owner, 4);
    assertThat(cutFaces(faces, owner)).isEmpty();
    assertBalanced(Partitioner.of(4000, faces, NO_PAIRS, 7), 7);
  }

  @Test
  void balancesCellsWithoutConnections() {
    assertBalanced(Partitioner.of(3000, connect(List.of()), NO_PAIRS, 5), 5);
  }

  @Test
  void keepsPairsWholeAndLeavesNoSubdomainEmpty() {
    int[] paired = IntStream.range(0, 15).map(pair -> 2 * pair).toArray();
    Connections faces = box(4, 6, 2, 0);
    for (int count = 1; count <= 48 - paired.length; count++) {
      int[] owner = Partitioner.of(48, faces, paired, count);
      assertThat(sizes(owner, count)).doesNotContain(0);
      assertThat(Arrays.stream(paired)).allMatch(cell -> owner[cell] == owner[cell + 1]);
    }
    assertThatThrownBy(() -> Partitioner.of(48, faces, paired, 34))
        .hasMessageContaining("1 to 33 subdomains, not 34");
  }
}
