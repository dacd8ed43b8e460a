package org.wellspring.physics.tubes;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wellspring.physics.front.ExplicitScheme;
import org.wellspring.physics.mesh.Rectilinear;
import org.wellspring.physics.reservoir.Domain;

/**
 * The forward, locally conservative Eulerian-Lagrangian method (Mancuso, Pereira and de Souza
 * 2007), along each axis of a Cartesian grid in turn.
 *
 * @param courant the share of a cell that the fastest wave crosses in a pair of staggered steps
 */
public record Flcelm(Rectilinear lattice, double courant, Reconstruction reconstruction)
    implements ExplicitScheme {
  @Override
  public boolean conserves() {
    return true;
  }

  @Override
  public Mover mover(Domain domain) {
    List<List<Line>> axes =
        Arrays.stream(lattice.spanned())
            .mapToObj(axis -> lattice.lines(axis).stream().map(cells -> line(axis, cells)).toList())
            .toList();
    int longest = IntStream.range(0, 3).map(lattice::count).max().orElseThrow();
    Sweep sweep = new Sweep(longest, reconstruction);
    return (flood, out) -> new Splitting(flood, axes, sweep, courant).advance();
  }

  private Line line(int axis, int[] cells) {
    int[] faces = new int[cells.length - 1];
    Arrays.setAll(faces, at -> lattice.faces()[axis][cells[at]]);
    int[] senses = new int[faces.length];
    Arrays.setAll(senses, at -> lattice.first()[faces[at]] == cells[at] ? 1 : -1);
    return new Line(cells, faces, senses);
  }
}
