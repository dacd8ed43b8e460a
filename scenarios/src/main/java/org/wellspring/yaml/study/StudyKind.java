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
   * Whether its results hold what {@code output.summary}, {@code output.fields-every}, {@code
   * observations} and tracers ask for. If not, they are refused beside it.
   */
  default boolean reportsTheRun() {
    return false;
  }

  /**
   * The study of a model. It may throw a {@code Refusal}.
   *
   * @param root the whole scenario, which is sound
   */
  Study read(Value block, Value root, Scenario model, Findings findings);
}
