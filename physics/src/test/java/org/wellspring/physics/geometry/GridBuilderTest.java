package org.wellspring.physics.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wellspring.physics.geometry.TestGrids.METRIC_TRANSMISSIBILITY;
import static org.wellspring.physics.geometry.TestGrids.MILLIDARCY;
import static org.wellspring.physics.geometry.TestGrids.allActive;
import static org.wellspring.physics.geometry.TestGrids.blocks;
import static org.wellspring.physics.geometry.TestGrids.builder;
import static org.wellspring.physics.geometry.TestGrids.filled;
import static org.wellspring.physics.geometry.TestGrids.rock;
import static org.wellspring.physics.geometry.TestGrids.transmissibility;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wellspring.physics.grid.Connections;
import org.wellspring.physics.grid.Dimensions;
import org.wellspring.physics.grid.Grid;

class GridBuilderTest {
  private static final double METRIC = MILLIDARCY / METRIC_TRANSMISSIBILITY;

  private static CornerPoints level(int nx, int ny, int nz) {
    return blocks(new Dimensions(nx, ny, nz), 10, filled(nx * ny, 2000));
  }

  @Test
  void netToGrossScalesPoresAndSideFacesOnly() {
    RockArrays rock = rock(0.5, 1, 1, 1, 1, 1, 1, 1);
    Grid grid = new GridBuilder(level(2, 2, 2), rock, allActive(8)).build();
    assertThat(grid.poreVolume()[0]).isCloseTo(5000, within(1e-9));
    // The halves K A / (L/2) are 500 and 1000 along x, 2000 and 4000 along y, and 10000 along z.
    assertThat(transmissibility(grid, 0, 1)).isCloseTo(METRIC * 1000 / 3, within(1e-9));
    assertThat(transmissibility(grid, 0, 2)).isCloseTo(METRIC * 4000 / 3, within(1e-9));
    assertThat(transmissibility(grid, 0, 4)).isCloseTo(METRIC * 5000, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void crossingFaultOnSlopingPillarsAgreesWithFlowInEitherHandedness(int mirror) {
    double[] pillars = {
      0, 0, 2000, 10, 4, 2100, 100, 5, 2000, 120, 0, 2100, 210, 0, 2000, 215, -8, 2100, //
      -5, 60, 2000, 0, 66, 2100, 95, 70, 2000, 110, 85, 2100, 200, 65, 2000, 190, 70, 2100
    };
    for (int y = 1; y < pillars.length; y += 3) {
      pillars[y] *= mirror;
    }
    double[] depths = {
      2000, 2002, 2008, 2009, 2001, 2006, 2001, 2003, 2010, 2011, 2015, 2018, 2009, 2014, 2008,
          2012,
      2010, 2011, 2015, 2018, 2009, 2014, 2008, 2012, 2016, 2019, 2024, 2025, 2018, 2020, 2018, 2021
    };
    CornerPoints points = new CornerPoints(new Dimensions(2, 1, 2), pillars, depths);
    Grid grid = new GridBuilder(points, rock(0.5, 0.6, 0.7, 0.8), allActive(4)).build();
    assertThat(grid.poreVolume())
        .containsExactly(new double[] {5612.908, 6655.052, 6704.815, 9807.368}, within(2e-3));
    assertThat(grid.depth()).containsExactly(2006.625, 2014.625, 2009.25, 2017.625);
    assertThat(transmissibility(grid, 0, 1)).isCloseTo(1.5060458, withinPercentage(1e-4));
    assertThat(transmissibility(grid, 1, 2)).isCloseTo(0.28313166, withinPercentage(1e-4));
    assertThat(transmissibility(grid, 2, 3)).isCloseTo(2.4745793, withinPercentage(1e-4));
    assertThat(transmissibility(grid, 0, 3)).isCloseTo(0.61744416, withinPercentage(1e-4));
    assertThat(transmissibility(grid, 0, 2)).isCloseTo(68.026741, withinPercentage(1e-4));
    assertThat(transmissibility(grid, 1, 3)).isCloseTo(70.848320, withinPercentage(1e-4));
  }

  @Test
  void sharedFacesTileTheSideOfACellWhateverTheThrow() {
    Random random = new Random(7);
    int layers = 12;
    for (int trial = 0; trial < 50; trial++) {
      CornerPoints points = TestGrids.withCorners(level(2, 1, layers));
      double[] depths = points.depths();
      for (int corner = 0; corner < 8; corner++) {
        boolean near = corner % 4 < 2;
        double depth = near ? 2000 + 20 * random.nextDouble() : 1990;
        for (int k = 0; k < layers; k++) {
          depths[16 * k + corner] = depth;
          depth += !near && k == layers - 1 ? 200 : Math.max(0, 10 * random.nextDouble() - 3);
          depths[16 * k + 8 + corner] = depth;
        }
      }
      CellColumn near = new CellColumn(points);
      CellColumn far = new CellColumn(points);
      near.load(0, 0);
      far.load(1, 0);
      SharedFace face = new SharedFace();
      for (int a = 0; a < layers; a++) {
        double area = 0;
        for (int b = 0; b < layers; b++) {
          area += face.measureSide(near, a, far, b, 1) ? Math.abs(face.areaX) : 0;
        }
        double heights = near.depth(a, 5) - near.depth(a, 1) + near.depth(a, 7) - near.depth(a, 3);
        assertThat(area).isCloseTo(25 * heights, within(1e-8));
      }
    }
  }

  @Test
  void multipliersActOnTheirOwnSideAcrossFaultsAndCompound() {
    CornerPoints points = blocks(new Dimensions(2, 1, 2), 10, 2000, 2004);
    Grid plain = builder(points).build();
    Grid scaled =
        builder(points)
            .multiply(Face.X_PLUS, new double[] {1, 9, 2, 9})
            .multiply(Face.X_PLUS, new double[] {1, 9, 3, 9})
            .multiply(Face.X_MINUS, new double[] {9, 0.25, 9, 1})
            .multiply(Face.Z_MINUS, new double[] {9, 9, 0, 1})
            .build();
    assertThat(transmissibility(scaled, 2, 1) / transmissibility(plain, 2, 1))
        .isCloseTo(1.5, within(1e-12));
    assertThat(transmissibility(scaled, 1, 3)).isEqualTo(transmissibility(plain, 1, 3));
    assertThat(scaled.connections().count()).isEqualTo(plain.connections().count() - 1);
  }

  @ParameterizedTest
  @CsvSource({"4,3,2, 12,4,1", "2,4,3, 1,8,2", "3,3,3, 9,1,3", "3,2,3, 3,6,1"})
  void numbersTheShortestAxisFastest(int nx, int ny, int nz, int fast, int middle, int slow) {
    int[] lengths = IntStream.of(nx, ny, nz).sorted().toArray();
    Grid grid = builder(level(nx, ny, nz)).build();
    assertThat(grid.naturalIndex()[1]).isEqualTo(fast);
    assertThat(grid.naturalIndex()[lengths[0]]).isEqualTo(middle);
    assertThat(grid.naturalIndex()[lengths[0] * lengths[1]]).isEqualTo(slow);
    Connections connections = grid.connections();
    int[] first = connections.first();
    int[] second = connections.second();
    assertThat(connections.count()).isEqualTo(3 * nx * ny * nz - nx * ny - ny * nz - nx * nz);
    assertThat(IntStream.range(0, first.length)).allMatch(n -> first[n] < second[n]);
    assertThat(IntStream.range(0, first.length).map(n -> 100 * first[n] + second[n]).toArray())
        .isSorted();
  }

  @Test
  void cellsWithoutPoresAreInactiveAndSeal() {
    Dimensions dimensions = new Dimensions(1, 1, 5);
    double[] width = filled(5, 10);
    CornerPoints points =
        BlockGeometry.toCornerPoints(dimensions, width, width, new double[] {1, 0, 1, 1, 1}, width);
    boolean[] active = {true, true, true, true, false};
    Grid grid = new GridBuilder(points, rock(1, 1, 1, 0, 1), active).build();
    assertThat(grid.activeIndex()).containsExactly(0, -1, 1, -1, -1);
    assertThat(grid.connections().count()).isZero();
    assertThatThrownBy(new GridBuilder(points, rock(0, 1, 0, 0, 1), active)::build)
        .hasMessageContaining("no active cell");
  }

  @Test
  void aGapBetweenLayersSealsAndAnOverlapIsTakenFromTheLowerCell() {
    CornerPoints points = TestGrids.withCorners(level(1, 1, 2));
    Arrays.fill(points.depths(), 8, 12, 2012);
    assertThat(builder(points).build().connections().count()).isZero();
    Arrays.fill(points.depths(), 8, 12, 2008);
    Grid grid = builder(points).build();
    assertThat(grid.depth()).containsExactly(2005, 2015);
    assertThat(transmissibility(grid, 0, 1)).isCloseTo(METRIC * 5000, within(1e-9));
  }
}
