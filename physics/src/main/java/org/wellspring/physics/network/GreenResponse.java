package org.wellspring.physics.network;

import java.util.Arrays;
import java.util.List;
import org.wellspring.participant.Workers;

/**
 * How the matrix answers to sources over a step of one size. It lies in infinite space, whose far
 * value moves so that nothing is lost to it. If the share w of each source would leave the matrix,
 * that adds (dt/V) w wᵀ / Σw to Secomb's H, with the sum over the cells, and the whole stays
 * symmetric.
 */
final class GreenResponse {
  private final LatticeKernel after;
  private final LatticeKernel during;
  private final float[][] wallsAfter;
  private final float[][] piecesDuring;
  private final double[] cellLeaks;
  private final double[] pieceLeaks;
  private final double leak;

  /** dt / V: what a unit source adds to a sealed cell. */
  private final double fill;

  private final double[] resistance;

  /** Concentrations in the cells, at the walls and far away, or changes of them. */
  record Levels(double[] cells, double[] walls, double far) {
    Levels plus(double factor, Levels other) {
      return new Levels(
          Arithmetic.plus(cells, factor, other.cells),
          Arithmetic.plus(walls, factor, other.walls),
          far + factor * other.far);
    }
  }

  GreenResponse(Matrix matrix, List<Piece> pieces, double step, Workers workers) {
    Lattice lattice = matrix.lattice();
    double width = Math.sqrt(4 * matrix.diffusivity() * step);
    int count = pieces.size();
    fill = step / lattice.cellVolume();
    after = LatticeKernel.after(lattice, width);
    during = LatticeKernel.during(lattice, width);
    wallsAfter = new float[count][];
    piecesDuring = new float[count][];
    workers.forEach(
        count,
        at -> {
          wallsAfter[at] = after.from(pieces.get(at), pieces.get(at).radius());
          piecesDuring[at] = during.from(pieces.get(at), 0);
        });
    double[] ones = Arithmetic.filled(lattice.size(), 1);
    cellLeaks = Arithmetic.plus(ones, -1, during.apply(ones));
    pieceLeaks =
        Arithmetic.plus(Arithmetic.filled(count, 1), -1, Arithmetic.times(piecesDuring, ones));
    leak = Arrays.stream(cellLeaks).sum();
    resistance = new double[count * count];
    workers.forEach(
        count,
        row -> {
          for (int column = 0; column <= row; column++) {
            double value =
                HeatKernel.rise(pieces.get(column), pieces.get(row), matrix.diffusivity(), step)
                    + fill * pieceLeaks[row] * pieceLeaks[column] / leak;
            resistance[row * count + column] = value;
            resistance[column * count + row] = value;
          }
        });
  }

  /** The walls' answer to the pieces' sources, by rows. */
  double[] resistance() {
    return resistance;
  }

  /** A cell's answer to its own source, at a fixed far value. */
  double selfResistance() {
    return fill * during.self();
  }

  /** Where a field goes without sources. */
  Levels diffuse(double[] cells, double far) {
    double[] excess = Arrays.stream(cells).map(value -> value - far).toArray();
    double[] spread = after.apply(excess);
    double rise = (Arrays.stream(excess).sum() - Arrays.stream(spread).sum()) / leak;
    double[] walls = Arithmetic.times(wallsAfter, excess);
    Arrays.setAll(spread, at -> far + spread[at] + rise * cellLeaks[at]);
    Arrays.setAll(walls, at -> far + walls[at] + rise * pieceLeaks[at]);
    return new Levels(spread, walls, far + rise);
  }

  /** The answer to a source in each piece. */
  Levels toPieces(double[] sources) {
    int count = sources.length;
    double rise = fill * Arithmetic.dot(pieceLeaks, sources) / leak;
    double[] cells = Arrays.stream(cellLeaks).map(share -> rise * share).toArray();
    double[] walls = new double[count];
    for (int piece = 0; piece < count; piece++) {
      double amount = fill * sources[piece];
      for (int at = 0; at < cells.length; at++) {
        cells[at] += amount * piecesDuring[piece][at];
      }
      for (int at = 0; at < count; at++) {
        walls[at] += resistance[piece * count + at] * sources[piece];
      }
    }
    return new Levels(cells, walls, rise);
  }

  /** The answer to a source in each cell. */
  Levels toCells(double[] sources) {
    double lost = Arithmetic.dot(cellLeaks, sources) / leak;
    double[] walls = Arithmetic.times(piecesDuring, sources);
    Arrays.setAll(walls, at -> fill * (walls[at] + lost * pieceLeaks[at]));
    return new Levels(amongCells(sources), walls, fill * lost);
  }

  /** The cells' part of that. */
  double[] amongCells(double[] sources) {
    double lost = Arithmetic.dot(cellLeaks, sources) / leak;
    double[] cells = during.apply(sources);
    Arrays.setAll(cells, at -> fill * (cells[at] + lost * cellLeaks[at]));
    return cells;
  }
}
