package org.wellspring.yaml.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wellspring.deck.keyword.Range;
import org.wellspring.physics.geometry.RockArrays;
import org.wellspring.physics.mesh.Mesh;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;

/**
 * One continuum laid on a mesh: the rock, or its fractures.
 *
 * @param block the key {@code rock} or {@code fractures}
 * @param offset from the number of a cell in the mesh to its natural index in the grid
 */
record Medium(Value block, RockArrays rock, int offset) {
  static final Property COMPRESSIBILITY = new Property(FluidSection.COMPRESSIBILITY);
  static final Property NUMBERING = new Property(GridSection.COUNT);
  private static final Property POROSITY = new Property(Types.fraction());

  static List<Key> keys() {
    List<Key> keys = new ArrayList<>();
    keys.add(Key.required("porosity", POROSITY.type(), "a cell with none is inactive"));
    keys.addAll(Permeability.keys());
    keys.add(
        Key.optional("compressibility", COMPRESSIBILITY.type(), "that of the pore volume")
            .orElse("0 1/bar"));
    keys.add(FluidSection.referenceKey());
    keys.add(
        Key.optional("curve-set", NUMBERING.type(), "which of the listed curves a cell has")
            .orElse("1"));
    keys.add(
        Key.optional("region", NUMBERING.type(), "for the summary's vectors by region")
            .orElse("1"));
    return keys;
  }

  /** The medium, or null if a problem has been reported. */
  static @Nullable Medium read(
      Value block, Mesh mesh, int offset, boolean twoPoint, Findings findings) {
    double[] porosity = findings.attempt(() -> porosity(block.get("porosity"), mesh));
    Permeability tensor =
        findings.attempt(() -> Permeability.read(block, mesh, twoPoint, findings));
    if (porosity == null || tensor == null) {
      return null;
    }
    double[] netToGross = new double[porosity.length];
    Arrays.fill(netToGross, 1);
    List<double[]> along = tensor.diagonal();
    return new Medium(
        block,
        new RockArrays(
            porosity, netToGross, along.get(0), along.get(1), along.get(2), tensor.cross()),
        offset);
  }

  private static double[] porosity(Value value, Mesh mesh) {
    double[] porosity = POROSITY.read(value, mesh);
    if (Arrays.stream(porosity).allMatch(share -> share == 0)) {
      throw new Refusal(value, "no cell has pores", "Give a porosity above 0");
    }
    return porosity;
  }

  /** The numbers that a key gives the mesh's cells, less one. */
  double[] indices(String key, Mesh mesh, int most, String remedy) {
    double[] numbers = NUMBERING.read(block.get(key), mesh);
    for (int cell = 0; cell < numbers.length; cell++) {
      if (numbers[cell] != Math.rint(numbers[cell]) || numbers[cell] > most) {
        throw new Refusal(
            block.get(key),
            "cell "
                + mesh.dimensions().label(cell)
                + " has "
                + Range.show(numbers[cell])
                + ", not a whole number from 1 to "
                + most,
            remedy);
      }
      numbers[cell]--;
    }
    return numbers;
  }

  /** The arrays of this medium, followed by those of another. */
  RockArrays followedBy(Medium other) {
    RockArrays next = other.rock;
    List<double[]> cross =
        rock.crossTerms().isEmpty() && next.crossTerms().isEmpty()
            ? List.of()
            : IntStream.range(0, 3)
                .mapToObj(at -> join(crossTerm(at), other.crossTerm(at)))
                .toList();
    return new RockArrays(
        join(rock.porosity(), next.porosity()),
        join(rock.netToGross(), next.netToGross()),
        join(rock.permX(), next.permX()),
        join(rock.permY(), next.permY()),
        join(rock.permZ(), next.permZ()),
        cross);
  }

  private double[] crossTerm(int at) {
    return rock.crossTerms().isEmpty()
        ? new double[rock.porosity().length]
        : rock.crossTerms().get(at);
  }

  private static double[] join(double[] first, double[] second) {
    return DoubleStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
  }
}
