package org.wellspring.coupling.acceleration;

import java.util.List;
import java.util.Optional;
import org.wellspring.coupling.plan.CouplingSettings;
import org.wellspring.coupling.plan.Plan;

/** The coordinator's half of acceleration: turns inner products into mixing weights. */
public abstract sealed class Accelerator permits Aitken, Anderson, Constant, PairedAitken {
  /** A squared difference below this share of the squared residuals is round-off. */
  static final double NEGLIGIBLE = 1e-12;

  private static final double CONSTANT_FACTOR = 0.5;

  private static final int SHORT_DEPTH = 6;

  private final int maxDepth;
  private final double firstFactor;
  private int depth;

  Accelerator(int maxDepth, double firstFactor) {
    this.firstFactor = firstFactor;
    this.maxDepth = maxDepth;
  }

  /** A method without history, as at the start of an attempt; empty for plain iteration. */
  public static Optional<Accelerator> of(Plan plan) {
    CouplingSettings settings = plan.settings();
    double first = settings.relaxation().orElse(1);
    // Members that pass linearised responses leave few stiff modes, and a short history serves.
    // Measured fields pass values alone, and need an iterate for each mode that is stiff.
    boolean valuesAlone = plan.members().stream().anyMatch(m -> !m.measured().isEmpty());
    boolean paired = valuesAlone && settings.scheme() == CouplingSettings.Scheme.IMPLICIT_PARALLEL;
    return switch (settings.acceleration()) {
      case NONE -> Optional.empty();
      case CONSTANT -> Optional.of(new Constant(settings.relaxation().orElse(CONSTANT_FACTOR)));
      case AITKEN -> Optional.of(paired ? new PairedAitken(first) : new Aitken(first));
      case ANDERSON ->
          Optional.of(new Anderson(valuesAlone ? History.MAX_DEPTH : SHORT_DEPTH, first));
    };
  }

  /** Counts a whole iteration, and gives the number of iterates to measure; 1 means none. */
  public final int advance() {
    depth = Math.min(depth + 1, maxDepth);
    return depth;
  }

  /** The relaxed move from a single iterate; empty if the plain iterate is to stand. */
  public final Optional<Mixing> firstMove() {
    return firstFactor == 1 ? Optional.empty() : Optional.of(Mixing.relaxation(firstFactor));
  }

  /** The weights for the measured fields; empty if the plain iterate is to stand. */
  public final Optional<Mixing> mixing(List<Products> fields) {
    double[][] gram = new double[depth][depth];
    for (Products field : fields) {
      if (field.scale() > 0) {
        for (int i = 0; i < depth * depth; i++) {
          gram[i / depth][i % depth] += field.gram()[i] / field.scale();
        }
      }
    }
    return weigh(gram);
  }

  /** Forgets all but the newest iterates. */
  final void keep(int newest) {
    depth = Math.min(depth, newest);
  }

  abstract Optional<Mixing> weigh(double[][] gram);
}
