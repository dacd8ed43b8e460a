package org.wellspring.yaml.study;

import java.util.List;
import org.wellspring.scenario.Scenario;
import org.wellspring.standalone.Study;
import org.wellspring.yaml.model.Findings;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Value;

/** A value of {@code study.kind}. {@link StudyBlock} lists them all. */
interface StudyKind {
  String name();

  /** Its keys beside {@code kind}. */
  List<Key> keys();

  /**
   * The study of a model. It may throw a {@code Refusal}.
   *
   * @param root the whole scenario, which is sound
   */
  Study read(Value block, Value root, Scenario model, Findings findings);
}
