package org.wellspring.physics.transport;

import static org.wellspring.physics.reservoir.PhaseTable.HALF_HEAD;
import static org.wellspring.physics.reservoir.PhaseTable.OIL_CONTENT;
import static org.wellspring.physics.reservoir.PhaseTable.OIL_DENSITY;
import static org.wellspring.physics.reservoir.PhaseTable.OIL_MOBILITY;
import static org.wellspring.physics.reservoir.PhaseTable.PCOW;
import static org.wellspring.physics.reservoir.PhaseTable.WATER_CONTENT;
import static org.wellspring.physics.reservoir.PhaseTable.WATER_DENSITY;
import static org.wellspring.physics.reservoir.PhaseTable.WATER_MOBILITY;

import org.wellspring.physics.grid.Links;
import org.wellspring.physics.reservoir.CellState;
import org.wellspring.physics.rock.SaturationFunctions;
import org.wellspring.physics.rock.SaturationValues;

/**
 * Solves a cell of oil and water. For each phase, fullness x (volume kept + volume leaving) equals
 * the volume at the start plus that arriving. Their sum gives the fullness, which leaves one
 * monotone equation in the water saturation for a safeguarded Newton.
 */
final class LiquidCell implements CellSolver {
  private static final int MAX_ITERATIONS = 60;

  private final Ledger ledger;
  private final double[] table;
  private final double[] fluidity;
  private final CellState state;
  private final SaturationFunctions curves;
  private final SaturationValues at = new SaturationValues();
  private final boolean capillary;

  // Links on which gravity or capillarity acts, so that the phases may flow against each other.
  private int driven;
  private final int[] drivenLink;
  private final double[] drivenTotal;
  private final double[] drivenPull;
  private final double[] drivenWater;

  // Volume rates out, and surface rates in, with their derivatives by the saturation.
  private double waterOut;
  private double waterOutSlope;
  private double oilOut;
  private double oilOutSlope;
  private double waterIn;
  private double waterInSlope;
  private double oilIn;
  private double oilInSlope;

  /** Threads share {@code fluidity}, two values a cell. */
  LiquidCell(Ledger ledger, double[] fluidity, boolean capillary) {
    this.ledger = ledger;
    this.fluidity = fluidity;
    this.capillary = capillary;
    table = ledger.phases.values;
    state = new CellState(ledger.domain.reservoir());
    curves = ledger.domain.reservoir().curves();
    int most = ledger.maxDegree;
    drivenLink = new int[most];
    drivenTotal = new double[most];
    drivenPull = new double[most];
    drivenWater = new double[most];
  }

  @Override
  public void prepare(int cell, double[] guess) {
    ledger.prepare(cell, state, guess);
    fluidity[2 * cell] = state.flash.water.fluidity;
    fluidity[2 * cell + 1] = state.flash.oil.fluidity;
  }

  @Override
  public void solve(int cell) {
    double[] content = ledger.content;
    int own = 8 * cell;
    double leaving = ledger.draw[cell];
    double waterGiven = ledger.injection[2 * cell];
    double oilGiven = ledger.injection[2 * cell + 1];
    driven = 0;
    for (int link = ledger.linkStart[cell]; link < ledger.linkStart[cell + 1]; link++) {
      int side = ledger.side[link];
      int other = ledger.neighbour[link];
      double total = Links.sign(side) * ledger.totalFlux[side >> 1];
      double head = table[8 * other + HALF_HEAD] - table[own + HALF_HEAD];
      if (capillary || head != 0) {
        drivenLink[driven] = link;
        drivenTotal[driven] = total;
        drivenPull[driven++] =
            head * (buoyancy(own) + buoyancy(8 * other)) + table[8 * other + PCOW];
      } else if (total > 0) {
        leaving += total;
      } else {
        waterGiven -= total * content[2 * other];
        oilGiven -= total * content[2 * other + 1];
      }
    }
    balance(cell, leaving, waterGiven, oilGiven);
    record(cell);
  }

  private double buoyancy(int offset) {
    return table[offset + WATER_DENSITY] - table[offset + OIL_DENSITY];
  }

