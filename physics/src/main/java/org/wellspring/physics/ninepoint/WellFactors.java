package org.wellspring.physics.ninepoint;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wellspring.physics.geometry.CornerPoints;
import org.wellspring.physics.geometry.RockArrays;
import org.wellspring.physics.grid.Dimensions;
import org.wellspring.physics.grid.Grid;
import org.wellspring.physics.grid.Picks;
import org.wellspring.physics.well.Completion;
import org.wellspring.physics.well.Perforation;
import org.wellspring.physics.well.Well;
import org.wellspring.physics.well.WellSetting;

/**
 * Fits Peaceman's connection factors to a nine-point stencil. With diagonals of conductance d, the
 * cell of a well across the layers has the pressure of a smaller radius:
 *
 * <pre>r0 = five-point r0 x sqrt(1 - 4 d / (Tx + Ty)).</pre>
 *
 * A well along a layer sees no change.
 */
public final class WellFactors {
  /** The share of its resistance that a bore keeps if it is about as wide as that radius. */
  private static final double LEAST_RESISTANCE = 0.1;

  private final Grid grid;
  private final RockArrays rock;
  private final Blocks blocks;
  private final Map<Integer, Double> shrinkages = new HashMap<>();

  /** For a two-point grid, and the shapes and the rock that it was built from. */
  public WellFactors(Grid grid, CornerPoints points, RockArrays rock, NinePoint scheme) {
    this.grid = grid;
    this.rock = rock;
    blocks = new Blocks(grid, points, rock, scheme);
  }

  /** Factors that the user gave stay, and so do those of a distributed source. */
  public Well fitted(Well well) {
    return new Well(well.name(), well.settings().stream().map(this::fitted).toList());
  }

  private WellSetting fitted(WellSetting setting) {
    List<Completion> open = setting.completions();
    return open.stream().anyMatch(piece -> piece.sensed() != piece.cell())
        ? setting
        : setting.with(open.stream().map(this::fitted).toList());
  }

  private Completion fitted(Completion piece) {
    Perforation shape = piece.perforation();
    if (shape == null || shape.multiplier().isEmpty()) {
      return piece;
    }
    int natural = grid.naturalIndex()[piece.cell()];
    double permeability =
        Math.sqrt(rock.permX()[natural] * rock.permY()[natural]) * rock.netToGross()[natural];
    double kh = shape.multiplier().getAsDouble() * permeability * shape.length();
    if (!(kh > 0)) {
      return piece;
    }
    double upright = (shape.to().depth() - shape.from().depth()) / shape.length();
    double shrinkage = shrinkages.computeIfAbsent(natural, this::shrinkage);
    // 1 / index = (ln(r0 / rw) + skin) / (2 pi Kh)
    double left = 1 - upright * upright * shrinkage * piece.index() / (2 * Math.PI * kh);
    return piece.scaled(1 / Math.max(left, LEAST_RESISTANCE));
  }

  /** ln(five-point r0 / r0), from the mean over the four blocks around a cell. */
  private double shrinkage(int natural) {
    Dimensions box = grid.dimensions();
    double share = 0;
    for (int corner = 0; corner < 4; corner++) {
      share +=
          blocks
              .at(box.i(natural) - corner % 2, box.j(natural) - corner / 2, box.k(natural))
              .map(this::diagonalShare)
              .orElse(0.0);
    }
    return -0.5 * StrictMath.log1p(-share / 4);
  }

  /** 4 d / (Tx + Ty) */
  private double diagonalShare(Block block) {
    double[] faces = Picks.of(grid.connections().transmissibility(), 1, block.faces());
    return 8 * block.diagonal() / Arrays.stream(faces).sum();
  }
}
