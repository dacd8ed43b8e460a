package org.wellspring.deck.solution;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wellspring.deck.arrays.CellArrays;
import org.wellspring.deck.keyword.Section;
import org.wellspring.deck.runspec.Runspec;
import org.wellspring.deck.syntax.Deck;
import org.wellspring.physics.fluid.FluidRegion;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.fluid.PhasePvt;
import org.wellspring.physics.grid.Grid;
import org.wellspring.physics.reservoir.PhaseFields;
import org.wellspring.physics.reservoir.Reservoir;
import org.wellspring.physics.reservoir.ReservoirState;

/** Reads an initial state that is given cell by cell. A null array has been reported. */
final class EnumerationReader {
  static final List<String> ARRAYS =
      List.of("PRESSURE", "SWAT", "SGAS", "RS", "RV", "PBUB", "PDEW");
  // Saturations are typed, or exported, with few digits.
  private static final double ROUNDING = 1e-5;

  private final Deck deck;
  private final Runspec runspec;
  private final CellArrays arrays;
  private final @Nullable Grid grid;
  private final int cells;

  EnumerationReader(Deck deck, Runspec runspec, CellArrays arrays, @Nullable Grid grid) {
    this.deck = deck;
    this.runspec = runspec;
    this.arrays = arrays;
    this.grid = grid;
    cells = grid == null ? 0 : grid.cellCount();
  }

  @Nullable ReservoirState read(@Nullable Reservoir reservoir) {
    double[] pressure = arrays.take("PRESSURE", grid);
    double[] water;
    double[] gas;
    if (runspec.has(Phase.OIL)) {
      water = saturation("SWAT", Phase.WATER);
      gas = saturation("SGAS", Phase.GAS);
    } else if (runspec.has(Phase.GAS) && !arrays.isGiven("SWAT")) {
      gas = saturation("SGAS", Phase.GAS);
      water = rest(gas);
    } else {
      boolean typed = runspec.has(Phase.GAS) || arrays.isGiven("SWAT");
      water = typed ? arrays.take("SWAT", grid) : rest(new double[cells]);
      gas =
          runspec.has(Phase.GAS) && !arrays.isGiven("SGAS")
              ? rest(water)
              : saturation("SGAS", Phase.GAS);
    }
    double[] rs = ratios("DISGAS", "RS", "PBUB", reservoir, FluidRegion::oil);
    double[] rv = ratios("VAPOIL", "RV", "PDEW", reservoir, FluidRegion::gas);
    if (water == null || gas == null || !fillPores(water, gas)) {
      return null;
    }
    return reservoir == null || pressure == null || rs == null || rv == null
        ? null
        : ReservoirState.ofPhases(reservoir, new PhaseFields(pressure, water, gas, rs, rv));
  }

  private static double @Nullable [] rest(double @Nullable [] saturation) {
    return saturation == null ? null : Arrays.stream(saturation).map(share -> 1 - share).toArray();
  }

  private double @Nullable [] saturation(String name, Phase phase) {
    return runspec.has(phase) ? arrays.take(name, grid) : absent(name, phase.name());
  }

  /** Zeros, after checking that the deck gives nothing else for what the case does not have. */
  private double[] absent(String name, String flag) {
    double[] given = arrays.isGiven(name) ? arrays.take(name, grid) : null;
    if (given != null
        && !deck.hasGap(Section.RUNSPEC)
        && Arrays.stream(given).anyMatch(value -> value != 0)) {
      deck.problems()
          .error(
              arrays.origin(name),
              name + " is not zero, but the case has no " + flag,
              "Add " + flag + " to RUNSPEC, or remove " + name);
    }
    return new double[cells];
  }

  private double @Nullable [] ratios(
      String flag,
      String ratio,
      String point,
      @Nullable Reservoir reservoir,
      Function<FluidRegion, PhasePvt> phase) {
    if (!deck.has(flag)) {
      absent(point, flag);
      return absent(ratio, flag);
    }
    if (!arrays.isGiven(point)) {
      return arrays.take(ratio, grid);
    }
    if (arrays.isGiven(ratio)) {
      deck.problems()
          .error(arrays.origin(point), ratio + " describes the same thing", "Keep one of the two");
    }
    double[] pressures = arrays.take(point, grid);
    return pressures == null || reservoir == null
        ? null
        : IntStream.range(0, cells)
            .mapToDouble(
                cell -> phase.apply(reservoir.fluid().of(cell)).saturatedRatio(pressures[cell]))
            .toArray();
  }

  /** Checks the sum of the saturations, and takes its rounding out of the gas or the water. */
  private boolean fillPores(double[] water, double[] gas) {
    for (int cell = 0; grid != null && cell < cells; cell++) {
      double oil = 1 - water[cell] - gas[cell];
      if (oil < -ROUNDING) {
        deck.problems()
            .error(
                arrays.origin("SGAS"),
                "SWAT and SGAS add up to more than 1 in " + grid.label(cell),
                "Correct one of them");
        return false;
      }
      if (oil > ROUNDING && !runspec.has(Phase.OIL)) {
        if (!deck.hasGap(Section.RUNSPEC)) {
          boolean alone = !runspec.has(Phase.GAS);
          deck.problems()
              .error(
                  arrays.origin("SWAT"),
                  alone
                      ? "SWAT is below 1, but the case has only water"
                      : "SWAT and SGAS leave room for oil in " + grid.label(cell),
                  "Add OIL to RUNSPEC, or remove SWAT");
        }
        return false;
      }
      if (oil < 0 || !runspec.has(Phase.OIL)) {
        gas[cell] = runspec.has(Phase.GAS) ? 1 - water[cell] : 0;
        water[cell] = 1 - gas[cell];
      }
    }
    return true;
  }
}
