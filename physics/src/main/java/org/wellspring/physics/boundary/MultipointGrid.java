package org.wellspring.physics.boundary;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wellspring.physics.geometry.CornerPoints;
import org.wellspring.physics.geometry.RockArrays;
import org.wellspring.physics.geometry.StencilBuilder;
import org.wellspring.physics.grid.Grid;
import org.wellspring.physics.grid.Multipoint;
import org.wellspring.physics.grid.Stencils;

/**
 * A grid with MPFA-O fluxes that suit its boundaries.
 *
 * @param distorted the cells with a corner that is too distorted for more than two points
 */
public record MultipointGrid(Grid grid, int[] distorted) {
  /** From a grid of one continuum, and the shapes and the rock that it was built from. */
  public static MultipointGrid of(
      Grid grid, CornerPoints points, RockArrays rock, List<Boundary> boundaries) {
    java.util.SortedSet<Double> times = new java.util.TreeSet<>(List.of(0.0));
    boundaries.forEach(
        boundary -> boundary.settings().forEach(setting -> times.add(setting.from())));
    Map<List<Boolean>, StencilBuilder.Result> byHeld = new LinkedHashMap<>();
    List<Multipoint.Era> eras = new ArrayList<>();
    for (double time : times) {
      Stencils stencils =
          byHeld
              .computeIfAbsent(
                  boundaries.stream().map(boundary -> boundary.at(time).holdsPressure()).toList(),
                  held -> StencilBuilder.build(points, rock, grid, faces(boundaries, held)))
              .stencils();
      if (eras.isEmpty() || !eras.get(eras.size() - 1).stencils().equals(stencils)) {
        eras.add(new Multipoint.Era(time, stencils));
      }
    }
    List<Multipoint.Side> sides =
        boundaries.stream()
            .map(boundary -> new Multipoint.Side(boundary.name(), boundary.cells()))
            .toList();
    return new MultipointGrid(
        grid.with(new Multipoint(sides, List.copyOf(eras))),
        byHeld.values().iterator().next().distorted());
  }

  private static List<StencilBuilder.OuterFace> faces(
      List<Boundary> boundaries, List<Boolean> held) {
    List<StencilBuilder.OuterFace> faces = new ArrayList<>();
    for (int at = 0; at < boundaries.size(); at++) {
      for (Boundary.Opening opening : boundaries.get(at).openings()) {
        faces.add(
            new StencilBuilder.OuterFace(
                opening.cell(),
                boundaries.get(at).side(),
                opening.transmissibility(),
                held.get(at)));
      }
    }
    return faces;
  }
}
