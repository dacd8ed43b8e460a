package org.wellspring.physics.soil.galerkin;

import org.jspecify.annotations.Nullable;
import org.wellspring.physics.simplex.Face;

/**
 * The integrals over inner faces: f [v] - θ {K grad v}.n [H], with the flux f = -{K grad H}.n + C
 * p² {K} [H] / h.
 */
final class FaceTerms {
  private final Space space;
  private final Element element;
  private final Trace[] sides;
  private final double penalty;
  private final int theta;

  FaceTerms(Space space, Conductivities limiter, GalerkinMethod method) {
    this.space = space;
    element = space.element;
    sides = new Trace[] {new Trace(space, limiter), new Trace(space, limiter)};
    penalty = method.penalty() * method.spaceDegree() * method.spaceDegree();
    theta = method.form().theta;
  }

  void add(Space.Passage passage, double[] heads, Terms terms, @Nullable SlabMatrix matrix) {
    Face face = passage.face();
    int points = passage.weights().length;
    for (int at = 0; at < points; at++) {
      int mirrored = face.reversed() ? points - 1 - at : at;
      sides[0].moveTo(face.cell(), face.side(), at, passage.normal());
      sides[1].moveTo(face.neighbour(), face.neighbourSide(), mirrored, passage.normal());
      for (int continuum = 0; continuum < space.continua; continuum++) {
        sides[0].read(heads, continuum, passage.elevations()[at]);
        sides[1].read(heads, continuum, passage.elevations()[at]);
        addFlux(continuum, passage.weights()[at], penalty / passage.height(), terms);
        if (matrix != null) {
          linearise(continuum, passage.weights()[at], penalty / passage.height(), matrix);
        }
      }
    }
  }

  private void addFlux(int continuum, double weight, double stiffness, Terms terms) {
    double jump = sides[0].head - sides[1].head;
    double flux = 0;
    for (Trace side : sides) {
      flux += side.conductivity * (stiffness * jump - side.headSlope) / 2;
    }
    for (int s = 0; s < 2; s++) {
      Trace side = sides[s];
      int entry = side.cell * space.continua + continuum;
      element.addMoments(terms.loss, entry, sign(s) * weight * flux, side.values);
      element.addMoments(
          terms.loss, entry, -theta * weight * side.conductivity * jump / 2, side.slopes);
    }
  }

  private void linearise(int continuum, double weight, double stiffness, SlabMatrix matrix) {
    double jump = sides[0].head - sides[1].head;
    double sigma = stiffness * (sides[0].conductivity + sides[1].conductivity) / 2;
    for (int by = 0; by < 2; by++) {
      Trace trial = sides[by];
      double drive = (stiffness * jump - trial.headSlope) / 2;
      trial.chain(sign(by) * sigma, -trial.conductivity / 2, drive);
      for (int s = 0; s < 2; s++) {
        int block = matrix.block(sides[s].cell, trial.cell);
        matrix.addLoss(
            block, continuum, continuum, sign(s) * weight, sides[s].values, trial.derivatives);
      }
      for (int s = 0; s < 2 && theta != 0; s++) {
        int block = matrix.block(sides[s].cell, trial.cell);
        trial.chain(sign(by) * sides[s].conductivity, 0, s == by ? jump : 0);
        matrix.addLoss(
            block, continuum, continuum, -theta * weight / 2, sides[s].slopes, trial.derivatives);
      }
    }
  }

  private static int sign(int side) {
    return 1 - 2 * side;
  }
}
