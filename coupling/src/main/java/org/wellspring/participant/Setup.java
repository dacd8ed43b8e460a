package org.wellspring.participant;

import java.util.List;

/** What a factory is given. The arrays are shared: never change them. */
public interface Setup {
  /** The participant's name in the scenario. */
  String name();

  Parameters parameters();

  GridView grid();

  /** The names of all wells, in the order of the scenario. */
  List<String> wells();

  /**
   * A field of the reservoir's cells at the start, by the name of its port.
   *
   * @throws IllegalArgumentException if the reservoir has no such field
   */
  double[] initial(String field);

  Workers workers();
}
