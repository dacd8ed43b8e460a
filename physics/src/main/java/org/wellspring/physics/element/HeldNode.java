package org.wellspring.physics.element;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.wellspring.physics.solute.FaceFlow;
import org.wellspring.physics.solute.Source;

/** A node of a boundary whose concentration is fixed. */
record HeldNode(int node, double concentration, Source source) {
  /** A face that passes less than this share of its cell in each second is at rest. */
  private static final double REST = 1e-15;

  /** Each node once. Where an inlet meets an outlet, the inlet holds it. */
  static List<HeldNode> all(Design design, Storage storage, Equations equations, double[] doses) {
    Map<Integer, HeldNode> held = new TreeMap<>();
    for (int index = 0; index < doses.length; index++) {
      Source source = equations.flow.sources().get(index);
      int side = equations.faces.sides()[index];
      double[] shares = storage.shapes().over(side).shares();
      for (int entry = 0; side != FaceFlow.INSIDE && entry < source.cells().length; entry++) {
        int cell = source.cells()[entry];
        double least = REST * storage.nodes().volume(cell);
        for (int local = 0; local < shares.length; local++) {
          int node = storage.nodes().node(cell, local);
          if (shares[local] == 0) {
            continue;
          }
          if (design.fixedInlet() && source.supplied()[entry] > least) {
            held.put(node, new HeldNode(node, doses[index], source));
          } else if (design.outlet().isPresent() && source.drawn()[entry] > least) {
            double outlet = design.outlet().getAsDouble();
            held.putIfAbsent(node, new HeldNode(node, outlet, source));
          }
        }
      }
    }
    return List.copyOf(held.values());
  }
}
