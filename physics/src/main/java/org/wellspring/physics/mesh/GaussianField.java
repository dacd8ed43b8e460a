package org.wellspring.physics.mesh;

import java.util.Arrays;
import java.util.Random;
import org.wellspring.physics.geometry.Axis;

/**
 * Random fields of mean zero and variance one. {@link Random} and {@link StrictMath} are specified
 * to the bit, so a seed gives the same field on every machine.
 */
public final class GaussianField {
  private static final int WAVES = 1000;

  private GaussianField() {}

  /** A value for each cell that is independent of the others. */
  public static double[] uncorrelated(Mesh mesh, long seed) {
    Random random = generator(seed);
    double[] field = new double[mesh.dimensions().size()];
    Arrays.setAll(field, cell -> random.nextGaussian());
    return field;
  }

  /**
   * The values at the cells' centres of a field with covariance exp(-h), where h is distance in
   * correlation lengths. It is a sum of waves drawn from that covariance's spectrum, so a finer
   * mesh samples the same field.
   *
   * @param lengths the correlation lengths along x, y and z, in m
   */
  public static double[] correlated(Mesh mesh, long seed, double[] lengths) {
    Random random = generator(seed);
    double[] x = mesh.centres(Axis.X);
    double[] y = mesh.centres(Axis.Y);
    double[] z = mesh.centres(Axis.Z);
    double[] field = new double[mesh.dimensions().size()];
    double amplitude = Math.sqrt(2.0 / WAVES);
    for (int count = 0; count < WAVES; count++) {
      // The spectrum is Cauchy's distribution: a normal vector over the size of a normal number.
      double divisor = Math.max(Math.abs(random.nextGaussian()), 1e-12);
      Wave alongX = Wave.at(x, random.nextGaussian() / (divisor * lengths[0]), 0);
      Wave alongY = Wave.at(y, random.nextGaussian() / (divisor * lengths[1]), 0);
      double number = random.nextGaussian() / (divisor * lengths[2]);
      Wave alongZ = Wave.at(z, number, 2 * Math.PI * random.nextDouble());
      for (int k = 0, cell = 0; k < z.length; k++) {
        for (int j = 0; j < y.length; j++) {
          double cos = amplitude * (alongY.cos[j] * alongZ.cos[k] - alongY.sin[j] * alongZ.sin[k]);
          double sin = amplitude * (alongY.sin[j] * alongZ.cos[k] + alongY.cos[j] * alongZ.sin[k]);
          for (int i = 0; i < x.length; i++) {
            field[cell++] += alongX.cos[i] * cos - alongX.sin[i] * sin;
          }
        }
      }
    }
    return field;
  }

  /** Scrambles the seed, because {@link Random} starts alike from seeds that are close. */
  private static Random generator(long seed) {
    long spread = (seed + 1) * 0x9E3779B97F4A7C15L;
    return new Random(spread ^ (spread >>> 29));
  }

  private record Wave(double[] cos, double[] sin) {
    static Wave at(double[] places, double number, double phase) {
      return new Wave(
          Arrays.stream(places).map(place -> StrictMath.cos(number * place + phase)).toArray(),
          Arrays.stream(places).map(place -> StrictMath.sin(number * place + phase)).toArray());
    }
  }
}
