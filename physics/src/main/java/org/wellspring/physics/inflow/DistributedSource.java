package org.wellspring.physics.inflow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.linear.RealMatrix;
import org.wellspring.physics.geometry.CornerPoints;
import org.wellspring.physics.geometry.RockArrays;
import org.wellspring.physics.grid.Grid;
import org.wellspring.physics.mesh.CellLocator;
import org.wellspring.physics.mesh.Point;
import org.wellspring.physics.well.Completion;
import org.wellspring.physics.well.Perforation;
import org.wellspring.physics.well.Well;
import org.wellspring.physics.well.WellSetting;

/**
 * Spreads the inflow of each piece of a well over the cells of its kernel. All of them answer to
 * the pressure of the cell that holds the piece. Every completion must have a perforation with a
 * multiplier.
 *
 * <p>A kernel's radius is that of the circle with the area of its cross-section, in m.
 */
public final class DistributedSource {
  private final RockArrays rock;
  private final Grid grid;
  private final Footprint footprint;
  private final Seals seals;

  /**
   * A well with spread completions.
   *
   * @param cut the share of its kernels, by length, that lay behind seals or outside the grid
   */
  public record Spread(Well well, double cut) {}

  /** The shares of a kernel that the cells take, adding up to 1, and what was cut off before. */
  private record Cover(SortedMap<Integer, Double> shares, double cut) {}

  /** What a cover depends on: neither skin nor multiplier. */
  private record Place(int cell, Point from, Point to, double radius) {}

  public DistributedSource(CornerPoints points, RockArrays rock, Grid grid, CellLocator locator) {
    this.rock = rock;
    this.grid = grid;
    footprint = new Footprint(locator, grid);
    seals = new Seals(points, grid);
  }

  /** Each completion that a well ever has. */
  public static List<Completion> completionsOf(Well well) {
    return well.settings().stream()
        .flatMap(setting -> setting.completions().stream())
        .distinct()
        .toList();
  }

  /**
   * The median width of a well's cells across it, as the radius of the kernel that reaches as far.
   */
  public double cellWidth(Well well) {
    double[] widths = completionsOf(well).stream().mapToDouble(this::cellWidth).sorted().toArray();
    return widths[widths.length / 2];
  }

  private double cellWidth(Completion piece) {
    return seals.frame(piece.sensed()).edges().stream()
        .mapToDouble(kernel(piece)::reach)
        .max()
        .orElseThrow();
  }

  /**
   * Whether a kernel is wider than the bore, and leaves a positive resistance with and without
   * skin.
   */
  public boolean admits(Completion piece, double radius) {
    Kernel kernel = kernel(piece);
    return radius > shape(piece).radius()
        && kernel.axisResistance(kernel.outerOf(radius)) + Math.min(0, skin(piece, kernel)) > 0;
  }

