package org.wellspring.physics.tracking;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.wellspring.physics.front.Flood;

/**
 * Moves fronts and the smooth parts between them along one axis, for one small step.
 *
 * <p>Flow along one axis alone would swell or drain a cell. So each sweep takes that surplus out at
 * the fractional flow that prevailed in the cell when the step began. Over both sweeps these terms
 * cancel.
 */
final class Sweep {
  /** Flow crosses a front, and does not just pass along it, from this share on. */
  private static final double SQUARELY = 0.5;

  /**
   * A cut cell as one sweep treats it.
   *
   * @param fades whether it is whole afterwards
   */
  private record Front(Cut cut, boolean wetBehind, Shocks.Shock shock, boolean fades) {}

  private final FrontTracking scheme;
  private final Plane plane;
  private final Flood flood;
  private final Currents currents;
  private final Shocks shocks;
  private final Zones zones;
  private final double seconds;

  private final Zones before;
  private final Surroundings surroundings;
  private final Intake intake = new Intake();
  private final @Nullable Front[] fronts;

  /** For each cut cell and end, the share of its outflow that comes from the wet side. */
  private final double[] leaving;

  private final double[] prevailing;
  private final double[] injectedSaturation;

  /** The water that sources have drawn from each cell in this step, in m3. */
  private final double[] drawnWater;

  private int axis;

  Sweep(
      FrontTracking scheme,
      Plane plane,
      Flood flood,
      Currents currents,
      Shocks shocks,
      Zones zones,
      double seconds) {
    this.scheme = scheme;
    this.plane = plane;
    this.flood = flood;
    this.currents = currents;
    this.shocks = shocks;
    this.zones = zones;
    this.seconds = seconds;
    int cells = plane.cells();
    before = new Zones(zones);
    surroundings = new Surroundings(plane, currents);
    fronts = new Front[cells];
    leaving = new double[2 * cells];
    prevailing = new double[cells];
    injectedSaturation = new double[cells];
    drawnWater = new double[cells];
    for (int cell : flood.sourceCells) {
      injectedSaturation[cell] =
          zones.saturationAt(cell, currents.injectedFlow[cell], zones.saturation[cell]);
    }
  }

  /** Takes one step, with a sweep along each axis from the one given. */
  void step(int firstAxis) {
    System.arraycopy(zones.flow, 0, prevailing, 0, prevailing.length);
    for (int turn = 0; turn < plane.dimensions; turn++) {
      axis = (firstAxis + turn) % plane.dimensions;
      before.copy(zones);
      for (int cell = 0; cell < fronts.length; cell++) {
        Cut cut = before.cut(cell);
        fronts[cell] = cut == null ? null : launch(cell, cut);
      }
      for (int cell = 0; cell < fronts.length; cell++) {
        update(cell);
      }
    }
    for (int cell : flood.sourceCells) {
      double drawn = seconds * flood.draw[cell];
      flood.serve(cell, seconds, drawn > 0 ? Math.min(1, drawnWater[cell] / drawn) : 0);
      drawnWater[cell] = 0;
    }
    for (int cell = 0; cell < fronts.length; cell++) {
      flood.settle(cell);
      zones.correct(cell, flood.saturation[cell]);
    }
  }

  /** Finds a front's speed and shape, and from them what leaves its cell. */
  private Front launch(int cell, Cut cut) {
    surroundings.load(before, cell, cut);
    double crossing = surroundings.crossing();
    Shocks.Shock shock = shocks.between(cell, axis, cut, crossing >= 0);
    double reach = shock.speed() / flood.poreVolume[cell];
    double near = outflow(cell, 0);
    double far = outflow(cell, 1);
    if (currents.injection[cell] > 0.5 * currents.throughput[cell]) {
      // What a source feeds lies inside, and leaves when the rest has gone.
      boolean wetInside = currents.injectedFlow[cell] > cut.level();
      double outside = wetInside ? 1 - cut.fraction() : cut.fraction();
      double share = outside < reach * (near + far) ? outside / (reach * (near + far)) : 1;
      Arrays.fill(leaving, 2 * cell, 2 * cell + 2, wetInside ? 1 - share : share);
    } else {
      Shape shape = surroundings.shape(scheme.shapeExponent());
      leaving[2 * cell] = shape.strip(2 * axis, Math.min(1, reach * near));
      leaving[2 * cell + 1] = shape.strip(2 * axis + 1, Math.min(1, reach * far));
    }
    double jump = Math.abs(crossing) > SQUARELY ? shock.jump() : cut.jump();
    boolean fades = jump < scheme.leastJump() / 2 || surroundings.isStray();
    return new Front(cut, crossing >= 0, shock, fades);
  }

