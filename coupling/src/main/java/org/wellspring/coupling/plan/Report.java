package org.wellspring.coupling.plan;

import java.util.Map;
import java.util.Objects;

/**
 * The accepted state at a report time.
 *
 * @param period the index of the period that ends here
 * @param time seconds from the start of the run
 * @param fields every {@code Port.Output} by name, as its participant last wrote it
 */
public record Report(int period, double time, Map<String, double[]> fields) {
  public double[] field(String name) {
    return Objects.requireNonNull(fields.get(name), name);
  }
}
