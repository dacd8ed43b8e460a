package org.wellspring.participant;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** A participant's accepted state as named arrays, which nobody changes afterwards. */
public record Snapshot(Map<String, double[]> arrays) {
  public Snapshot {
    arrays = Collections.unmodifiableMap(new TreeMap<>(arrays));
  }

  /** The array stored under a name. */
  public double[] get(String name) {
    double[] values = arrays.get(name);
    if (values == null) {
      throw new IllegalArgumentException("the snapshot has no array named " + name);
    }
    return values;
  }
}
