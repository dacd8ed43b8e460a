package org.wellspring.physics.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.wellspring.physics.geometry.TestGrids.blocks;
import static org.wellspring.physics.geometry.TestGrids.builder;
import static org.wellspring.physics.geometry.TestGrids.filled;
import static org.wellspring.physics.geometry.TestGrids.transmissibility;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.wellspring.physics.grid.Dimensions;
import org.wellspring.physics.grid.Grid;

/** Expected values are those of OPM Flow 2022.10. */
class BlockGeometryTest {
  private static final Dimensions SECTION = new Dimensions(2, 1, 2);
  private static final double[] TENS = filled(4, 10);

  @Test
  void steppedColumnsConnectWhereTheyOverlap() {
    Grid grid = builder(blocks(new Dimensions(3, 1, 2), 10, 2000, 2004, 2019)).build();
    assertThat(transmissibility(grid, 0, 1)).isCloseTo(2.5581, within(1e-4));
    assertThat(transmissibility(grid, 3, 1)).isCloseTo(1.7054, within(1e-4));
    assertThat(transmissibility(grid, 4, 2)).isCloseTo(2.1318, within(1e-4));
    assertThat(transmissibility(grid, 1, 2)).isZero();
    assertThat(grid.connections().count()).isEqualTo(7);
  }

  @Test
  void layersAreStackedWithAWarningWhereTopsDisagree() {
    double[] tops = {2000, 2000, 2015, 2006};
    Grid grid = builder(BlockGeometry.toCornerPoints(SECTION, TENS, TENS, TENS, tops)).build();
    assertThat(grid.depth()).containsExactly(2005, 2015, 2005, 2015);
    assertThat(BlockGeometry.warnings(SECTION, TENS, TENS, TENS, tops))
        .singleElement()
        .asString()
        .contains("TOPS", "(1,1,2)");
    double[] fitting = {2000, 2000, 2010, Double.NaN};
    assertThat(BlockGeometry.warnings(SECTION, TENS, TENS, TENS, fitting)).isEmpty();
  }

  @Test
  void widthsThatVaryWithDepthTiltThePillars() {
    double[] dx = {100, 110, 60, 80};
    double[] dy = filled(4, 50);
    double[] tops = {2000, 2000, Double.NaN, Double.NaN};
    Grid grid = builder(BlockGeometry.toCornerPoints(SECTION, dx, dy, TENS, tops)).build();
    assertThat(grid.poreVolume())
        .containsExactly(new double[] {9000, 7000, 10250, 8750}, within(1e-6));
    assertThat(transmissibility(grid, 0, 1)).isCloseTo(4.4296, within(1e-4));
    assertThat(transmissibility(grid, 1, 3)).isCloseTo(4.7303, within(1e-4));
    assertThat(BlockGeometry.warnings(SECTION, dx, dy, TENS, tops))
        .singleElement()
        .asString()
        .contains("DX", "(1,1,2)");
  }

  @Test
  void stackedLevelsGiveTheCornersOfTheirZcorn() {
    Dimensions box = new Dimensions(3, 2, 4);
    double[] dz = new Random(1).doubles(box.size(), 1, 9).toArray();
    double[] tops = new Random(2).doubles(6, 2000, 2010).toArray();
    double[] widths = filled(box.size(), 10);
    CornerPoints stacked = BlockGeometry.toCornerPoints(box, widths, widths, dz, tops);
    CornerPoints spelled = TestGrids.withCorners(stacked);
    assertThat(stacked.depths()).hasSize(6 * 5);
    assertThat(spelled.depth(2, 1, 1, 7)).isEqualTo(tops[5] + dz[5] + dz[11]);
    for (CornerPoints points : List.of(stacked.doubled(), spelled.doubled())) {
      CellColumn column = new CellColumn(points);
      for (int cell = 0; cell < 2 * box.size(); cell++) {
        int i = box.i(cell);
        int j = box.j(cell);
        int k = box.k(cell);
        column.load(i, j);
        for (int corner = 0; corner < 8; corner++) {
          assertThat(spelled.depth(i, j, k % 4, corner))
              .isEqualTo(points.depth(i, j, k, corner))
              .isEqualTo(column.depth(k, corner));
        }
      }
    }
  }

  @Test
  void namesTheCellOfABadValue() {
    double[] negative = {10, 10, 10, -1};
    assertThatThrownBy(() -> BlockGeometry.toCornerPoints(SECTION, TENS, TENS, negative, TENS))
        .hasMessageContaining("DZ of cell (2,1,2)");
    double[] missing = {2000, Double.NaN, 2010, 2010};
    assertThatThrownBy(() -> BlockGeometry.toCornerPoints(SECTION, TENS, TENS, TENS, missing))
        .hasMessageContaining("TOPS of cell (2,1,1)");
  }
}
