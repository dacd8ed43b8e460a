package org.wellspring.yaml;

import java.util.List;
import org.wellspring.yaml.kind.ModelKind;
import org.wellspring.yaml.network.NetworkKind;
import org.wellspring.yaml.singular.SingularityKind;
import org.wellspring.yaml.soil.SoilKind;

/** Every kind of stand-alone model. The reader, the JSON Schema and the manual follow this list. */
final class ModelKinds {
  static final List<ModelKind> ALL =
      List.of(new SoilKind(), new SingularityKind(), new NetworkKind());

  private ModelKinds() {}
}
