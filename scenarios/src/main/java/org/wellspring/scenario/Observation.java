package org.wellspring.scenario;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wellspring.physics.inflow.NearWell;
import org.wellspring.physics.mesh.Point;

/**
 * A named point whose active cell is reported in the summary.
 *
 * @param at null if only the cell was named
 * @param kernels those of distributed sources that hold the point
 */
public record Observation(String name, int cell, @Nullable Point at, List<NearWell> kernels) {
  public Observation(String name, int cell, @Nullable Point at) {
    this(name, cell, at, List.of());
  }

  /** This point in one more kernel. */
  public Observation within(NearWell kernel) {
    return new Observation(
        name, cell, at, Stream.concat(kernels.stream(), Stream.of(kernel)).toList());
  }
}
