package org.wellspring.yaml.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.wellspring.physics.mesh.Point;
import org.wellspring.physics.mesh.Trajectory;
import org.wellspring.physics.well.Completion;
import org.wellspring.yaml.schema.Checker;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;

/** A well's main stem, and then its branches, each after its parent. */
record Holes(List<Hole> all) {
  static List<Key> keys() {
    List<Key> branch = new ArrayList<>();
    branch.add(Key.optional("parent", Types.text(), "the branch that it leaves").orElse(Hole.STEM));
    branch.add(Key.required("from", Hole.DISTANCE, "the measured depth at which it leaves"));
    branch.addAll(pathKeys(1, "its points [x, y, depth] beyond the junction"));
    branch.add(Key.optional("diameter", GridSection.LENGTH, "else the well's"));
    List<Key> keys =
        new ArrayList<>(pathKeys(2, "the path as points [x, y, depth], from heel to toe"));
    keys.add(
        Key.optional(
            "branches",
            Types.map(Types.block(branch).exactlyOne("trajectory", "survey")),
            "laterals by name"));
    return keys;
  }

  private static List<Key> pathKeys(int fewest, String points) {
    return List.of(
        Key.optional("trajectory", Types.list(Places.POINT).atLeast(fewest), points),
        SurveyPath.key(),
        Key.optional(
            "perforations",
            Types.list(Hole.INTERVAL),
            "the open intervals of measured depth; else the whole path"));
  }

  /** The holes of a well that has a trajectory or a survey. */
  static Optional<Holes> read(Value well) {
    if (!well.has("trajectory") && !well.has("survey")) {
      Refusal.ifGiven(
          well,
          "this needs the well's path",
          "Give a trajectory or a survey",
          "perforations",
          "branches");
      return Optional.empty();
    }
    if (well.has("trajectory") && well.has("survey")) {
      throw new Refusal(well, "trajectory and survey exclude each other", "Keep one");
    }
    Trajectory stem =
        well.has("survey")
            ? new SurveyPath(well.get("survey")).stem()
            : Trajectory.hanging(points(well));
    Holes holes = new Holes(new ArrayList<>(List.of(new Hole(Hole.STEM, -1, stem, well))));
    Map<String, Value> branches = well.find("branches").map(Value::map).orElse(Map.of());
    if (branches.containsKey(Hole.STEM)) {
      throw new Refusal(
          well.get("branches").get(Hole.STEM),
          "the well's own path has this name",
          "Rename the branch");
    }
    branches.keySet().forEach(name -> holes.add(name, well.get("branches"), List.of()));
    return Optional.of(holes);
  }

  private static List<Point> points(Value block) {
    return block.get("trajectory").list().stream().map(Places::point).toList();
  }

  /**
   * Adds a branch after its parents, unless it is there. The {@code waiting} ones descend from it.
   */
  private void add(String name, Value branches, List<String> waiting) {
    if (names().contains(name)) {
      return;
    }
    Value block = branches.get(name);
    Value parent = block.get("parent");
    List<String> line = Stream.concat(waiting.stream(), Stream.of(name)).toList();
    if (line.contains(parent.text())) {
      throw new Refusal(
          parent,
          "the branches form a loop: "
              + String.join(" leaves ", line.subList(line.indexOf(parent.text()), line.size()))
              + " leaves "
              + parent.text(),
          "Let one of them leave " + Hole.STEM);
    }
    if (branches.has(parent.text())) {
      add(parent.text(), branches, line);
    }
    int index =
        indexOf(
            parent, Stream.concat(Stream.of(Hole.STEM), branches.map().keySet().stream()).toList());
    Trajectory above = all.get(index).path();
    double start = all.get(index).distance(block.get("from"));
    Trajectory path =
        block.has("survey")
            ? new SurveyPath(block.get("survey")).branch(above, start)
            : Hole.leaving(above, start, points(block), block.get("trajectory"));
    all.add(new Hole(name, index, path, block));
  }

  private List<String> names() {
    return all.stream().map(Hole::name).toList();
  }

  /** The index of the hole that a value names. */
  int indexOf(Value name) {
    return indexOf(name, names());
  }

  private int indexOf(Value name, List<String> known) {
    if (!known.contains(name.text())) {
      throw new Refusal(
          name,
          "the well has no branch " + name.text(),
          Checker.suggest(name.text(), known, "Give one of " + String.join(", ", known)));
    }
    return names().indexOf(name.text());
  }

  /** The connections of each hole. */
  List<List<Completion>> connect(WellSite site, double diameter, double skin) {
    List<List<Completion>> open = new ArrayList<>();
    for (Hole hole : all) {
      double width = hole.block().find("diameter").map(Value::number).orElse(diameter);
      double[] valves =
          SegmentKeys.valves(all.get(0).block()).values().stream()
              .filter(valve -> indexOf(valve.get("branch")) == open.size())
              .mapToDouble(valve -> hole.distance(valve.get("at")))
              .toArray();
      open.add(
          hole.perforated(site.locator(), valves).stream()
              .flatMap(piece -> site.connect(piece, width, skin).stream())
              .toList());
    }
    // A well that is open nowhere is for its site to explain.
    boolean flows = open.stream().anyMatch(connections -> !connections.isEmpty());
    for (int hole = 1; flows && hole < all.size(); hole++) {
      if (open.get(hole).isEmpty() && leaving(hole).findAny().isEmpty()) {
        throw new Refusal(
            all.get(hole).block(),
            "the branch meets no cell that passes fluid",
            "Move it, perforate it or remove it");
      }
    }
    return open;
  }

  /** The branches of a hole. */
  Stream<Hole> leaving(int hole) {
    return all.stream().filter(branch -> branch.parent() == hole);
  }
}
