package org.wellspring.physics.soil.galerkin;

import java.util.Arrays;
import java.util.Objects;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.wellspring.physics.polynomial.OrthonormalBasis;

/**
 * The largest residual over the test functions of one space whose mean of v² + L² |grad v|² + T²
 * v_t² is one, where L and T are the sizes of the domain and the run. Gradients are those of the
 * reference cell scaled to the cell's size, so one pair of eigenbases serves every cell. The result
 * is a water content.
 */
final class DualNorm {
  /** The eigenvalues and eigenvectors of the leading part of a basis's stiffness matrix. */
  private record Spectrum(double[] values, double[][] vectors) {
    static Spectrum of(OrthonormalBasis basis, int size) {
      DMatrixRMaj stiffness = CommonOps_DDRM.extract(basis.stiffness(), 0, size, 0, size);
      EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, true, true);
      eigen.decompose(stiffness);
      Spectrum spectrum = new Spectrum(new double[size], new double[size][]);
      for (int k = 0; k < size; k++) {
        spectrum.values[k] = Math.max(0, eigen.getEigenvalue(k).getReal());
        spectrum.vectors[k] = Objects.requireNonNull(eigen.getEigenVector(k)).getData();
      }
      return spectrum;
    }
  }

  private final Spectrum inSpace;
  private final Spectrum inTime;

  /** For so many of the first functions of each basis. */
  DualNorm(OrthonormalBasis space, int spaceModes, OrthonormalBasis time, int timeModes) {
    inSpace = Spectrum.of(space, spaceModes);
    inTime = Spectrum.of(time, timeModes);
  }

  /**
   * The norm of some residuals.
   *
   * @param residuals by Legendre polynomial in time, entry and test function
   * @param steps T over the size of the step
   */
  double of(Space space, double[][] residuals, double steps) {
    double length = Layout.length(space.soil);
    double[] rotated = new double[inSpace.values.length];
    double sum = 0;
    for (int entry = 0; entry < space.entries(); entry++) {
      Space.Cell cell = space.cells[entry / space.continua];
      double cells = length / cell.shape().size();
      double capacity = cell.volume() * cell.material().share(entry % space.continua);
      for (int k = 0; k < inTime.values.length; k++) {
        Arrays.fill(rotated, 0);
        for (int mode = 0; mode < inTime.values.length; mode++) {
          for (int i = 0; i < rotated.length; i++) {
            rotated[i] +=
                inTime.vectors[k][mode] * residuals[mode][entry * space.element.tests + i];
          }
        }
        for (int j = 0; j < rotated.length; j++) {
          double part = 0;
          for (int i = 0; i < rotated.length; i++) {
            part += inSpace.vectors[j][i] * rotated[i];
          }
          double gram = 1 + cells * cells * inSpace.values[j] + steps * steps * inTime.values[k];
          sum += part * part / (capacity * gram);
        }
      }
    }
    return Math.sqrt(sum / space.volume);
  }
}
