package org.wellspring.results.summary;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.wellspring.input.Problem;
import org.wellspring.physics.well.Completion;
import org.wellspring.physics.well.Well;
import org.wellspring.physics.well.WellSetting;
import org.wellspring.results.Mixing;
import org.wellspring.scenario.Scenario;
import org.wellspring.scenario.VectorRequest;

/** Why a case cannot have a known vector: wells book their totals whole, and not by connection. */
final class Obstacles {
  private static final Pattern REGION_FLOW = Pattern.compile("R[OWGLV][PI][RT]");
  private static final Pattern OIL_PART = Pattern.compile(".OPT[FS]");
  private static final Pattern GAS_PART = Pattern.compile(".GPT[FS]");

  private final Mixing mixing;

  /** For each region that shares a well with other cells, the first such well. */
  private final Map<Integer, String> sharedWells = new HashMap<>();

  Obstacles(Scenario scenario) {
    mixing = Mixing.of(scenario.reservoir().fluid());
    int[] regionOfCell = scenario.output().regionOfCell();
    for (Well well : scenario.wells()) {
      for (WellSetting setting : well.settings()) {
        Set<Integer> regions = new TreeSet<>();
        for (Completion completion : setting.completions()) {
          regions.add(regionOfCell[completion.cell()]);
        }
        if (regions.size() > 1) {
          regions.forEach(region -> sharedWells.putIfAbsent(region, well.name()));
        }
      }
    }
  }

  /** The warning that takes the place of a vector, if there is one. */
  Optional<Problem> of(VectorRequest request, Subject subject) {
    String mnemonic = request.mnemonic();
    if ((mixing.vaporisedOil() && OIL_PART.matcher(mnemonic).matches())
        || (mixing.dissolvedGas() && GAS_PART.matcher(mnemonic).matches())) {
      return Optional.of(
          Problem.warning(
              request.origin(),
              mnemonic + " is left out, as totals are not split into free and solution parts",
              "Ask for the rate, " + mnemonic.replace("PT", "PR")));
    }
    String well = sharedWells.get(subject.index());
    if (well != null && REGION_FLOW.matcher(mnemonic).matches()) {
      return Optional.of(
          Problem.warning(
              request.origin(),
              mnemonic
                  + " is left out for region "
                  + subject.name()
                  + ", as well "
                  + well
                  + " is open both in it and outside it",
              "Ask for the vectors of wells or groups"));
    }
    return Optional.empty();
  }
}
