package org.wellspring.yaml.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wellspring.physics.geometry.CornerPoints;
import org.wellspring.physics.geometry.RockArrays;
import org.wellspring.physics.grid.Grid;
import org.wellspring.physics.mesh.Mesh;
import org.wellspring.physics.rock.Compaction;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;

/** The key {@code rock} laid on a mesh: the cells, and all that they are made of. */
record Formation(Mesh mesh, CornerPoints points, RockArrays rock, Grid grid) {
  private static final Property POROSITY = new Property(Types.fraction());
  private static final Property COMPRESSIBILITY = new Property(FluidSection.COMPRESSIBILITY);

  static Key key() {
    List<Key> keys = new ArrayList<>();
    keys.add(Key.required("porosity", POROSITY.type(), "a cell with none is inactive"));
    keys.addAll(Permeability.keys());
    keys.add(
        Key.optional("compressibility", COMPRESSIBILITY.type(), "that of the pore volume")
            .orElse("0 1/bar"));
    keys.add(FluidSection.referenceKey());
    return Key.required("rock", Types.block(keys), "porosity and permeability");
  }

  /** The formation, or null if a problem has been reported. */
  static @Nullable Formation read(Value rock, Mesh mesh, Findings findings) {
    double[] porosity = findings.attempt(() -> porosity(rock.get("porosity"), mesh));
    Permeability tensor = findings.attempt(() -> Permeability.read(rock, mesh, findings));
    if (porosity == null || tensor == null) {
      return null;
    }
    double[] netToGross = new double[porosity.length];
    Arrays.fill(netToGross, 1);
    List<double[]> along = tensor.diagonal();
    RockArrays arrays =
        new RockArrays(
            porosity, netToGross, along.get(0), along.get(1), along.get(2), tensor.cross());
    CornerPoints points = mesh.points();
    try {
      return new Formation(mesh, points, arrays, mesh.grid(points, arrays));
    } catch (IllegalArgumentException e) {
      findings.problems().add(rock.error("no cell has pore volume", "Check the grid's size"));
      return null;
    }
  }

  private static double[] porosity(Value value, Mesh mesh) {
    double[] porosity = POROSITY.read(value, mesh);
    if (Arrays.stream(porosity).allMatch(share -> share == 0)) {
      throw new Refusal(value, "no cell has pores", "Give a porosity above 0");
    }
    return porosity;
  }

  Compaction compaction(Value block, double initialPressure) {
    Value given = block.get("compressibility");
    double[] values =
        given.isNumber()
            ? new double[] {given.number()}
            : Property.ofActive(COMPRESSIBILITY.read(given, mesh), grid);
    double[] references = new double[values.length];
    Arrays.fill(references, FluidSection.reference(block, initialPressure));
    int[] regions = new int[grid.cellCount()];
    Arrays.setAll(regions, cell -> given.isNumber() ? 0 : cell);
    return new Compaction(references, values, regions);
  }

  /** The number of a cell among the active ones, or -1. */
  int active(int natural) {
    return grid.activeIndex()[natural];
  }
}