  /** The volume that leaves through the near (0) or the far (1) end. */
  private double outflow(int cell, int end) {
    double rate = currents.out(cell, 2 * axis + end);
    return rate > 0 ? seconds * rate : 0;
  }

  private void update(int cell) {
    intake.clear();
    receive(cell, 0);
    receive(cell, 1);
    intake.add(
        seconds * currents.fed(cell, axis),
        currents.injectedFlow[cell],
        injectedSaturation[cell],
        false);
    Front front = fronts[cell] == null ? open(cell) : fronts[cell];
    if (front != null) {
      move(cell, front);
      return;
    }
    double drawn = seconds * currents.drawn(cell, axis);
    double out = outflow(cell, 0) + outflow(cell, 1) + drawn;
    double flow = before.flow[cell];
    double gain = intake.water - intake.total * prevailing[cell] - out * (flow - prevailing[cell]);
    drawnWater[cell] += drawn * flow;
    zones.fill(cell, before.saturation[cell] + gain / flood.poreVolume[cell]);
  }

  /** Takes in what comes through an end, and books it. */
  private void receive(int cell, int end) {
    int side = 2 * axis + end;
    double volume = -seconds * currents.out(cell, side);
    if (volume > 0) {
      int from = plane.neighbour(cell, side);
      Cut cut = before.cut(from);
      double flow = before.flow[from];
      if (cut == null) {
        intake.add(volume, flow, before.saturation[from], false);
      } else {
        double share = leaving[2 * from + 1 - end];
        intake.add(volume * share, cut.wetFlow(), cut.wet(), true);
        intake.add(volume * (1 - share), cut.dryFlow(), cut.dry(), true);
        flow = cut.flow(share);
      }
      double along = -plane.outward(cell, side) * volume;
      flood.pass(plane.face(cell, side), along * flow, along * (1 - flow));
    }
  }

  /** The front that enters a whole cell or starts in it, if any. */
  private @Nullable Front open(int cell) {
    double own = before.saturation[cell];
    double ownFlow = before.flow[cell];
    int stream = intake.intruder(ownFlow, scheme.leastJump());
    if (stream < 0) {
      return null;
    }
    double flow = intake.flow[stream];
    double other = before.saturationAt(cell, flow, intake.saturation[stream]);
    if ((other - own) * (flow - ownFlow) <= 0) {
      return null;
    }
    Cut cut =
        other > own ? new Cut(0, other, own, flow, ownFlow) : new Cut(1, own, other, ownFlow, flow);
    surroundings.load(before, cell, cut);
    boolean wetBehind = surroundings.crossing() >= 0;
    Shocks.Shock shock = shocks.between(cell, axis, cut, wetBehind);
    return intake.tracked[stream] || shock.jump() >= scheme.leastJump()
        ? new Front(cut, wetBehind, shock, false)
        : null;
  }

