package org.wellspring.results.summary;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.segment.Segment;
import org.wellspring.physics.well.Well;
import org.wellspring.physics.well.WellProfile;

/** The vectors of the segments of wells, which read each well's profile. */
final class SegmentMeasures {
  private static final int WATER = Phase.WATER.ordinal();
  private static final int OIL = Phase.OIL.ordinal();
  private static final int GAS = Phase.GAS.ordinal();

  /** A segment at a report time: its pressure, that less its outlet's, and its surface rates. */
  record State(double pressure, double drop, double[] rates) {
    static final State IDLE = new State(0, 0, new double[3]);
  }

  private SegmentMeasures() {}

  static void addTo(Catalogue catalogue) {
    define(catalogue, "PR", Unit.PRESSURE, State::pressure);
    define(catalogue, "PRD", Unit.PRESSURE_DIFFERENCE, State::drop);
    define(catalogue, "WFR", Unit.LIQUID_RATE, at -> at.rates[WATER]);
    define(catalogue, "OFR", Unit.LIQUID_RATE, at -> at.rates[OIL]);
    define(catalogue, "GFR", Unit.GAS_RATE, at -> at.rates[GAS]);
    define(
        catalogue, "WCT", Unit.NONE, at -> ratio(at.rates[WATER], at.rates[WATER] + at.rates[OIL]));
    define(catalogue, "GOR", Unit.GAS_LIQUID_RATIO, at -> ratio(at.rates[GAS], at.rates[OIL]));
    define(catalogue, "OGR", Unit.LIQUID_GAS_RATIO, at -> ratio(at.rates[OIL], at.rates[GAS]));
    define(catalogue, "WGR", Unit.LIQUID_GAS_RATIO, at -> ratio(at.rates[WATER], at.rates[GAS]));
  }

  /** A segment may flow either way. */
  private static double ratio(double above, double below) {
    return Measure.ratio(Math.abs(above), Math.abs(below));
  }

  private static void define(
      Catalogue catalogue, String name, Unit unit, ToDoubleFunction<State> reading) {
    catalogue.define("S", name, unit, (tally, of) -> reading.applyAsDouble(tally.segment(of)));
  }

  /** The segments of a well by number; none while it is shut. */
  static Map<Integer, State> read(Well well, double periodStart, Map<String, double[]> fields) {
    List<Segment> segments =
        well.settingAt(periodStart).map(setting -> setting.segments().all()).orElse(List.of());
    double[] field = fields.get(WellProfile.fieldOf(well.name()));
    List<WellProfile.Node> nodes =
        field == null || segments.isEmpty() ? List.of() : WellProfile.of(field).nodes();
    Map<Integer, State> states = new HashMap<>();
    for (int index = 0; index < nodes.size(); index++) {
      Segment segment = segments.get(index);
      WellProfile.Node node = nodes.get(index);
      double drop = node.pressure() - nodes.get(Math.max(0, segment.outlet())).pressure();
      states.put(segment.number(), new State(node.pressure(), drop, node.rates()));
    }
    return states;
  }
}
