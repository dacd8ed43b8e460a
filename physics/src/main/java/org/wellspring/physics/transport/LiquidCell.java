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
import org.wellspring.physics.reservoir.ExchangeDrive;
import org.wellspring.physics.rock.SaturationFunctions;
import org.wellspring.physics.rock.SaturationValues;

/**
 * Solves a cell of oil and water. For each phase, fullness x (volume kept + volume leaving) equals
 * the volume at the start plus that arriving. Their sum gives the fullness, which leaves one
 * monotone equation in the water saturation for a safeguarded Newton.
 */
final class LiquidCell implements CellSolver {
  /** The share of the ledger's tolerance that a solve aims at. */
  static final double SHARE = 0.25;

  private static final int MAX_ITERATIONS = 60;

  private final Ledger ledger;
  private final double[] table;
  private final double[] fluidity;
  private final CellState state;
  private final SaturationFunctions curves;
  private final SaturationValues at = new SaturationValues();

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

  // The open cell: what leaves it with both phases side by side, and what it is given so.
  private int cell;
  private double leaving;
  private double waterGiven;
  private double oilGiven;

  // Its saturation, within a bracket, and what was last evaluated there.
  private double s;
  private double low;
  private double high;
  private double water;
  private double oil;
  private double fullness;
  private double residual;

  // The driven link to its partner, or -1; the slope of the water flux on it, and who leaves by it.
  private int toPartner;
  private double partnerSlope;
  private boolean waterToPartner;
  private boolean oilToPartner;

  /** Serves one solve of the ledger. */
  LiquidCell(Ledger ledger) {
    this.ledger = ledger;
    fluidity = ledger.fluidity;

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
  public void prepare(int prepared, double[] guess) {
    ledger.prepare(prepared, state, guess);
    fluidity[2 * prepared] = state.flash.water.fluidity;
    fluidity[2 * prepared + 1] = state.flash.oil.fluidity;
  }

  @Override
  public void solve(int solved) {
    pass(solved);
    record();
  }

  @Override
  public void pass(int solved) {
    open(solved);
    balance(SHARE * ledger.tolerance * ledger.yardstick[cell]);
  }

  /** Takes up a cell, and what its neighbours do to it. */
  void open(int opened) {
    cell = opened;
    double[] content = ledger.content;
    int partner = ledger.pairs.partner(cell);
    int[] sides = ledger.side;
    int[] neighbours = ledger.neighbour;
    double[] totalFlux = ledger.totalFlux;
    double out = ledger.sources.draw(opened);
    double waterArriving = ledger.sources.injection(opened, 0);
    double oilArriving = ledger.sources.injection(opened, 1);
    driven = 0;
    toPartner = -1;
    for (int link = ledger.linkStart[opened], end = ledger.linkStart[opened + 1];
        link < end;
        link++) {
      int side = sides[link];
      int other = neighbours[link];
      double total = Links.sign(side) * totalFlux[side >> 1];
      if (ledger.driven[side >> 1]) {
        double head = table[8 * other + HALF_HEAD] - table[8 * opened + HALF_HEAD];
        toPartner = other == partner ? driven : toPartner;
        drivenLink[driven] = link;
        drivenTotal[driven] = total;
        drivenPull[driven++] = head * (buoyancy(8 * opened) + buoyancy(8 * other));
      } else {
        double in = 0.5 * (Math.abs(total) - total); // without a branch to mispredict
        out += total + in;
        waterArriving += in * content[2 * other];
        oilArriving += in * content[2 * other + 1];
      }
    }
    leaving = out;
    waterGiven = waterArriving;
    oilGiven = oilArriving;
    double waterHeld = ledger.iterate[2 * cell] * ledger.volumeFactor[2 * cell];
    s = waterHeld / (waterHeld + ledger.iterate[2 * cell + 1] * ledger.volumeFactor[2 * cell + 1]);
    low = -1;
    high = 2;
  }

  private double buoyancy(int offset) {
    return table[offset + WATER_DENSITY] - table[offset + OIL_DENSITY];
  }

  /** Iterates until the residual is within an allowed volume, and stores the cell. */
  void balance(double allowed) {
    low = -1;
    high = 2;
    for (int iteration = 0; ; iteration++) {
      evaluate();
      if (isSettled(allowed, 0, iteration)) {
        store();
        return;
      }
      advance(slope(), iteration);
    }
  }

  /** Finds the flows, the fullness and the residual at the present saturation. */
  void evaluate() {
    readCurves();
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
      addDriven(k, waterSlope, oilSlope);
    }
    double dt = ledger.dt;
    double pores = ledger.poreVolume[cell];
    double waterSupply = (ledger.start[2 * cell] + dt * waterIn) * ledger.volumeFactor[2 * cell];
    double supply =
        waterSupply + (ledger.start[2 * cell + 1] + dt * oilIn) * ledger.volumeFactor[2 * cell + 1];
    fullness = supply > 0 ? supply / (pores + dt * (waterOut + oilOut)) : Double.MIN_NORMAL;
    residual = fullness * (pores * s + dt * waterOut) - waterSupply;
  }

  private void readCurves() {
    curves.evaluate(cell, s, 0, at);
    water = at.krw * fluidity[2 * cell];
    oil = at.kro * fluidity[2 * cell + 1];
    ledger.pairs.store(cell, s, 0);
  }

  /** Narrows the bracket by a residual that may be off by {@code doubt}; says whether to stop. */
  boolean isSettled(double allowed, double doubt, int iteration) {
    low = residual < -doubt ? s : low;
    high = residual >= doubt ? s : high;
    return Math.abs(residual) + doubt <= allowed
        || low == 1
        || high == 0
        || high - low < 1e-15
        || iteration == MAX_ITERATIONS;
  }

