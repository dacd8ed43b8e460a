package org.wellspring.results.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.segment.Segment;
import org.wellspring.physics.well.Completion;
import org.wellspring.physics.well.Well;
import org.wellspring.physics.well.WellProfile;
import org.wellspring.physics.well.WellSetting;
import org.wellspring.results.Timeline;
import org.wellspring.results.cells.Corners;
import org.wellspring.results.cells.Frame;
import org.wellspring.results.cells.Sites;
import org.wellspring.results.summary.Unit;
import org.wellspring.scenario.Quantity;
import org.wellspring.scenario.Scenario;

/** Turns the profiles that wells publish into stations along them. */
public final class Traverses {
  private final Scenario scenario;
  private final Timeline timeline;
  private final Sites sites;
  private final Corners corners;
  private final List<Phase> phases;
  private final double lengthUnit;
  private final double pressureUnit;
  private final Map<Integer, Course> courses = new HashMap<>();

  public Traverses(Scenario scenario) {
    this.scenario = scenario;
    timeline = new Timeline(scenario);
    sites = Sites.of(scenario.reservoir().grid());
    corners = new Corners(scenario.geometry());
    phases = Arrays.stream(Phase.values()).filter(scenario.reservoir().fluid()::has).toList();
    lengthUnit = Quantity.LENGTH.unit(scenario.units());
    pressureUnit = Quantity.PRESSURE.unit(scenario.units());
  }

  /** The phases of a station's rates. */
  public List<Phase> phases() {
    return phases;
  }

  public String rateUnit(Phase phase) {
    return (phase == Phase.GAS ? Unit.GAS_RATE : Unit.LIQUID_RATE).label(scenario.units());
  }

  public static boolean hasSegments(Well well) {
    return well.settings().stream().anyMatch(setting -> setting.segments().exist());
  }

  /** The most stations that a well has at any time. */
  public static int mostStations(Well well) {
    int most = 0;
    for (WellSetting setting : well.settings()) {
      int stations = setting.segments().all().size();
      Completion before = null;
      for (Completion completion : setting.completions()) {
        boolean spread =
            before != null
                && before.sensed() == completion.sensed()
                && before.cell() != completion.cell()
                && Objects.equals(before.perforation(), completion.perforation());
        stations += spread ? 0 : 1;
        before = completion;
      }
      most = Math.max(most, stations);
    }
    return most;
  }

  /** A well's openings from heel to toe, then its segments' nodes; none while it is shut. */
  public List<Station> along(int index, Frame frame) {
    Well well = scenario.wells().get(index);
    double[] field = frame.fields().get(WellProfile.fieldOf(well.name()));
    WellSetting setting =
        field == null ? null : well.settingAt(timeline.startOf(frame.step() - 1)).orElse(null);
    if (field == null || setting == null) {
      return List.of();
    }
    Course course = courses.get(index);
    if (course == null || !course.setting.equals(setting)) {
      course = new Course(setting, sites, corners);
      courses.put(index, course);
    }
    WellProfile profile = WellProfile.of(field);
    List<Station> stations = openings(course, profile.inflows());
    for (int at = 0; at < profile.nodes().size(); at++) {
      Segment segment = setting.segments().all().get(at);
      WellProfile.Node node = profile.nodes().get(at);
      stations.add(
          new Station(
              course.sideValves[at] ? Station.Kind.VALVE : Station.Kind.NODE,
              segment.branch(),
              segment.number(),
              segment.outlet(),
              segment.distance() / lengthUnit,
              segment.depth() / lengthUnit,
              Double.NaN,
              node.pressure() / pressureUnit,
              Double.NaN,
              rates(node.rates(), Double.NaN),
              rates(node.rates(), 1)));
    }
    return stations;
  }

  /** In a well without segments, the pipe carries the sum of the inflows up to the toe. */
  private List<Station> openings(Course course, List<WellProfile.Inflow> inflows) {
    List<Segment> segments = course.setting.segments().all();
    List<Station> stations = new ArrayList<>();
    double[] passing = new double[3];
    for (int at = inflows.size() - 1; at >= 0; at--) {
      WellProfile.Inflow inflow = inflows.get(at);
      int j = inflow.completion();
      Completion completion = course.setting.completions().get(j);
      Arrays.setAll(passing, c -> passing[c] + inflow.rates()[c]);
      double length = course.length[j] / lengthUnit;
      stations.add(
          new Station(
              Station.Kind.OPENING,
              course.pieces.get(j).branch(),
              segments.isEmpty() ? 0 : segments.get(completion.segment()).number(),
              -1,
              course.distance[j] / lengthUnit,
              completion.depth() / lengthUnit,
              length,
              inflow.pressure() / pressureUnit,
              inflow.rockPressure() / pressureUnit,
              rates(inflow.rates(), 1 / length),
              rates(passing, segments.isEmpty() ? 1 : Double.NaN)));
    }
    Collections.reverse(stations);
    return stations;
  }

  private double[] rates(double[] si, double factor) {
    double[] rates = new double[phases.size()];
    for (int at = 0; at < rates.length; at++) {
      Phase phase = phases.get(at);
      Quantity rate = phase == Phase.GAS ? Quantity.GAS_RATE : Quantity.LIQUID_RATE;
      rates[at] = factor * si[phase.ordinal()] / rate.unit(scenario.units());
    }
    return rates;
  }
}
