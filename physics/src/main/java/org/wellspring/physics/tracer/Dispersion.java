package org.wellspring.physics.tracer;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.wellspring.participant.GridView;
import org.wellspring.physics.solute.FlowStep;
import org.wellspring.physics.solute.Solute;

/**
 * The dispersive flux through the connections of any grid. With n along the line between the two
 * centres, −n·D ∇c has a part that follows their difference, and a part askew that follows the
 * gradient across that line. A cell's flux density and gradient are the least-squares fits to the
 * values along its connections.
 */
final class Dispersion {
  /** A direction that a cell's connections span less than this is not fitted; a row gives 2. */
  private static final double UNSPANNED = 0.05;

  /** Of each connection, in sm3/s. */
  final double[] conductance;

  private final GridView grid;
  private final Solute solute;
  private final Detours detours;

  /** Zero between the fractures and the matrix of one place, where diffusion alone acts. */
  private final double[] distance;

  private final double[] direction;

  /** The pseudo-inverse of Σ n nᵀ, nine values for each cell. */
  private final double[] fit;

  /** Three values for each connection: times the gradient, they give the flux askew. */
  private final double[] askew;

  Dispersion(GridView grid, Solute solute) {
    this.grid = grid;
    this.solute = solute;
    detours = new Detours(grid);
    conductance = new double[grid.connections()];
    distance = new double[conductance.length];
    direction = new double[3 * conductance.length];
    askew = new double[direction.length];
    fit = new double[9 * grid.cells()];
    for (int link = 0; link < distance.length; link++) {
      if (grid.areaOverDistance()[link] > 0) {
        measure(link);
      }
    }
    for (int cell = 0; cell < grid.cells(); cell++) {
      invert(cell);
    }
  }

  private void measure(int link) {
    double[] centres = grid.boxes().centres();
    double[] line = new double[3];
    Arrays.setAll(
        line, a -> centres[3 * grid.second()[link] + a] - centres[3 * grid.first()[link] + a]);
    distance[link] = Math.sqrt(line[0] * line[0] + line[1] * line[1] + line[2] * line[2]);
    for (int at = 0; distance[link] > 0 && at < 9; at++) {
      direction[3 * link + at % 3] = line[at % 3] / distance[link];
      double product = line[at / 3] * line[at % 3] / (distance[link] * distance[link]);
      fit[9 * grid.first()[link] + at] += product;
      fit[9 * grid.second()[link] + at] += product;
    }
  }

  private void invert(int cell) {
    DMatrixRMaj sum = DMatrixRMaj.wrap(3, 3, Arrays.copyOfRange(fit, 9 * cell, 9 * cell + 9));
    Arrays.fill(fit, 9 * cell, 9 * cell + 9, 0);
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(3, true, true);
    eigen.decompose(sum);
    for (int mode = 0; mode < 3; mode++) {
      double value = eigen.getEigenvalue(mode).real;
      double[] vector = Objects.requireNonNull(eigen.getEigenVector(mode)).data;
      for (int at = 0; value > UNSPANNED && at < 9; at++) {
        fit[9 * cell + at] += vector[at / 3] * vector[at % 3] / value;
      }
    }
  }

  /** For each cell, the vector that best has the given parts along its connections. */
  private double[] fitted(IntToDoubleFunction along) {
    double[] sums = new double[3 * grid.cells()];
    for (int link = 0; link < distance.length; link++) {
      double part = distance[link] > 0 ? along.applyAsDouble(link) : 0;
      for (int a = 0; a < 3; a++) {
        sums[3 * grid.first()[link] + a] += part * direction[3 * link + a];
        sums[3 * grid.second()[link] + a] += part * direction[3 * link + a];
      }
    }
    double[] vectors = new double[sums.length];
    for (int at = 0; at < fit.length; at++) {
      vectors[at / 3] += fit[at] * sums[at / 9 * 3 + at % 3];
    }
    return vectors;
  }

  private double between(double[] vectors, int link, int axis) {
    return (vectors[3 * grid.first()[link] + axis] + vectors[3 * grid.second()[link] + axis]) / 2;
  }

  void update(FlowStep flow) {
    double[] flux = detours.throughFaces(flow.flux());
    IntToDoubleFunction density =
        link -> {
          double area = grid.areaOverDistance()[link] * distance[link];
          return area > 0 ? flux[link] / area : 0;
        };
    double[] densities = fitted(density);
    double[] across = new double[3];
    for (int link = 0; link < distance.length; link++) {
      double along = 0;
      for (int a = 0; a < 3; a++) {
        along += between(densities, link, a) * direction[3 * link + a];
      }
      double squared = 0;
      for (int a = 0; a < 3; a++) {
        across[a] = between(densities, link, a) - along * direction[3 * link + a];
        squared += across[a] * across[a];
      }
      double[] u = {density.applyAsDouble(link), distance[link] > 0 ? Math.sqrt(squared) : 0};
      double content = content(flow, link);
      double reach = content > 0 ? grid.areaOverDistance()[link] : 0;
      conductance[link] = reach * solute.dispersion(0, 0, u, content);
      double skew =
          u[1] > 0 ? reach * distance[link] * solute.dispersion(0, 1, u, content) / u[1] : 0;
      for (int a = 0; a < 3; a++) {
        askew[3 * link + a] = skew * across[a];
      }
    }
  }

  /** The carrier in a unit of volume: of two half cells in series, or of the matrix. */
  private double content(FlowStep flow, int link) {
    double one = flow.carrier(grid.first()[link], 0.5) / grid.bulkVolume()[grid.first()[link]];
    double other = flow.carrier(grid.second()[link], 0.5) / grid.bulkVolume()[grid.second()[link]];
    return distance[link] > 0 && one + other > 0
        ? 2 * one * other / (one + other)
        : Math.min(one, other);
  }

  /** Moves the mass that the flux askew carries in a time. An empty cell's value is NaN. */
  void moveAskew(double[] concentration, double[] mass, double dt) {
    int[] first = grid.first();
    int[] second = grid.second();
    double[] gradients =
        fitted(
            link -> {
              double rise = concentration[second[link]] - concentration[first[link]];
              return conductance[link] > 0 && !Double.isNaN(rise) ? rise / distance[link] : 0;
            });
    for (int link = 0; link < distance.length; link++) {
      double moved = 0;
      for (int a = 0; a < 3; a++) {
        moved -= dt * askew[3 * link + a] * between(gradients, link, a);
      }
      mass[first[link]] -= moved;
      mass[second[link]] += moved;
    }
  }
}
