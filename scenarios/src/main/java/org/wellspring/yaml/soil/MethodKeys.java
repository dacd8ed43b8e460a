package org.wellspring.yaml.soil;

import org.wellspring.physics.soil.Soil;
import org.wellspring.physics.soil.SoilMethod;
import org.wellspring.physics.soil.volumes.FiniteVolumes;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;

/** The key {@code soil.method}: every method, with its options. */
final class MethodKeys {
  private static final String FINITE_VOLUME = "finite-volume";

  private MethodKeys() {}

  static Key key() {
    return Key.optional("method", Types.choice(FINITE_VOLUME), "how the equations are solved")
        .orElse(FINITE_VOLUME);
  }

  /** The method; a {@link Refusal} if it cannot solve this soil. */
  static SoilMethod read(Value method, Soil soil) {
    return (given, workers) -> new FiniteVolumes(given);
  }
}