  /** The derivative of the residual by the saturation. */
  double slope() {
    return fullness * ledger.poreVolume[cell]
        + flowSlope(waterOutSlope, oilOutSlope, waterInSlope, oilInSlope);
  }

  /** What flows with these slopes add to that. */
  private double flowSlope(
      double waterLeaving, double oilLeaving, double waterArriving, double oilArriving) {
    double dt = ledger.dt;
    double pores = ledger.poreVolume[cell];
    double waterArrival = waterArriving * ledger.volumeFactor[2 * cell];
    double arrival = waterArrival + oilArriving * ledger.volumeFactor[2 * cell + 1];
    double fullnessSlope =
        (arrival - fullness * (waterLeaving + oilLeaving)) / (pores + dt * (waterOut + oilOut));
    return dt
        * (fullness * waterLeaving + fullnessSlope * (pores * s + dt * waterOut) - waterArrival);
  }

  /** The part of the slope that the link to the partner makes. */
  double partnerSlope() {
    int other = 8 * ledger.neighbour[drivenLink[toPartner]];
    return flowSlope(
        waterToPartner ? partnerSlope : 0,
        oilToPartner ? -partnerSlope : 0,
        waterToPartner ? 0 : -partnerSlope * table[other + WATER_CONTENT],
        oilToPartner ? 0 : partnerSlope * table[other + OIL_CONTENT]);
  }

  /** The volume by which storing the evaluated fullness changes what the partner receives. */
  double shiftToPartner() {
    double stored = table[8 * cell + WATER_CONTENT] * ledger.volumeFactor[2 * cell];
    double sent =
        Math.max(drivenWater[toPartner], 0)
            + Math.max(drivenTotal[toPartner] - drivenWater[toPartner], 0);
    return Math.abs(fullness - stored) * ledger.dt * sent;
  }

  /** Takes a safeguarded Newton step. */
  void advance(double slope, int iteration) {
    double next = Safeguard.INFLECTION.limit(s, s - residual / slope, ledger.inflections.of(cell));
    // Gravity adds inflections and tables add kinks: bisect where Newton leaves the bracket.
    boolean trusted = next > low && next < high && (iteration < 12 || iteration % 2 == 0);
    s = trusted ? next : 0.5 * (Math.max(low, 0) + Math.min(high, 1));
  }

  /** Shows the neighbours the present saturation, at the last fullness. */
  void preview() {
    readCurves();
    store();
  }

  /** Adds a link's phase fluxes, each phase upwinded by itself (Brenier and Jaffre 1991). */
  private void addDriven(int k, double waterSlope, double oilSlope) {
    int link = drivenLink[k];
    int other = 8 * ledger.neighbour[link];
    double t = ledger.transmissibility[ledger.side[link] >> 1];
    double total = drivenTotal[k];
    double drive = drivenPull[k] + table[other + PCOW] - at.pcow; // on water, against oil, outward
    double driveSlope = -at.pcowByWater;
    if (k == toPartner) {
      drive += ledger.pairs.drive(cell, ExchangeDrive.WATER);
      driveSlope += ledger.pairs.slope(cell, ExchangeDrive.WATER);
    }
    double pull = t * drive;
    double otherWater = table[other + WATER_MOBILITY];
    double otherOil = table[other + OIL_MOBILITY];
    boolean waterLeaves = total + pull * (pull > 0 ? otherOil : oil) > 0;
    boolean oilLeaves = total - pull * (pull > 0 ? water : otherWater) > 0;
    double upWater = waterLeaves ? water : otherWater;
    double upOil = oilLeaves ? oil : otherOil;
    double inverse = 1 / (upWater + upOil + NO_MOBILITY);
    double waterPush = (total + upOil * pull) * inverse;
    double oilPush = (total - upWater * pull) * inverse;
    double waterFlux = upWater * waterPush;
    double oilFlux = total - waterFlux;
    double slope =
        ((waterLeaves ? waterSlope * upOil * waterPush : 0)
                - (oilLeaves ? oilSlope * upWater * oilPush : 0)
                + upWater * upOil * t * driveSlope)
            * inverse;
    if (k == toPartner) {
      partnerSlope = slope;
      waterToPartner = waterLeaves;
      oilToPartner = oilLeaves;
    }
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

  /** Shows the neighbours the cell as it was evaluated. */
  void store() {
    double inverse = 1 / (water + oil + NO_MOBILITY);
    double waterContent = fullness / ledger.volumeFactor[2 * cell];
    double oilContent = fullness / ledger.volumeFactor[2 * cell + 1];
    ledger.booked[cell] = false;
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

  /** Books the fluxes that were evaluated. */
  void record() {
    for (int link = ledger.linkStart[cell], k = 0; link < ledger.linkStart[cell + 1]; link++) {
      int other = ledger.neighbour[link];
      if (k < driven && drivenLink[k] == link) {
        double waterFlux = drivenWater[k];
        double oilFlux = drivenTotal[k++] - waterFlux;
        ledger.record(
            cell,
            link,
            waterFlux * table[8 * (waterFlux > 0 ? cell : other) + WATER_CONTENT],
            oilFlux * table[8 * (oilFlux > 0 ? cell : other) + OIL_CONTENT],
            0);
      } else {
        double total = Links.sign(ledger.side[link]) * ledger.totalFlux[ledger.side[link] >> 1];
        int up = 2 * (total > 0 ? cell : other);
        ledger.record(cell, link, total * ledger.content[up], total * ledger.content[up + 1], 0);
      }
    }
  }
}