  private void balance(int cell, double leaving, double waterGiven, double oilGiven) {
    double dt = ledger.dt;
    double pores = ledger.poreVolume[cell];
    double waterFactor = ledger.volumeFactor[2 * cell];
    double oilFactor = ledger.volumeFactor[2 * cell + 1];
    double waterHeld = ledger.iterate[2 * cell] * waterFactor;
    double s = waterHeld / (waterHeld + ledger.iterate[2 * cell + 1] * oilFactor);
    double low = -1;
    double high = 2;
    for (int iteration = 0; ; iteration++) {
      curves.evaluate(cell, s, 0, at);
      double water = at.krw * fluidity[2 * cell];
      double oil = at.kro * fluidity[2 * cell + 1];
      double waterSlope = at.krwByWater * fluidity[2 * cell];
      double oilSlope = at.kroByWater * fluidity[2 * cell + 1];
      double inverse = 1 / (water + oil + NO_MOBILITY);
      waterOut = leaving * water * inverse;
      oilOut = leaving * oil * inverse;
      waterOutSlope = leaving * (waterSlope * oil - oilSlope * water) * inverse * inverse;
      oilOutSlope = -waterOutSlope;
      waterIn = waterGiven;
      oilIn = oilGiven;
      waterInSlope = 0;
      oilInSlope = 0;
      for (int k = 0; k < driven; k++) {
        addDriven(k, water, waterSlope, oil, oilSlope);
      }
      double waterRoom = pores * s + dt * waterOut;
      double perRoom = 1 / (pores + dt * (waterOut + oilOut));
      double waterSupply = (ledger.start[2 * cell] + dt * waterIn) * waterFactor;
      double supply = waterSupply + (ledger.start[2 * cell + 1] + dt * oilIn) * oilFactor;
      double fullness = supply > 0 ? supply * perRoom : Double.MIN_NORMAL;
      double residual = fullness * waterRoom - waterSupply;
      low = residual < 0 ? s : low;
      high = residual < 0 ? high : s;
      if (Math.abs(residual) <= 0.25 * ledger.tolerance * pores
          || low == 1
          || high == 0
          || high - low < 1e-15
          || iteration == MAX_ITERATIONS) {
        store(cell, s, fullness, water, oil, inverse);
        return;
      }
      double fullnessSlope =
          dt
              * perRoom
              * (waterInSlope * waterFactor
                  + oilInSlope * oilFactor
                  - fullness * (waterOutSlope + oilOutSlope));
      double slope =
          fullness * (pores + dt * waterOutSlope)
              + fullnessSlope * waterRoom
              - dt * waterInSlope * waterFactor;
      double next = Safeguard.INFLECTION.limit(s, s - residual / slope, ledger.inflection[cell]);
      // Gravity adds inflections and tables add kinks: bisect where Newton leaves the bracket.
      boolean trusted = next > low && next < high && (iteration < 12 || iteration % 2 == 0);
      s = trusted ? next : 0.5 * (Math.max(low, 0) + Math.min(high, 1));
    }
  }

  /** Adds a link's phase fluxes, each phase upwinded by itself (Brenier and Jaffre 1991). */
  private void addDriven(
      int k, double ownWater, double waterSlope, double ownOil, double oilSlope) {
    int link = drivenLink[k];
    int other = 8 * ledger.neighbour[link];
    double t = ledger.transmissibility[ledger.side[link] >> 1];
    double total = drivenTotal[k];
    double pull = t * (drivenPull[k] - at.pcow); // on water, against oil, outward
    double otherWater = table[other + WATER_MOBILITY];
    double otherOil = table[other + OIL_MOBILITY];
    boolean waterLeaves = total + pull * (pull > 0 ? otherOil : ownOil) > 0;
    boolean oilLeaves = total - pull * (pull > 0 ? ownWater : otherWater) > 0;
    double water = waterLeaves ? ownWater : otherWater;
    double oil = oilLeaves ? ownOil : otherOil;
    double inverse = 1 / (water + oil + NO_MOBILITY);
    double waterPush = (total + oil * pull) * inverse;
    double oilPush = (total - water * pull) * inverse;
    double waterFlux = water * waterPush;
    double oilFlux = total - waterFlux;
    double slope =
        ((waterLeaves ? waterSlope * oil * waterPush : 0)
                - (oilLeaves ? oilSlope * water * oilPush : 0)
                - water * oil * t * at.pcowByWater)
            * inverse;
    drivenWater[k] = waterFlux;
    if (waterLeaves) {
      waterOut += waterFlux;
      waterOutSlope += slope;
    } else {
      waterIn -= waterFlux * table[other + WATER_CONTENT];
      waterInSlope -= slope * table[other + WATER_CONTENT];
    }
    if (oilLeaves) {
      oilOut += oilFlux;
      oilOutSlope -= slope;
    } else {
      oilIn -= oilFlux * table[other + OIL_CONTENT];
      oilInSlope += slope * table[other + OIL_CONTENT];
    }
  }

  private void store(
      int cell, double s, double fullness, double water, double oil, double inverse) {
    double waterContent = fullness / ledger.volumeFactor[2 * cell];
    double oilContent = fullness / ledger.volumeFactor[2 * cell + 1];
    table[8 * cell + WATER_MOBILITY] = water;
    table[8 * cell + OIL_MOBILITY] = oil;
    table[8 * cell + PCOW] = at.pcow;
    table[8 * cell + WATER_CONTENT] = waterContent;
    table[8 * cell + OIL_CONTENT] = oilContent;
    ledger.content[2 * cell] = waterContent * water * inverse;
    ledger.content[2 * cell + 1] = oilContent * oil * inverse;
    ledger.iterate[2 * cell] = waterContent * s * ledger.poreVolume[cell];
    ledger.iterate[2 * cell + 1] = oilContent * (1 - s) * ledger.poreVolume[cell];
  }

  private void record(int cell) {
    for (int link = ledger.linkStart[cell], k = 0; link < ledger.linkStart[cell + 1]; link++) {
      int other = ledger.neighbour[link];
      if (k < driven && drivenLink[k] == link) {
        double water = drivenWater[k];
        double oil = drivenTotal[k++] - water;
        ledger.record(
            cell,
            link,
            water * table[8 * (water > 0 ? cell : other) + WATER_CONTENT],
            oil * table[8 * (oil > 0 ? cell : other) + OIL_CONTENT],
            0);
      } else {
        double total = Links.sign(ledger.side[link]) * ledger.totalFlux[ledger.side[link] >> 1];
        int up = 2 * (total > 0 ? cell : other);
        ledger.record(cell, link, total * ledger.content[up], total * ledger.content[up + 1], 0);
      }
    }
  }
}
