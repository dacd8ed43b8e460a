package org.wellspring.coupling.mapping;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.wellspring.participant.Boxes;

/** A hierarchy of bounding boxes, which finds a box's neighbours in logarithmic time. */
final class BoxTree {
  private static final int LEAF = 8;

  /** Holds the boxes from {@code start} to before {@code end} in the tree's order. */
  private record Node(Box bounds, int start, int end, List<Node> children) {}

  private record Candidate(int index, double squaredDistance) {}

  private final Box[] boxes;
  private final Integer[] order;
  private final Node root;

  BoxTree(Boxes all) {
    boxes = new Box[all.count()];
    order = new Integer[all.count()];
    Arrays.setAll(boxes, i -> Box.of(all, i));
    Arrays.setAll(order, i -> i);
    root = build(0, order.length);
  }

  Box box(int index) {
    return boxes[index];
  }

  /** Halves a range along the axis on which its centres spread most. */
  private Node build(int start, int end) {
    if (end - start <= LEAF) {
      Box bounds = boxes[order[start]];
      for (int i = start + 1; i < end; i++) {
        bounds = bounds.union(boxes[order[i]]);
      }
      return new Node(bounds, start, end, List.of());
    }
    int axis = widestAxis(start, end);
    Arrays.sort(order, start, end, Comparator.comparingDouble(i -> boxes[i].centre(axis)));
    int middle = (start + end) >>> 1;
    Node left = build(start, middle);
    Node right = build(middle, end);
    return new Node(left.bounds().union(right.bounds()), start, end, List.of(left, right));
  }

  private int widestAxis(int start, int end) {
    int widest = 0;
    double spread = 0;
    for (int axis = 0; axis < 3; axis++) {
      double least = Double.POSITIVE_INFINITY;
      double most = Double.NEGATIVE_INFINITY;
      for (int i = start; i < end; i++) {
        least = Math.min(least, boxes[order[i]].centre(axis));
        most = Math.max(most, boxes[order[i]].centre(axis));
      }
      if (most - least > spread) {
        spread = most - least;
        widest = axis;
      }
    }
    return widest;
  }

  /** The boxes that share some of this one, in ascending order. */
  int[] overlapping(Box box) {
    IntStream.Builder found = IntStream.builder();
    gather(root, box, found);
    return found.build().sorted().toArray();
  }

  private void gather(Node node, Box box, IntConsumer found) {
    if (!box.touches(node.bounds())) {
      return;
    }
    for (Node child : node.children()) {
      gather(child, box, found);
    }
    for (int i = node.start(); node.children().isEmpty() && i < node.end(); i++) {
      if (box.overlap(boxes[order[i]]) > 0) {
        found.accept(order[i]);
      }
    }
  }

  /** The box that is nearest to the centre of this one. */
  int nearest(Box box) {
    return descend(root, box, new Candidate(0, box.squaredDistanceTo(boxes[0]))).index();
  }

  private Candidate descend(Node node, Box box, Candidate known) {
    Candidate best = known;
    if (box.squaredDistanceTo(node.bounds()) >= best.squaredDistance()) {
      return best;
    }
    if (node.children().isEmpty()) {
      for (int i = node.start(); i < node.end(); i++) {
        double distance = box.squaredDistanceTo(boxes[order[i]]);
        best = distance < best.squaredDistance() ? new Candidate(order[i], distance) : best;
      }
      return best;
    }
    Node left = node.children().get(0);
    Node right = node.children().get(1);
    return box.squaredDistanceTo(left.bounds()) <= box.squaredDistanceTo(right.bounds())
        ? descend(right, box, descend(left, box, best))
        : descend(left, box, descend(right, box, best));
  }
}
