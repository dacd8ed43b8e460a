package org.wellspring.physics.fluid;

/**
 * Splits surface volumes of the components into phases at a pressure. Scratch: each thread keeps
 * its own. {@code aByB} is a derivative by the pressure, or by the amount of oil or gas.
 */
public final class Flash {
  public final PvtValues water = new PvtValues();
  public final PvtValues oil = new PvtValues();
  public final PvtValues gas = new PvtValues();

  /** Reservoir volumes of the phases. */
  public double waterVolume;

  public double oilVolume;
  public double gasVolume;
  public double oilVolumeByOil;
  public double oilVolumeByGas;
  public double gasVolumeByOil;
  public double gasVolumeByGas;
  public double volumeByPressure;

  /** Gas dissolved in oil. */
  public double rs;

  public double rsByOil;
  public double rsByGas;

  /** Oil vaporised in gas. */
  public double rv;

  public double rvByOil;
  public double rvByGas;

  public double volume() {
    return waterVolume + oilVolume + gasVolume;
  }

  /** Splits a mixture without gas. The gas fields are left as they are. */
  public void splitLiquids(
      FluidRegion fluid, double pressure, double waterAmount, double oilAmount) {
    fluid.water().evaluate(pressure, 0, water);
    fluid.oil().evaluate(pressure, 0, oil);
    double waterFactor = 1 / water.shrinkage;
    oilVolumeByOil = 1 / oil.shrinkage;
    waterVolume = waterAmount * waterFactor;
    oilVolume = oilAmount * oilVolumeByOil;
    volumeByPressure =
        -waterVolume * water.shrinkageByPressure * waterFactor
            - oilVolume * oil.shrinkageByPressure * oilVolumeByOil;
  }

  /**
   * Splits a mixture with gas. With O and G the surface volumes of the oil and gas phases, the oil
   * amount is O + rv G and the gas amount is G + rs O.
   *
   * @param rsLimit a cap on rs below its saturated value; infinite for none
   */
  public void split(
      FluidRegion fluid,
      double pressure,
      double waterAmount,
      double oilAmount,
      double gasAmount,
      double rsLimit) {
    rs = fluid.oil().saturatedRatio(pressure);
    rv = fluid.gas().saturatedRatio(pressure);
    double rsByPressure = rs > rsLimit ? 0 : fluid.oil().saturatedRatioSlope(pressure);
    double rvByPressure = fluid.gas().saturatedRatioSlope(pressure);
    rs = Math.min(rs, rsLimit);
    rsByOil = 0;
    rsByGas = 0;
    rvByOil = 0;
    rvByGas = 0;
    double liquid = 0;
    double vapour = 0;
    double liquidByOil = 0;
    double liquidByGas = 0;
    double vapourByOil = 0;
    double vapourByGas = 0;
    double liquidByPressure = 0;
    double vapourByPressure = 0;
    if (gasAmount < rs * oilAmount) {
      liquid = oilAmount;
      liquidByOil = 1;
      rsByGas = 1 / oilAmount;
      rs = gasAmount * rsByGas;
      rsByOil = -rs * rsByGas;
      rsByPressure = 0;
    } else if (oilAmount < rv * gasAmount) {
      vapour = gasAmount;
      vapourByGas = 1;
      rvByOil = 1 / gasAmount;
      rv = oilAmount * rvByOil;
      rvByGas = -rv * rvByOil;
      rvByPressure = 0;
    } else {
      double inverse = 1 / (1 - rs * rv);
      liquid = (oilAmount - rv * gasAmount) * inverse;
      vapour = (gasAmount - rs * oilAmount) * inverse;
      liquidByOil = inverse;
      liquidByGas = -rv * inverse;
      vapourByOil = -rs * inverse;
      vapourByGas = inverse;
      liquidByPressure = (rv * rsByPressure * liquid - rvByPressure * vapour) * inverse;
      vapourByPressure = (rs * rvByPressure * vapour - rsByPressure * liquid) * inverse;
    }
    fluid.water().evaluate(pressure, 0, water);
    fluid.oil().evaluate(pressure, rs, oil);
    fluid.gas().evaluate(pressure, rv, gas);
    double waterFactor = 1 / water.shrinkage;
    double oilFactor = 1 / oil.shrinkage;
    double gasFactor = 1 / gas.shrinkage;
    waterVolume = waterAmount * waterFactor;
    oilVolume = liquid * oilFactor;
    gasVolume = vapour * gasFactor;
    // V = O/b, so dV = (dO - V db)/b
    double oilSwelling = oilVolume * oil.shrinkageByRatio;
    double gasSwelling = gasVolume * gas.shrinkageByRatio;
    oilVolumeByOil = (liquidByOil - oilSwelling * rsByOil) * oilFactor;
    oilVolumeByGas = (liquidByGas - oilSwelling * rsByGas) * oilFactor;
    gasVolumeByOil = (vapourByOil - gasSwelling * rvByOil) * gasFactor;
    gasVolumeByGas = (vapourByGas - gasSwelling * rvByGas) * gasFactor;
    volumeByPressure =
        -waterVolume * water.shrinkageByPressure * waterFactor
            + (liquidByPressure - oilVolume * oil.shrinkageByPressure - oilSwelling * rsByPressure)
                * oilFactor
            + (vapourByPressure - gasVolume * gas.shrinkageByPressure - gasSwelling * rvByPressure)
                * gasFactor;
  }
}
