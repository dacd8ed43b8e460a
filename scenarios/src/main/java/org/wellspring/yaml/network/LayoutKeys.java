package org.wellspring.yaml.network;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.wellspring.physics.network.ConduitNetwork.Junction;
import org.wellspring.yaml.model.CsvFile;
import org.wellspring.yaml.model.CsvFile.Line;
import org.wellspring.yaml.model.Findings;
import org.wellspring.yaml.model.Places;
import org.wellspring.yaml.model.Refusal;
import org.wellspring.yaml.schema.Amount;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Type;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;

/** The nodes and conduits of a network, from files or written out. */
final class LayoutKeys {
  private LayoutKeys() {}

  static List<Key> keys() {
    Amount width = Types.quantity("m").positive();
    Type node =
        Types.block(
            Key.required("at", Places.POINT, "x, y and z, with z upward"),
            Key.optional("pressure", Types.quantity("kPa"), "that an inlet or outlet holds"),
            Key.optional(
                "inflow", Types.quantity("m3/day"), "that is fed in; negative if it is drawn off"));
    Type conduit =
        Types.block(
                Key.required("from", Types.text(), "a node"),
                    Key.required("to", Types.text(), "another; the flow may run either way"),
                Key.optional("radius", width, "of the conduit"),
                    Key.optional("diameter", width, "in place of the radius"))
            .exactlyOne("radius", "diameter");
    return List.of(
        Key.optional(
            "file",
            Types.either(Types.file(), Types.list(Types.file()).atLeast(1)),
            "a CSV file with a table of nodes and a table of conduits, or several that hold them"),
        Key.optional("nodes", Types.map(node), "in place of a file"),
        Key.optional(
            "conduits", Types.list(conduit).atLeast(1), "straight pipes between those nodes"));
  }

  static NetworkDraft read(Value block, Findings findings) {
    NetworkDraft draft = new NetworkDraft();
    if (block.has("file")) {
      Refusal.ifGiven(
          block, "the network comes from the file", "Remove this or 'file'", "nodes", "conduits");
      readFiles(block.get("file"), draft, findings);
    } else if (block.has("nodes") && block.has("conduits")) {
      block
          .get("nodes")
          .map()
          .forEach(
              (name, node) ->
                  attempt(
                      findings,
                      () ->
                          draft.addNode(
                              node.origin(),
                              new Junction(
                                  name,
                                  new Vector3D(node.get("at").numbers()),
                                  node.find("pressure").map(Value::number).orElse(Double.NaN),
                                  node.find("inflow").map(Value::number).orElse(0.0)))));
      for (Value conduit : block.get("conduits").list()) {
        double radius =
            conduit.has("radius")
                ? conduit.get("radius").number()
                : conduit.get("diameter").number() / 2;
        draft.addConduit(
            conduit.origin(), conduit.get("from").text(), conduit.get("to").text(), radius);
      }
    } else {
      throw new Refusal(
          block, "the network has no layout", "Give 'file', or both 'nodes' and 'conduits'");
    }
    return draft;
  }

  private static void attempt(Findings findings, Runnable reader) {
    findings.attempt(
        () -> {
          reader.run();
          return true;
        });
  }

  private static void readFiles(Value files, NetworkDraft draft, Findings findings) {
    List<NetworkTable> tables =
        (files.isList() ? files.list() : List.of(files))
            .stream().flatMap(file -> tables(file).stream()).toList();
    for (boolean nodes : new boolean[] {true, false}) {
      if (tables.stream()
          .noneMatch(table -> table.holdsNodes() == nodes && !table.rows().isEmpty())) {
        throw new Refusal(
            files,
            "there is no table of " + (nodes ? "nodes" : "conduits"),
            "Add one, under a header such as "
                + (nodes
                    ? "'node, x (m), y (m), z (m), pressure (kPa)'"
                    : "'from, to, radius (mm)'"));
      }
    }
    tables.forEach(
        table -> table.rows().forEach(row -> attempt(findings, () -> table.read(row, draft))));
  }

  /**
   * Each header starts a table. Titles may stand above the first, and one of a single cell above
   * any.
   */
  private static List<NetworkTable> tables(Value file) {
    List<Line> lines = CsvFile.read(file);
    int[] headers =
        IntStream.range(0, lines.size())
            .filter(at -> NetworkTable.isHeader(lines.get(at)))
            .toArray();
    if (headers.length == 0) {
      throw new Refusal(
          file,
          file.path() + " has no header",
          "Start a table with 'node, x (m), y (m), z (m), pressure (kPa)' or 'from, to, radius (mm)'");
    }
    List<NetworkTable> tables = new ArrayList<>();
    for (int at = 0; at < headers.length; at++) {
      int end = at + 1 < headers.length ? headers[at + 1] : lines.size();
      if (end < lines.size()
          && end - 1 > headers[at]
          && lines.get(end - 1).packed().cells().size() == 1) {
        end--;
      }
      tables.add(new NetworkTable(lines.get(headers[at]), lines.subList(headers[at] + 1, end)));
    }
    return tables;
  }
}
