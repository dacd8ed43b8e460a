package org.wellspring.yaml.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wellspring.physics.geometry.CornerPoints;
import org.wellspring.physics.geometry.Fractures;
import org.wellspring.physics.geometry.RockArrays;
import org.wellspring.physics.grid.Continua;
import org.wellspring.physics.grid.Grid;
import org.wellspring.physics.mesh.Mesh;
import org.wellspring.physics.rock.Compaction;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;

/**
 * The keys {@code rock} and {@code fractures} laid on a mesh: the cells, and all that they are made
 * of.
 *
 * @param media the rock, and then its fractures if it has any
 */
record Formation(Mesh mesh, List<Medium> media, CornerPoints points, RockArrays rock, Grid grid) {
  static Key key() {
    return Key.required(
        "rock",
        Types.block(Medium.keys()),
        "porosity and permeability; with fractures, those of the matrix");
  }

  /** The formation, or null if a problem has been reported. */
  static @Nullable Formation read(Value root, Mesh mesh, Findings findings) {
    boolean twoPoint = PressureBlock.isTwoPoint(root);
    Medium matrix =
        Findings.isSound(root, "rock")
            ? Medium.read(root.get("rock"), mesh, 0, twoPoint, findings)
            : null;
    if (!root.has(FractureSection.KEY)) {
      return matrix == null
          ? null
          : findings.attempt(() -> of(mesh, List.of(matrix), Fractures.NONE));
    }
    Value block = root.get(FractureSection.KEY);
    Medium fractures =
        block.isSound()
            ? Medium.read(block, mesh, mesh.dimensions().size(), twoPoint, findings)
            : null;
    if (matrix == null || fractures == null) {
      return null;
    }
    Formation formation =
        findings.attempt(
            () ->
                of(
                    mesh,
                    List.of(matrix, fractures),
                    FractureSection.read(root, mesh, matrix, fractures)));
    if (formation != null) {
      FractureSection.warnOfSealedBlocks(formation, findings);
    }
    return formation;
  }

  private static Formation of(Mesh mesh, List<Medium> media, Fractures fractures) {
    Medium first = media.get(0);
    boolean dual = media.size() > 1;
    CornerPoints points = dual ? mesh.points().doubled() : mesh.points();
    RockArrays rock = dual ? first.followedBy(media.get(1)) : first.rock();
    try {
      return new Formation(mesh, media, points, rock, mesh.grid(points, rock, fractures));
    } catch (IllegalArgumentException e) {
      throw new Refusal(first.block(), "no cell has pore volume", "Check the grid's size");
    }
  }

  /** The media through which fluid reaches wells and boundaries. */
  List<Medium> conducting() {
    return grid.continua() == Continua.DUAL_POROSITY ? media.subList(1, 2) : media;
  }

  /** The value of each active cell, from the values that its medium has on the mesh. */
  double[] ofActive(Function<Medium, double[]> values) {
    List<double[]> byMedium = media.stream().map(values).toList();
    int places = mesh.dimensions().size();
    return Arrays.stream(grid.naturalIndex())
        .mapToDouble(cell -> byMedium.get(cell / places)[cell % places])
        .toArray();
  }

  /** The index in {@link #media} of an active cell's medium. */
  int mediumOf(int cell) {
    return grid.naturalIndex()[cell] / mesh.dimensions().size();
  }

  Compaction compaction(double initialPressure) {
    boolean uniform =
        media.stream().allMatch(medium -> medium.block().get("compressibility").isNumber());
    double[] values =
        uniform
            ? media.stream()
                .mapToDouble(medium -> medium.block().get("compressibility").number())
                .toArray()
            : ofActive(
                medium -> Medium.COMPRESSIBILITY.read(medium.block().get("compressibility"), mesh));
    double[] references = new double[values.length];
    Arrays.setAll(
        references,
        at ->
            FluidSection.reference(
                media.get(uniform ? at : mediumOf(at)).block(), initialPressure));
    int[] regions = new int[grid.cellCount()];
    Arrays.setAll(regions, cell -> uniform ? mediumOf(cell) : cell);
    return new Compaction(references, values, regions);
  }

  /** The region of each active cell in the summary, from 0. */
  int[] regions() {
    double[] regions =
        ofActive(
            medium ->
                medium.indices(
                    "region", mesh, grid.dimensions().size(), "Number the regions from 1"));
    return Arrays.stream(regions).mapToInt(region -> (int) region).toArray();
  }

  /** The number among the active cells of a medium's cell in the mesh, or -1. */
  int active(Medium medium, int cell) {
    return grid.activeIndex()[medium.offset() + cell];
  }
}
