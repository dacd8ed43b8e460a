package org.wellspring.results.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.wellspring.input.Problem;
import org.wellspring.physics.grid.Dimensions;
import org.wellspring.physics.grid.Grid;
import org.wellspring.physics.group.Group;
import org.wellspring.physics.well.Well;
import org.wellspring.physics.well.WellSetting;
import org.wellspring.scenario.Scenario;
import org.wellspring.scenario.VectorRequest;

/** Finds what a request is about, and warns of what the case does not have. */
final class Subjects {
  private final Scenario scenario;
  private final Set<Problem> warnings;

  Subjects(Scenario scenario, Set<Problem> warnings) {
    this.scenario = scenario;
    this.warnings = warnings;
  }

  private List<String> groups() {
    return scenario.groups().names().stream().filter(name -> !name.equals(Group.FIELD)).toList();
  }

  private int regionCount() {
    int last = -1;
    for (int region : scenario.output().regionOfCell()) {
      last = Math.max(last, region);
    }
    return last + 1;
  }

  List<Subject> of(Level level, VectorRequest request) {
    return switch (level) {
      case FIELD -> List.of(Subject.FIELD);
      case GROUP -> named(level, groups(), request);
      case WELL -> named(level, wellNames(), request);
      case REGION -> regions(request);
      case BLOCK -> blocks(request);
      case SEGMENT -> segments(request);
      case OTHER -> List.of();
    };
  }

  private List<String> wellNames() {
    List<String> names = new ArrayList<>();
    for (Well well : scenario.wells()) {
      names.add(well.name());
    }
    return names;
  }

  private List<Subject> named(Level level, List<String> known, VectorRequest request) {
    List<Subject> subjects = new ArrayList<>();
    for (String name : request.names().isEmpty() ? known : request.names()) {
      int index = known.indexOf(name);
      if (index >= 0 || (level == Level.GROUP && name.equals(Group.FIELD))) {
        subjects.add(new Subject(level, name, index, 0));
      } else {
        String cause = level == Level.WELL ? "there is no well " : "there is no group ";
        leaveOut(request, cause + name, "Check the name");
      }
    }
    return subjects;
  }

  private List<Subject> regions(VectorRequest request) {
    int count = regionCount();
    List<Subject> subjects = new ArrayList<>();
    for (int region :
        request.numbers().isEmpty()
            ? IntStream.range(0, count).boxed().toList()
            : request.numbers()) {
      if (region >= 0 && region < count) {
        subjects.add(new Subject(Level.REGION, Integer.toString(region + 1), region, region + 1));
      } else {
        leaveOut(request, "no active cell is in region " + (region + 1), "Check FIPNUM");
      }
    }
    return subjects;
  }

  private List<Subject> blocks(VectorRequest request) {
    Grid grid = scenario.reservoir().grid();
    Dimensions box = grid.dimensions();
    List<Subject> subjects = new ArrayList<>();
    for (int natural : request.numbers()) {
      String name = (box.i(natural) + 1) + "," + (box.j(natural) + 1) + "," + (box.k(natural) + 1);
      int cell = grid.activeIndex()[natural];
      if (cell >= 0) {
        subjects.add(new Subject(Level.BLOCK, name, cell, natural + 1));
      } else {
        leaveOut(request, "cell " + box.label(natural) + " is inactive", "Choose an active cell");
      }
    }
    return subjects;
  }

  private List<Subject> segments(VectorRequest request) {
    List<Subject> subjects = new ArrayList<>();
    for (Subject well : named(Level.WELL, wellNames(), request)) {
      Set<Integer> known = new TreeSet<>();
      for (WellSetting setting : scenario.wells().get(well.index()).settings()) {
        setting.segments().all().forEach(segment -> known.add(segment.number()));
      }
      if (known.isEmpty() && !request.names().isEmpty()) {
        leaveOut(request, "well " + well.name() + " has no segments", "Check the name");
        continue;
      }
      for (int number :
          request.numbers().isEmpty()
              ? known
              : request.numbers().stream().map(index -> index + 1).toList()) {
        if (known.contains(number)) {
          subjects.add(
              new Subject(Level.SEGMENT, well.name() + ":" + number, well.index(), number));
        } else if (!known.isEmpty()) {
          leaveOut(
              request, "well " + well.name() + " has no segment " + number, "Check the number");
        }
      }
    }
    return subjects;
  }

  private void leaveOut(VectorRequest request, String cause, String remedy) {
    warnings.add(Problem.warning(request.origin(), cause + ", so its vector is left out", remedy));
  }
}
