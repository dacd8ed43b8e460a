package org.wellspring.results.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.wellspring.physics.fluid.Fluid;
import org.wellspring.physics.fluid.Phase;

/** The vectors of fractured rock: what each continuum holds, and what passes between them. */
final class FractureMeasures {
  private static final String LEVELS = "FR";

  private FractureMeasures() {}

  /** Defines them, and returns the mnemonics of the field for the phases that the fluid has. */
  static List<String> addTo(Catalogue catalogue, Fluid fluid) {
    List<String> standard = new ArrayList<>();
    for (Phase phase : List.of(Phase.OIL, Phase.WATER, Phase.GAS)) {
      int at = phase.ordinal();
      Unit rate = phase == Phase.GAS ? Unit.GAS_RATE : Unit.LIQUID_RATE;
      Unit volume = phase == Phase.GAS ? Unit.GAS_VOLUME : Unit.LIQUID_VOLUME;
      String letter = phase.name().substring(0, 1);
      define(catalogue, letter + "TR", rate, sums -> sums.rates[at]);
      define(catalogue, letter + "TT", volume, sums -> sums.totals[at]);
      define(catalogue, letter + "IPM", volume, sums -> sums.matrix.amounts[at]);
      define(catalogue, letter + "IPF", volume, sums -> sums.fractures.amounts[at]);
      if (fluid.has(phase)) {
        Stream.of("TR", "TT", "IPM", "IPF").forEach(name -> standard.add("F" + letter + name));
      }
    }
    define(catalogue, "PRM", Unit.PRESSURE, sums -> sums.matrix.pressure());
    define(catalogue, "PRF", Unit.PRESSURE, sums -> sums.fractures.pressure());
    standard.addAll(List.of("FPRM", "FPRF"));
    return standard;
  }

  private static void define(
      Catalogue catalogue, String name, Unit unit, ToDoubleFunction<FractureSums> reading) {
    catalogue.define(
        LEVELS, name, unit, (tally, of) -> reading.applyAsDouble(tally.fractureSums(of)));
  }
}
