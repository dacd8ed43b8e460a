package org.wellspring.physics.simplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BisectedMeshTest {
  private static final SimplexMesh BASE =
      SimplexMesh.rectangles(new double[] {0, 0.3, 1, 2}, new double[] {0, 0.4, 1});

  private static BisectedMesh randomMesh(long seed) {
    Random random = new Random(seed);
    BisectedMesh mesh = BisectedMesh.of(BASE, List.of());
    for (int round = 0; round < 8; round++) {
      mesh =
          BisectedMesh.of(
              BASE,
              mesh.lineages().stream()
                  .map(cell -> random.nextInt(6) == 0 ? cell.child(0) : cell)
                  .toList());
    }
    return mesh;
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void leavesNoHangingVertex(long seed) {
    SimplexMesh mesh = randomMesh(seed).mesh();
    double perimeter =
        mesh.faces().stream()
            .filter(Face::isBoundary)
            .mapToDouble(face -> mesh.shape(face.cell()).faceMeasure(face.side()))
            .sum();
    assertThat(mesh.cellCount()).isGreaterThan(4 * BASE.cellCount());
    assertThat(perimeter).isCloseTo(6, within(1e-12));
  }

  @Test
  void overlapsTileTheDomain() {
    BisectedMesh one = randomMesh(4);
    BisectedMesh other = randomMesh(5);
    double[] area = {0};
    one.forEachOverlap(
        other,
        (own, theirs) -> {
          Simplex a = one.mesh().shape(own);
          Simplex b = other.mesh().shape(theirs);
          assertThat(Math.max(a.depthOf(b.centroid()), b.depthOf(a.centroid()))).isPositive();
          area[0] += Math.min(a.measure(), b.measure());
        });
    assertThat(area[0]).isCloseTo(2, within(1e-12));
  }
}
