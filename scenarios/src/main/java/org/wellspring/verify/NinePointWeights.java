package org.wellspring.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.wellspring.physics.grid.Grid;
import org.wellspring.yaml.ScenarioReader;

/** Reads the thetas back from the stencils that a scenario's participants get. */
final class NinePointWeights {
  private NinePointWeights() {}

  static List<Comparison> thetas() {
    List<Comparison> all = new ArrayList<>();
    all.addAll(on("1", 30, 0.103553, 0.103553, 0.103553));
    all.addAll(on("1/3", 10, 0.066228, 0.207107, 0.069036));
    all.addAll(on("0.1", 3, 0.023635, 0.243472, 0.069563));
    return all;
  }

  private static List<Comparison> on(String z, double width, double theta, double x, double y) {
    Grid one = grid(width, "9p1s");
    Grid two = grid(width, "9p2s");
    // From the middle cell 4, cell 5 lies along x, 7 along y and 8 on a diagonal.
    return List.of(
        new Comparison(
            "dy/dx = " + z + ": theta of 9P1s",
            theta,
            weight(one, 8) / (face(one, 5) + face(one, 7)),
            1e-6),
        new Comparison(
            "dy/dx = " + z + ": theta x of 9P2s", x, (1 - weight(two, 5) / face(two, 5)) / 4, 1e-6),
        new Comparison(
            "dy/dx = " + z + ": theta y of 9P2s",
            y,
            (1 - weight(two, 7) / face(two, 7)) / 4,
            1e-6));
  }

  private static Grid grid(double width, String variant) {
    String yaml =
        """
        format: 1
        gravity: false
        grid: {kind: cartesian, cells: [3, 3, 1], size: [30 m, %s m, 1 m]}
        rock: {porosity: 0.2, permeability: 1 D}
        fluid: {water: {viscosity: 1 cP}}
        initial: {pressure: 100 bar}
        schedule: [{duration: 1 day}]
        transport: {scheme: nine-point, variant: %s}
        """
            .formatted(width, variant);
    return ScenarioReader.parse(yaml, "cells")
        .scenario()
        .orElseThrow()
        .discretised()
        .reservoir()
        .grid();
  }

  private static int linkTo(Grid grid, int natural) {
    return grid.connections().find(grid.activeIndex()[4], grid.activeIndex()[natural]);
  }

  private static double face(Grid grid, int natural) {
    return grid.connections().transmissibility()[linkTo(grid, natural)];
  }

  private static double weight(Grid grid, int natural) {
    return Objects.requireNonNull(grid.law().stencils()).weights()[linkTo(grid, natural)][0];
  }
}
