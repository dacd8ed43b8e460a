package org.wellspring.physics.ellam;

import java.util.List;
import java.util.Optional;
import org.wellspring.participant.GridView;
import org.wellspring.participant.Parameter;
import org.wellspring.participant.Parameters;
import org.wellspring.participant.Setup;
import org.wellspring.physics.mesh.Rectilinear;
import org.wellspring.physics.solute.Nodes;
import org.wellspring.physics.solute.Solute;
import org.wellspring.physics.solute.TracerMethod;
import org.wellspring.physics.solute.TracerScheme;

/** A tracer's {@code scheme: ellam}. */
public final class EllamMethod implements TracerMethod {
  @Override
  public String name() {
    return "ellam";
  }

  @Override
  public List<Parameter> options() {
    return List.of(
        Parameter.quantity(
                "courant", "1", "ELLAM: the cells that the tracer crosses in a step, at most.")
            .atLeast(0.1)
            .orElse("4"),
        Parameter.integer(
                "gauss-points", "ELLAM: the points that it carries, along each side of a cell.")
            .atLeast(2)
            .atMost(10)
            .orElse("3"),
        Parameter.integer(
                "tracking-substeps", "ELLAM: midpoint steps along a path, or 0 for exact paths.")
            .atLeast(0)
            .atMost(1000)
            .orElse("0"),
        Parameter.flag("volume-correction", "ELLAM: whether to keep a uniform tracer uniform.")
            .orElse("true"));
  }

  @Override
  public Optional<String> objection(GridView grid, boolean filled) {
    int dimension = Rectilinear.of(grid).map(lattice -> lattice.spanned().length).orElse(-1);
    if (dimension < 0) {
      return Optional.of(
          "needs a Cartesian grid of one continuum, without faults, dip or nine-point diagonals");
    }
    return dimension == 1 || dimension == 2
        ? Optional.empty()
        : Optional.of("needs a grid with several cells along one or two axes, not " + dimension);
  }

  @Override
  public TracerScheme create(Setup setup, Solute solute) {
    Parameters given = setup.parameters();
    return new EllamScheme(
        Nodes.of(Rectilinear.of(setup.grid()).orElseThrow(), 1),
        solute,
        new Ellam.Settings(
            given.integer("gauss-points"),
            given.integer("tracking-substeps"),
            given.flag("volume-correction")),
        given.number("courant"));
  }
}