  /** The radius above which a piece {@link #admits} every kernel. */
  public double leastRadius(Completion piece) {
    double low = shape(piece).radius();
    double high = 2 * low;
    while (Double.isFinite(high) && !admits(piece, high)) {
      high *= 2;
    }
    while (high - low > 1e-4 * high) {
      double middle = 0.5 * (low + high);
      if (admits(piece, middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }

  /** The well with kernels of a radius that each of its pieces {@link #admits}. */
  public Spread spread(Well well, double radius) {
    Map<Place, Cover> covers = new LinkedHashMap<>();
    Map<List<Completion>, List<Completion>> layouts = new HashMap<>();
    List<WellSetting> settings = new ArrayList<>();
    for (WellSetting setting : well.settings()) {
      settings.add(
          setting.with(
              layouts.computeIfAbsent(
                  setting.completions(), pieces -> spread(pieces, radius, covers))));
    }
    double length = 0;
    double cut = 0;
    for (Map.Entry<Place, Cover> entry : covers.entrySet()) {
      double own = entry.getKey().from().distanceTo(entry.getKey().to());
      length += own;
      cut += own * entry.getValue().cut();
    }
    return new Spread(new Well(well.name(), List.copyOf(settings)), cut / length);
  }

  private List<Completion> spread(
      List<Completion> pieces, double radius, Map<Place, Cover> covers) {
    List<Completion> parts = new ArrayList<>();
    for (Completion piece : pieces) {
      Perforation shape = shape(piece);
      Kernel kernel = kernel(piece);
      double outer = kernel.outerOf(radius);
      Cover cover =
          covers.computeIfAbsent(
              new Place(piece.sensed(), shape.from(), shape.to(), shape.radius()),
              any -> cover(piece, kernel, outer));
      double index =
          2
              * Math.PI
              * kernel.permeability()
              * shape.length()
              / (kernel.axisResistance(outer) + skin(piece, kernel));
      // The piece's own cell leads, since its fluid stands for the well's.
      parts.add(
          piece.spread(piece.sensed(), cover.shares().getOrDefault(piece.sensed(), 0.0) * index));
      cover
          .shares()
          .forEach(
              (cell, share) -> {
                if (cell != piece.sensed()) {
                  parts.add(piece.spread(cell, share * index));
                }
              });
    }
    return List.copyOf(parts);
  }

  private Cover cover(Completion piece, Kernel kernel, double outer) {
    SortedMap<Integer, Double> shares = footprint.of(shape(piece), kernel, outer);
    Set<Integer> open = seals.openTo(piece.sensed(), permeability(piece), shares.keySet());
    shares.keySet().retainAll(open);
    double kept = shares.values().stream().mapToDouble(Double::doubleValue).sum();
    shares.replaceAll((cell, share) -> share / kept);
    if (shares.isEmpty()) {
      shares.put(piece.sensed(), 1.0);
    }
    return new Cover(shares, 1 - kept);
  }

  /**
   * How the true pressure at a point of an active cell follows from a well's, if its kernel holds
   * the point.
   */
  public Optional<NearWell> near(Well well, Well spread, double radius, Point point, int cell) {
    Map<Perforation, Double> shares = new HashMap<>();
    for (Completion piece : completionsOf(well)) {
      Perforation shape = shape(piece);
      Kernel kernel = kernel(piece);
      double outer = kernel.outerOf(radius);
      Vector3D offset = between(shape.from(), point);
      boolean beside = Math.abs(kernel.along(offset) / shape.length() - 0.5) <= 0.5 + 1e-9;
      if (beside
          && kernel.modulus(offset) < outer
          && cover(piece, kernel, outer).shares().containsKey(cell)) {
        double axis = kernel.axisResistance(outer);
        double resistance = kernel.resistance(offset);
        // A negative skin is a wider bore.
        shares.put(
            shape,
            resistance < 0 ? 1 : Math.min(1, (axis - resistance) / (axis + skin(piece, kernel))));
      }
    }
    return shares.isEmpty()
        ? Optional.empty()
        : Optional.of(new NearWell(spread, point.depth(), Map.copyOf(shares)));
  }

  /**
   * A piece's skin, and the resistance that its multiplier adds to Peaceman's factor. Multiplying
   * the kernel's own index would make the rate depend on the kernel's radius.
   */
  private static double skin(Completion piece, Kernel kernel) {
    Perforation shape = shape(piece);
    double added = (1 - shape.multiplier().orElseThrow()) / piece.index();
    return shape.skin() + 2 * Math.PI * kernel.permeability() * shape.length() * added;
  }

  private Kernel kernel(Completion piece) {
    Perforation shape = shape(piece);
    return new Kernel(permeability(piece), between(shape.from(), shape.to()), shape.radius());
  }

  private RealMatrix permeability(Completion piece) {
    return seals.frame(piece.sensed()).permeability(rock, grid.naturalIndex()[piece.sensed()]);
  }

  private static Perforation shape(Completion piece) {
    return Objects.requireNonNull(piece.perforation());
  }

  private static Vector3D between(Point from, Point to) {
    return new Vector3D(to.x() - from.x(), to.y() - from.y(), to.depth() - from.depth());
  }
}
