package org.wellspring.yaml.kind;

import java.util.List;
import java.util.Optional;
import org.wellspring.input.Problem;
import org.wellspring.standalone.StandaloneModel;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Value;

/** A kind of model that one top-level key describes. {@code ModelKinds} lists them all. */
public interface ModelKind {
  /** Its top-level key, which is optional, with all keys below it. */
  Key key();

  /**
   * The model, or nothing after adding an error.
   *
   * @param block the value of its key, which is sound
   */
  Optional<? extends StandaloneModel> read(Value block, List<Problem> problems);
}