  private void move(int cell, Front front) {
    Cut cut = front.cut;
    double pores = flood.poreVolume[cell];
    double speed = front.shock.speed();
    double drawn = seconds * currents.drawn(cell, axis);
    double out = outflow(cell, 0) + outflow(cell, 1);
    double surplus = intake.total - out - drawn;
    double wetSurplus = prevailing[cell] > cut.level() ? surplus : 0;
    double wetIn = intake.above(cut.level());
    double wetOut =
        fronts[cell] == null
            ? out * cut.fraction()
            : outflow(cell, 0) * leaving[2 * cell] + outflow(cell, 1) * leaving[2 * cell + 1];
    double wetDrawn = 0;
    if (drawn > 0) {
      // Neither side can give more than it has.
      double wetLeft = cut.fraction() * pores / speed + wetIn - wetOut - wetSurplus;
      double wanted = Math.max(drawn * drawnShare(cell, front), wetLeft - pores / speed);
      wetDrawn = Math.max(0, Math.min(drawn, Math.min(wanted, wetLeft)));
    }
    drawnWater[cell] += wetDrawn * cut.wetFlow() + (drawn - wetDrawn) * cut.dryFlow();
    wetOut += wetDrawn;
    double dryOut = out + drawn - wetOut;
    double gain =
        intake.water - wetOut * cut.wetFlow() - dryOut * cut.dryFlow() - surplus * prevailing[cell];
    double mean = before.saturation[cell] + gain / pores;
    double fraction = cut.fraction() + speed * (wetIn - wetOut - wetSurplus) / pores;
    if (front.fades || (front.wetBehind ? 1 - fraction : fraction) <= Zones.SLIVER) {
      zones.fill(cell, mean);
    } else {
      zones.divide(
          cell,
          mean,
          side(cell, front, true, fraction, wetOut, wetSurplus),
          side(cell, front, false, 1 - fraction, dryOut, surplus - wetSurplus));
    }
  }

  /**
   * The wet share of what sources draw from a cut cell. Each side converges on them in its own
   * sector, and is drawn as it fills that: at once if the front comes from all around, and by
   * degrees if it is a cusp.
   */
  private double drawnShare(int cell, Front front) {
    double level = front.cut.level();
    double inflow = currents.injection[cell];
    double wet = currents.injectedFlow[cell] > level ? inflow : 0;
    for (int side = 0; side < Plane.SIDES; side++) {
      double rate = -currents.out(cell, side);
      if (rate > 0) {
        inflow += rate;
        wet += rate * before.above(plane.neighbour(cell, side), level);
      }
    }
    double sector = inflow > 0 ? wet / inflow : front.cut.fraction();
    double swept = front.shock.speed() * seconds * flood.draw[cell] / flood.poreVolume[cell];
    return sector + (front.cut.fraction() - sector) / Math.max(swept, 2 * sector * (1 - sector));
  }

  /**
   * The new saturation of one side, from its own balance of water. Through the front passes f -
   * speed s of the state ahead. A small side would overshoot, so it stays between the states that
   * made it.
   *
   * @param share its new share of the cell
   */
  private double side(
      int cell, Front front, boolean wet, double share, double out, double surplus) {
    Cut cut = front.cut;
    double own = wet ? cut.wet() : cut.dry();
    if (share <= Zones.SLIVER) {
      return own;
    }
    double ownFlow = wet ? cut.wetFlow() : cut.dryFlow();
    boolean behind = wet == front.wetBehind;
    double atFront = behind ? front.shock.behind() : own;
    double low = Math.min(own, atFront);
    double high = Math.max(own, atFront);
    double net = -out - surplus;
    double gain = surplus * (ownFlow - prevailing[cell]);
    for (int stream = 0; stream < intake.count; stream++) {
      double flow = intake.flow[stream];
      if (flow > cut.level() == wet) {
        net += intake.volume[stream];
        gain += intake.volume[stream] * (flow - ownFlow);
        double state = before.saturationAt(cell, flow, intake.saturation[stream]);
        low = Math.min(low, state);
        high = Math.max(high, state);
      }
    }
    if (behind) {
      // What the shock does not take of the whole jump goes into the fan behind it.
      double fan = front.shock.speed() * (cut.wet() - cut.dry()) - cut.jump();
      gain += (wet ? -net : net) * fan;
    }
    return Math.max(low, Math.min(high, own + gain / (share * flood.poreVolume[cell])));
  }
}
