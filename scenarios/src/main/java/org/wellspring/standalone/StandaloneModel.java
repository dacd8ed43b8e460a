package org.wellspring.standalone;

import java.util.List;
import org.wellspring.exhibit.Variable;

/** A validated, immutable model in SI that brings its own results. */
public sealed interface StandaloneModel permits SteppedModel, Study {
  /** A few words on its size, such as "200 cells in two continua". */
  String describe();

  /** The columns of {@code summary.csv} after TIME and DATE. */
  List<Variable> columns();
}
