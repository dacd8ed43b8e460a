package org.wellspring.physics.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wellspring.physics.geometry.CellColumn;
import org.wellspring.physics.geometry.CellMeasures;
import org.wellspring.physics.geometry.CornerPoints;
import org.wellspring.physics.grid.Dimensions;
import org.wellspring.physics.mesh.Trajectory.Piece;

class CellLocatorTest {
  private static final Dimensions SIZE = new Dimensions(6, 5, 4);

  /**
   * Crooked, leaning pillars far from the origin; each column has its own throw, and layer 2
   * pinches out.
   */
  private static CornerPoints faulted(Random random, double lean) {
    double[] pillars = new double[6 * 7 * 6];
    for (int pillar = 0; pillar < 42; pillar++) {
      double x = 5e5 + 50 * (pillar % 7) + 15 * random.nextDouble();
      double y = 6e6 - 40 * Math.floorDiv(pillar, 7) + 15 * random.nextDouble();
      double[] ends = {
        x,
        y,
        1000,
        x + lean * (20 + 8 * random.nextDouble()),
        y + lean * 8 * random.nextDouble(),
        1100
      };
      System.arraycopy(ends, 0, pillars, 6 * pillar, 6);
    }
    int surface = 4 * 30;
    double[] depths = new double[8 * surface];
    for (int corner = 0; corner < surface; corner++) {
      double depth = 1000 + 10 * random.nextDouble();
      for (int k = 0; k < 4; k++) {
        depths[2 * k * surface + corner] = depth;
        depth += k == 1 ? Math.max(0, 20 * random.nextDouble() - 12) : 20 + 5 * random.nextDouble();
        depths[(2 * k + 1) * surface + corner] = depth;
      }
    }
    return new CornerPoints(SIZE, pillars, depths);
  }

  @Test
  void findsTheCellThatAPointWasMadeIn() {
    Random random = new Random(1);
    CornerPoints points = faulted(random, 1);
    CellLocator locator = new CellLocator(points);
    CellColumn column = new CellColumn(points);
    for (int trial = 0; trial < 5000; trial++) {
      int cell = random.nextInt(SIZE.size());
      int k = SIZE.k(cell);
      column.load(SIZE.i(cell), SIZE.j(cell));
      double u = random.nextDouble();
      double v = random.nextDouble();
      double w = random.nextDouble();
      double[] weights = {(1 - u) * (1 - v), u * (1 - v), (1 - u) * v, u * v};
      double top = IntStream.range(0, 4).mapToDouble(c -> weights[c] * column.depth(k, c)).sum();
      double bottom =
          IntStream.range(0, 4).mapToDouble(c -> weights[c] * column.depth(k, 4 + c)).sum();
      double depth = top + w * (bottom - top);
      double x = IntStream.range(0, 4).mapToDouble(c -> weights[c] * column.x(c, depth)).sum();
      double y = IntStream.range(0, 4).mapToDouble(c -> weights[c] * column.y(c, depth)).sum();
      if (bottom - top > 1e-3) {
        assertThat(locator.locate(x, y, depth)).isEqualTo(cell);
      }
    }
    assertThat(locator.locate(5e5 + 100, 6e6 - 100, 999)).isEqualTo(-1);
    assertThat(locator.locate(0, 0, 1030)).isEqualTo(-1);
  }

  @Test
  void piecesLieInTheirCellsAndAddUpToThePath() {
    Random random = new Random(2);
    CellLocator locator = new CellLocator(faulted(random, 1));
    for (int trial = 0; trial < 50; trial++) {
      List<Point> points =
          Stream.generate(
                  () ->
                      new Point(
                          5e5 + 40 + 250 * random.nextDouble(),
                          6e6 - 175 * random.nextDouble(),
                          1011 + 48 * random.nextDouble()))
              .limit(3)
              .toList();
      Trajectory path = Trajectory.through(points, 700);
      List<Piece> pieces = path.cut(locator);
      assertThat(pieces.stream().mapToDouble(piece -> piece.from().distanceTo(piece.to())).sum())
          .isCloseTo(path.end() - 700, within(1e-6));
      for (Piece piece : pieces) {
        assertThat(piece.cell()).isNotNegative();
        for (double share : new double[] {0.01, 0.3, 0.7, 0.99}) {
          assertThat(locator.locate(piece.from().towards(piece.to(), share)))
              .isEqualTo(piece.cell());
        }
      }
    }
  }

  @Test
  void verticalLinesMeasureTheVolumeOfEachCell() {
    CornerPoints points = faulted(new Random(3), 0);
    CellLocator locator = new CellLocator(points);
    double[] volumes = new double[SIZE.size()];
    for (int x = 0; x < 320; x += 4) {
      for (int y = -200; y < 16; y += 3) {
        for (Piece piece :
            Trajectory.through(
                    List.of(new Point(5e5 + x, 6e6 + y, 990), new Point(5e5 + x, 6e6 + y, 1100)), 0)
                .cut(locator)) {
          if (piece.cell() >= 0) {
            volumes[piece.cell()] += 12 * (piece.end() - piece.start());
          }
        }
      }
    }
    double[] exact = CellMeasures.of(points).volume();
    for (int cell = 0; cell < exact.length; cell++) {
      // A cell holds up to 60,000 m3, and one line stands for 300.
      assertThat(volumes[cell]).isCloseTo(Math.abs(exact[cell]), within(2500.0));
    }
  }
}
