package org.wellspring.physics.soil.galerkin;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wellspring.participant.Snapshot;
import org.wellspring.physics.simplex.Lineage;

/**
 * Everything that a step leaves behind.
 *
 * @param errors the interpolation error of each cell
 * @param stored the water that the heads hold, by continuum. It differs from the profile's by the
 *     last residual, which the next step makes up.
 * @param inflow so far, by patch and continuum
 * @param estimates etaA, etaS and etaT of the last step
 */
record State(
    Profile profile,
    double[] errors,
    double[] stored,
    double[] inflow,
    double[] runoff,
    double exchanged,
    double[] estimates) {
  static State initial(Profile profile) {
    Space space = profile.space();
    int slots = space.soil.patches().size() * space.continua;
    return new State(
        profile,
        InterpolationError.of(space, profile.heads()),
        byContinuum(profile),
        new double[slots],
        new double[slots],
        0,
        new double[3]);
  }

  /** The state at the end of a slab that starts from this one. */
  State after(Slab slab, Slab.Iterate solution, double[] newErrors, double[] newEstimates) {
    Space space = slab.space();
    Profile next = new Profile(space, solution.lastHeads(), solution.lastWater().clone());
    double[] held = byContinuum(next);
    for (int entry = 0; entry < space.entries(); entry++) {
      next.water()[entry * space.element.tests] -= slab.surplus(solution, entry);
    }
    double[] entered = inflow.clone();
    double[] refused = runoff.clone();
    double crossed = exchanged;
    for (int point = 0; point < solution.terms().length; point++) {
      Terms terms = solution.terms()[point];
      double seconds = slab.forcing().size() * slab.forcing().rule().weight(point);
      for (int slot = 0; slot < entered.length; slot++) {
        entered[slot] += seconds * terms.inflow[slot];
        refused[slot] += seconds * terms.runoff[slot];
      }
      crossed += seconds * terms.exchange;
    }
    return new State(next, newErrors, held, entered, refused, crossed, newEstimates);
  }

  private static double[] byContinuum(Profile profile) {
    double[] sums = new double[profile.space().continua];
    for (int entry = 0; entry < profile.space().entries(); entry++) {
      sums[entry % sums.length] += profile.volume(entry);
    }
    return sums;
  }

  Snapshot snapshot() {
    List<Lineage> cells = profile.space().bisected.lineages();
    return new Snapshot(
        Map.of(
            "roots",
            cells.stream().mapToDouble(Lineage::root).toArray(),
            "paths",
            cells.stream().mapToDouble(cell -> (double) cell.path()).toArray(),
            "heads",
            profile.heads(),
            "water",
            profile.water(),
            "stored",
            stored,
            "inflow",
            inflow,
            "runoff",
            runoff,
            "exchanged",
            new double[] {exchanged},
            "estimates",
            estimates));
  }

  /** The state of a snapshot, given any space on the same base mesh. */
  static State of(Snapshot snapshot, Space relative) {
    double[] roots = snapshot.get("roots");
    double[] paths = snapshot.get("paths");
    Space space =
        relative.on(
            IntStream.range(0, roots.length)
                .mapToObj(cell -> new Lineage((int) roots[cell], (long) paths[cell]))
                .toList());
    return new State(
        new Profile(space, snapshot.get("heads"), snapshot.get("water")),
        InterpolationError.of(space, snapshot.get("heads")),
        snapshot.get("stored"),
        snapshot.get("inflow"),
        snapshot.get("runoff"),
        snapshot.get("exchanged")[0],
        snapshot.get("estimates"));
  }
}
