package org.wellspring.physics.mesh;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.wellspring.participant.Boxes;
import org.wellspring.participant.GridView;

class RectilinearTest {
  /** Cells at places (i, j) of widths 1, 2 and 4 by 3, numbered against x; (1, 1) is inactive. */
  private static final double[] CENTRES = {
    5, 1.5, 9, 2, 1.5, 9, 0.5, 1.5, 9, 5, 4.5, 9, 0.5, 4.5, 9
  };

  private static final double[] SIZES = {4, 3, 2, 2, 3, 2, 1, 3, 2, 4, 3, 2, 1, 3, 2};

  private static Optional<Rectilinear> of(double[] centres, int[] first, int[] second) {
    return Rectilinear.of(
        new GridView(
            new Boxes(centres, SIZES), new double[5], first, second, new double[first.length]));
  }

  @Test
  void linesEndAtInactiveCellsAndSeals() {
    Rectilinear lattice = of(CENTRES, new int[] {0, 0, 1}, new int[] {1, 3, 2}).orElseThrow();

    assertThat(lattice.planes()[0]).containsExactly(0, 1, 3, 7);
    assertThat(lattice.spanned()).containsExactly(0, 1);
    assertThat(lattice.cell(1, 1, 0)).isEqualTo(-1);
    assertThat(lattice.lines(0).stream().map(Arrays::toString))
        .containsExactly("[2, 1, 0]", "[4]", "[3]");
    assertThat(lattice.lines(1).stream().map(Arrays::toString))
        .containsExactly("[2]", "[1]", "[0, 3]", "[4]");
  }

  @Test
  void fluxesCountAlongTheAxis() {
    Rectilinear lattice = of(CENTRES, new int[] {0, 0, 1}, new int[] {1, 3, 2}).orElseThrow();
    double[] flux = {10, 20, 30};

    assertThat(lattice.forward(flux, 0, 1)).isEqualTo(-10);
    assertThat(lattice.backward(flux, 0, 1)).isEqualTo(-30);
    assertThat(lattice.backward(flux, 1, 3)).isEqualTo(20);
    assertThat(lattice.backward(flux, 0, 3)).isZero();
    assertThat(lattice.forward(flux, 1, 2)).isZero();
  }

  @Test
  void aThrowOrAConnectionPastANeighbourIsNotCartesian() {
    double[] thrown = CENTRES.clone();
    thrown[2] += 0.5;

    assertThat(of(thrown, new int[] {0}, new int[] {1})).isEmpty();
    assertThat(of(CENTRES, new int[] {3}, new int[] {4})).isEmpty();
    assertThat(of(CENTRES, new int[] {1}, new int[] {3})).isEmpty();
  }
}
