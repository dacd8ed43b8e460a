package org.wellspring.physics.soil.galerkin;

import org.jspecify.annotations.Nullable;

/** Evaluates the equations on one mesh, and holds the room for their Jacobian. */
final class Assembler {
  final Space space;
  final TimeElement time;
  final SlabMatrix jacobian;
  private final Conductivities conductivities;
  private final CellTerms cells;
  private final FaceTerms faces;
  private final BoundaryTerms boundary;

  Assembler(Space space, TimeElement time, GalerkinMethod method) {
    this.space = space;
    this.time = time;
    jacobian = new SlabMatrix(space, time);
    conductivities = new Conductivities(space);
    cells = new CellTerms(space, conductivities);
    faces = new FaceTerms(space, conductivities, method);
    boundary = new BoundaryTerms(space, conductivities, method);
  }

  /** The terms at an instant. Their derivatives are added to the matrix, if there is one. */
  Terms terms(double[] heads, Forcing.Instant now, @Nullable SlabMatrix matrix) {
    Terms terms = new Terms(space);
    conductivities.update(heads);
    cells.add(heads, terms, matrix);
    for (Space.Passage passage : space.passages) {
      if (passage.face().isBoundary()) {
        boundary.add(passage, heads, now, terms, matrix);
      } else {
        faces.add(passage, heads, terms, matrix);
      }
    }
    return terms;
  }
}
