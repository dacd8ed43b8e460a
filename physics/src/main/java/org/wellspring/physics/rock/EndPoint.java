package org.wellspring.physics.rock;

/** The points that fix the shape of saturation functions, under their Eclipse names. */
public enum EndPoint {
  SWL("connate water saturation"),
  SWCR("critical water saturation"),
  SWU("largest water saturation"),
  SGL("connate gas saturation"),
  SGCR("critical gas saturation"),
  SGU("largest gas saturation"),
  SOWCR("residual oil saturation in water"),
  SOGCR("residual oil saturation in gas"),
  KRW("largest krw"),
  KRWR("krw at residual oil"),
  KRO("largest kro"),
  KRORW("kro at critical water"),
  KRORG("kro at critical gas"),
  KRG("largest krg"),
  KRGR("krg at residual oil"),
  PCW("largest oil-water capillary pressure"),
  PCG("largest gas-oil capillary pressure");

  private final String meaning;

  EndPoint(String meaning) {
    this.meaning = meaning;
  }

  public String meaning() {
    return meaning;
  }

  public boolean isPressure() {
    return this == PCW || this == PCG;
  }

  /** Whether the point belongs to a curve that these phases have. */
  public boolean appliesTo(PhaseSystem system) {
    return switch (this) {
      case SWL, SWCR, SWU, KRW, KRWR, PCW -> system.hasWater();
      case SGL, SGCR, SGU, KRG, KRGR -> system.hasGas();
      case SOWCR, KRORW -> system.hasOil() && system.hasWater();
      case SOGCR, KRORG, PCG -> system.hasOil() && system.hasGas();
      case KRO -> system.hasOil();
    };
  }

  /** The point as a rock type's tables have it. */
  public double of(RockType type, PhaseSystem system) {
    CurvePair water = type.waterPair();
    CurvePair gas = type.gasPair();
    return switch (this) {
      case SWL -> water.kr().firstSaturation();
      case SWCR -> water.kr().start();
      case SWU -> water.kr().lastSaturation();
      case SGL -> gas.kr().firstSaturation();
      case SGCR -> gas.kr().start();
      case SGU -> gas.kr().lastSaturation();
      case SOWCR -> appliesTo(system) ? 1 - water.kro().end() : 0;
      case SOGCR -> appliesTo(system) ? Math.max(1 - type.connateWater() - gas.kro().end(), 0) : 0;
      case KRW -> water.kr().lastValue();
      case KRO -> (system.hasWater() ? water : gas).kro().firstValue();
      case KRG -> gas.kr().lastValue();
      case PCW -> water.pc().firstValue();
      case PCG -> gas.pc().lastValue();
      case KRWR -> Column.KRW.atMiddle(type, system);
      case KRORW -> Column.KROW.atMiddle(type, system);
      case KRORG -> Column.KROG.atMiddle(type, system);
      case KRGR -> Column.KRG.atMiddle(type, system);
    };
  }
}
