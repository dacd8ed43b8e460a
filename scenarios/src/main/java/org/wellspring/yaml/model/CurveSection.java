package org.wellspring.yaml.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.wellspring.physics.rock.Curve;
import org.wellspring.physics.rock.CurvePair;
import org.wellspring.physics.rock.CurveSets;
import org.wellspring.physics.rock.OilWaterCurves;
import org.wellspring.physics.rock.PhaseSystem;
import org.wellspring.physics.rock.RegionCurves;
import org.wellspring.physics.rock.RockType;
import org.wellspring.physics.rock.SaturationFunctions;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Type;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;

/** The key {@code curves}: relative permeability and capillary pressure. */
final class CurveSection {
  private static final String KEY = "curves";

  private final Formation formation;
  private final Findings findings;
  private final boolean hasGas;

  /** A set of curves is the same in every cell, so all its cells are in its first region. */
  private final int[] oneRegion;

  private final List<SaturationFunctions> sets = new ArrayList<>();

  private CurveSection(Formation formation, boolean hasGas, Findings findings) {
    this.formation = formation;
    this.hasGas = hasGas;
    this.findings = findings;
    oneRegion = new int[formation.grid().cellCount()];
  }

  static Key key() {
    Key gas =
        Key.optional(
            "gas",
            Types.either(Types.block(PowerLaws.gasKeys()), Types.block(CurveTable.GAS.keys())),
            "how gas and oil flow together");
    Type set = Types.either(with(PowerLaws.waterKeys(), gas), with(CurveTable.WATER.keys(), gas));
    return Key.optional(
        KEY,
        Types.either(set, Types.list(set).atLeast(1)),
        "how the phases flow together; curve-set picks from a list");
  }

  private static Type with(List<Key> keys, Key more) {
    return Types.block(Stream.concat(keys.stream(), Stream.of(more)).toList());
  }

  static SaturationFunctions read(Value root, Formation formation, Findings findings) {
    Value fluid = root.get("fluid");
    if (!fluid.has("oil")) {
      String cause = "curves are for two liquids, but there is no oil";
      Refusal.ifGiven(root, cause, "Add oil, or remove them", KEY);
      formation
          .media()
          .forEach(
              medium ->
                  Refusal.ifGiven(
                      medium.block(), cause, "Add oil, or remove this", KEY, "curve-set"));
      return OilWaterCurves.waterAlone(formation.grid().cellCount());
    }
    if (!root.has(KEY)) {
      throw new Refusal(fluid, "oil and water need curves", "Add, say, 'curves: {kind: corey}'");
    }
    CurveSection section = new CurveSection(formation, fluid.has("gas"), findings);
    double[] chosen =
        formation.ofActive(
            medium -> section.add(medium.offset() == 0 ? root : medium.block(), medium));
    return section.sets.size() == 1
        ? section.sets.get(0)
        : new CurveSets(section.sets, Arrays.stream(chosen).mapToInt(set -> (int) set).toArray());
  }

  /** Adds the curves of a block, and returns the set that each cell of a medium takes. */
  private double[] add(Value owner, Medium medium) {
    int first = sets.size();
    if (owner.has(KEY)) {
      Value given = owner.get(KEY);
      (given.isList() ? given.list() : List.of(given)).forEach(curves -> sets.add(set(curves)));
    } else {
      sets.add(straightLines());
    }
    double[] own =
        medium.indices(
            "curve-set", formation.mesh(), sets.size() - first, "List as many sets under curves");
    return Arrays.stream(own).map(set -> first + set).toArray();
  }

  private SaturationFunctions straightLines() {
    double[] rising = {0, 1};
    CurvePair lines =
        new CurvePair(
            new Curve(rising, rising),
            new Curve(rising, new double[] {1, 0}),
            new Curve(rising, new double[2]));
    return tables(lines, hasGas ? lines : CurvePair.absent());
  }

  private SaturationFunctions set(Value curves) {
    if (!hasGas) {
      Refusal.ifGiven(curves, "there is no gas", "Add gas to the fluid, or remove this", "gas");
      return isCorey(curves)
          ? PowerLaws.water(curves)
          : tables(CurveTable.WATER.read(curves, findings), CurvePair.absent());
    }
    if (!curves.has("gas")) {
      throw new Refusal(
          curves, "gas and oil need curves", "Add, say, 'gas: {kind: corey}' to these");
    }
    CurvePair water =
        isCorey(curves)
            ? PowerLaws.tabulated(PowerLaws.water(curves))
            : CurveTable.WATER.read(curves, findings);
    Value given = curves.get("gas");
    CurvePair gas =
        isCorey(given) ? PowerLaws.gas(given, water) : CurveTable.GAS.read(given, findings);
    if (gas.kr().firstSaturation() + water.kr().firstSaturation() >= 1) {
      throw new Refusal(
          given,
          "the least gas and the connate water leave no room to flow",
          "Start the gas saturation at 0");
    }
    if (gas.kro().firstValue() != water.kro().firstValue()) {
      findings.warn(
          given,
          "kro starts from another value than beside water, so it jumps there",
          "Make them equal");
    }
    return tables(water, gas);
  }

  private static boolean isCorey(Value curves) {
    return curves.get("kind").text().equals("corey");
  }

  private SaturationFunctions tables(CurvePair water, CurvePair gas) {
    return RegionCurves.of(
        hasGas ? PhaseSystem.THREE_PHASE : PhaseSystem.OIL_WATER,
        List.of(new RockType(water, gas)),
        oneRegion);
  }
}
