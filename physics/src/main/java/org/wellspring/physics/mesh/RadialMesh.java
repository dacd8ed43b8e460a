package org.wellspring.physics.mesh;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.wellspring.physics.geometry.Axis;
import org.wellspring.physics.geometry.CornerPoints;
import org.wellspring.physics.geometry.Face;
import org.wellspring.physics.geometry.Fractures;
import org.wellspring.physics.geometry.GridBuilder;
import org.wellspring.physics.geometry.RockArrays;
import org.wellspring.physics.grid.Connections;
import org.wellspring.physics.grid.Dimensions;
import org.wellspring.physics.grid.Grid;
import org.wellspring.physics.grid.MatrixBlocks;

/**
 * Whole rings about the vertical through x = y = 0; i counts them outwards. A ring's pressure is
 * that at the geometric mean of its radii, and steady radial flow is exact on any spacing.
 */
public record RadialMesh(Spacing rings, Spacing layers) implements Mesh {
  /** Half the angle of the wedge that stands for the rings in pictures. */
  private static final double HALF_WEDGE = Math.PI / 12;

  @Override
  public Dimensions dimensions() {
    return new Dimensions(rings.cells(), 1, layers.cells());
  }

  /** A wedge about the x axis, in which x is the radius. It is for drawing, not for measuring. */
  @Override
  public CornerPoints points() {
    Spacing across = new Spacing(new double[] {0, 1});
    CornerPoints strip = new CartesianMesh(rings, across, layers).points();
    double[] pillars = strip.pillars();
    int row = rings.edges().length;
    for (int end = 0; end < 4 * row; end++) {
      double radius = rings.edges()[end / 2 % row];
      pillars[3 * end] = radius;
      pillars[3 * end + 1] = (end < 2 * row ? -radius : radius) * StrictMath.tan(HALF_WEDGE);
    }
    return strip;
  }

  /** Whether some corner points are such a wedge. */
  public static boolean drew(CornerPoints points) {
    double[] pillars = points.pillars();
    double slope = StrictMath.tan(HALF_WEDGE);
    return points.dimensions().ny() == 1
        && IntStream.range(0, pillars.length / 3)
            .allMatch(end -> Math.abs(pillars[3 * end + 1]) == pillars[3 * end] * slope);
  }

  @Override
  public Grid grid(CornerPoints points, RockArrays rock, Fractures fractures) {
    Dimensions size = points.dimensions();
    double[] pores = new double[size.size()];
    double[] depth = new double[size.size()];
    Arrays.setAll(pores, cell -> rock.porosity()[cell] * area(cell, Face.Z_PLUS) * height(cell));
    Arrays.setAll(depth, cell -> layers.middle(layer(cell)));
    // The wedge has the rings' neighbours, but not their transmissibilities or volumes.
    Grid grid = new GridBuilder(points, rock, pores, depth).fractured(fractures).build();
    Connections connections = grid.connections();
    Arrays.setAll(
        connections.transmissibility(),
        at ->
            between(
                grid.naturalIndex()[connections.first()[at]],
                grid.naturalIndex()[connections.second()[at]],
                rock));
    MatrixBlocks blocks = grid.blocks();
    for (int pair = 0; pair < blocks.count(); pair++) {
      int cell = grid.naturalIndex()[blocks.matrix()[pair]];
      blocks.volume()[pair] = area(cell, Face.Z_PLUS) * height(cell);
      connections.transmissibility()[blocks.connection()[pair]] = 0;
    }
    return grid;
  }

  private double between(int one, int other, RockArrays rock) {
    Axis axis = dimensions().k(one) == dimensions().k(other) ? Axis.X : Axis.Z;
    return 1
        / (1 / halfTransmissibility(Math.min(one, other), Face.plus(axis), rock)
            + 1 / halfTransmissibility(Math.max(one, other), Face.minus(axis), rock));
  }

  @Override
  public double[] centres(Axis axis) {
    return switch (axis) {
      case X -> IntStream.range(0, rings.cells()).mapToDouble(this::centre).toArray();
      case Y -> new double[1];
      case Z -> layers.middles();
    };
  }

  private double centre(int ring) {
    return Math.sqrt(rings.edges()[ring] * rings.edges()[ring + 1]);
  }

  private double height(int cell) {
    return layers.width(layer(cell));
  }

  /** A fracture cell lies in the layer of its matrix. */
  private int layer(int cell) {
    return dimensions().k(cell) % layers.cells();
  }

  /** A point within the innermost radius counts to the first ring. */
  @Override
  public int locate(Point point) {
    int ring = rings.locate(Math.max(Math.hypot(point.x(), point.y()), rings.first()));
    int k = layers.locate(point.depth());
    return ring < 0 || k < 0 ? -1 : dimensions().index(ring, 0, k);
  }

  @Override
  public double area(int cell, Face side) {
    double inner = rings.edges()[dimensions().i(cell)];
    double outer = rings.edges()[dimensions().i(cell) + 1];
    return switch (side) {
      case X_MINUS -> 2 * Math.PI * inner * height(cell);
      case X_PLUS -> 2 * Math.PI * outer * height(cell);
      case Y_MINUS, Y_PLUS -> 0;
      case Z_MINUS, Z_PLUS -> Math.PI * (outer - inner) * (outer + inner);
    };
  }

  @Override
  public double halfTransmissibility(int cell, Face side, RockArrays rock) {
    if (side.axis() == Axis.X) {
      int ring = dimensions().i(cell);
      return conductivity(cell, rock) / Math.log(centre(ring) / rings.edges()[ring]);
    }
    return 2 * rock.permZ()[cell] * area(cell, side) / height(cell);
  }

  private double conductivity(int cell, RockArrays rock) {
    return 2 * Math.PI * rock.permX()[cell] * height(cell);
  }

  /**
   * 2 pi k h / (ln(r/rw) + skin) for a well on the axis and a cell of the first ring, in m3.
   *
   * @throws IllegalArgumentException if the denominator is not positive
   */
  public double connectionFactor(int cell, RockArrays rock, double diameter, double skin) {
    double resistance = Math.log(2 * centre(0) / diameter) + skin;
    if (!(resistance > 0)) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "ln(r/rw) + skin must be positive, but the first ring's centre is at r = %.3g m, rw"
                  + " = %.3g m and the skin is %.3g",
              centre(0),
              diameter / 2,
              skin));
    }
    return conductivity(cell, rock) / resistance;
  }
}
