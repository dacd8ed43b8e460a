package org.wellspring.yaml.tree;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.wellspring.input.Origin;
import org.wellspring.input.Problem;

/** Turns the parser's events into nodes, and keeps aliases and nesting within bounds. */
final class TreeBuilder {
  private static final int DEEPEST = 50;
  private static final int MOST_COPIES = 200_000;
  private static final String MERGE = "<<";
  private static final Set<String> NOTHING = Set.of("", "~", "null", "Null", "NULL");

  private final Iterator<Event> events;
  private final String file;
  private final List<Problem> problems;
  private final Map<String, Node> anchors = new HashMap<>();
  private int copies;

  /** Ends the reading after a problem that leaves no tree. */
  private static final class Abandoned extends Exception {
    private static final long serialVersionUID = 1;
  }

  TreeBuilder(Iterator<Event> events, String file, List<Problem> problems) {
    this.events = events;
    this.file = file;
    this.problems = problems;
  }

  Optional<Node> document() {
    Origin whole = new Origin(file, 0, "");
    Node root = new Node.Empty(whole);
    try {
      while (events.hasNext()) {
        if (events.next().getEventId() == Event.ID.DocumentStart) {
          Node document = node(events.next(), whole, 0);
          if (root instanceof Node.Empty) {
            root = document;
          } else if (!(document instanceof Node.Empty)) {
            throw abandon(
                whole,
                "the file holds more than one YAML document",
                "Remove the '---' between them");
          }
        }
      }
      return Optional.of(root);
    } catch (Abandoned e) {
      return Optional.empty();
    }
  }

  private Node node(Event event, Origin origin, int depth) throws Abandoned {
    checkDepth(origin, depth);
    if (event instanceof AliasEvent alias) {
      String name = alias.getAlias().getValue();
      Node anchored = anchors.get(name);
      if (anchored == null) {
        throw abandon(
            origin,
            "no complete value above is marked &" + name,
            "Mark one, or quote text that starts with *");
      }
      return copy(anchored, origin, depth);
    }
    Node node;
    if (event instanceof ScalarEvent scalar) {
      boolean nothing = scalar.isPlain() && NOTHING.contains(scalar.getValue());
      node = nothing ? new Node.Empty(origin) : new Node.Scalar(origin, scalar.getValue());
    } else {
      node =
          event.getEventId() == Event.ID.SequenceStart
              ? sequence(origin, depth)
              : mapping(origin, depth);
    }
    ((NodeEvent) event).getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), node));
    return node;
  }

  private Node sequence(Origin origin, int depth) throws Abandoned {
    List<Node> items = new ArrayList<>();
    for (Event item = events.next();
        item.getEventId() != Event.ID.SequenceEnd;
        item = events.next()) {
      items.add(node(item, Node.below(origin, items.size(), line(item)), depth + 1));
    }
    return new Node.Sequence(origin, items);
  }

  private Node mapping(Origin origin, int depth) throws Abandoned {
    Map<String, Node> entries = new LinkedHashMap<>();
    Map<String, Node> merged = new LinkedHashMap<>();
    for (Event key = events.next(); key.getEventId() != Event.ID.MappingEnd; key = events.next()) {
      if (!(key instanceof ScalarEvent scalar)) {
        throw abandon(
            new Origin(file, line(key), origin.keyword()),
            "a key must be a plain name",
            "Write it as 'name: value'");
      }
      String name = scalar.getValue();
      Origin place = Node.below(origin, name, line(key));
      if (name.equals(MERGE) && scalar.isPlain()) {
        merge(node(events.next(), origin, depth + 1), place, merged);
        continue;
      }
      Node earlier = entries.putIfAbsent(name, node(events.next(), place, depth + 1));
      if (earlier != null) {
        problems.add(
            Problem.error(
                place,
                "this key was already given on line " + earlier.origin().line(),
                "Keep one of the two"));
      }
    }
    merged.forEach(entries::putIfAbsent);
    return new Node.Mapping(origin, entries);
  }

  private void merge(Node source, Origin place, Map<String, Node> merged) throws Abandoned {
    if (source instanceof Node.Mapping mapping) {
      mapping.entries().forEach(merged::putIfAbsent);
    } else if (source instanceof Node.Sequence sequence) {
      for (Node item : sequence.items()) {
        merge(item, place, merged);
      }
    } else {
      throw abandon(place, "only blocks of keys can be merged", "Write '<<: *name'");
    }
  }

  /** What an alias stands for, placed where the alias is. */
  private Node copy(Node node, Origin origin, int depth) throws Abandoned {
    checkDepth(origin, depth);
    if (++copies > MOST_COPIES) {
      throw abandon(
          origin,
          "aliases expand to more than " + MOST_COPIES + " values",
          "Use fewer aliases within aliases");
    }
    if (node instanceof Node.Mapping mapping) {
      Map<String, Node> entries = new LinkedHashMap<>();
      for (Map.Entry<String, Node> entry : mapping.entries().entrySet()) {
        entries.put(
            entry.getKey(),
            copy(entry.getValue(), Node.below(origin, entry.getKey(), origin.line()), depth + 1));
      }
      return new Node.Mapping(origin, entries);
    }
    if (node instanceof Node.Sequence sequence) {
      List<Node> items = new ArrayList<>();
      for (Node item : sequence.items()) {
        items.add(copy(item, Node.below(origin, items.size(), origin.line()), depth + 1));
      }
      return new Node.Sequence(origin, items);
    }
    return node instanceof Node.Scalar scalar
        ? new Node.Scalar(origin, scalar.text())
        : new Node.Empty(origin);
  }

  private void checkDepth(Origin origin, int depth) throws Abandoned {
    if (depth > DEEPEST) {
      throw abandon(
          new Origin(file, origin.line(), ""),
          "values are nested more than " + DEEPEST + " deep",
          "Check the brackets");
    }
  }

  private Abandoned abandon(Origin origin, String cause, String remedy) {
    problems.add(Problem.error(origin, cause, remedy));
    return new Abandoned();
  }

  private static int line(Event event) {
    return event.getStartMark().map(Mark::getLine).orElse(-1) + 1;
  }
}
