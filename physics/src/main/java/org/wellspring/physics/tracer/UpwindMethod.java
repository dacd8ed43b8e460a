package org.wellspring.physics.tracer;

import java.util.List;
import java.util.Optional;
import org.wellspring.participant.GridView;
import org.wellspring.participant.Parameter;
import org.wellspring.participant.Setup;
import org.wellspring.physics.solute.Solute;
import org.wellspring.physics.solute.TracerMethod;
import org.wellspring.physics.solute.TracerScheme;

/** A tracer's {@code scheme: upwind}, which fits every grid. */
final class UpwindMethod implements TracerMethod {
  static double defaultTolerance() {
    return Double.parseDouble(TOLERANCE.fallback().orElseThrow());
  }

  @Override
  public String name() {
    return "upwind";
  }

  @Override
  public List<Parameter> options() {
    return List.of(TOLERANCE);
  }

  @Override
  public Optional<String> objection(GridView grid, boolean filled) {
    return Optional.empty();
  }

  @Override
  public TracerScheme create(Setup setup, Solute solute) {
    return new UpwindScheme(setup.grid(), solute, setup.parameters().number(TOLERANCE.name()));
  }
}
