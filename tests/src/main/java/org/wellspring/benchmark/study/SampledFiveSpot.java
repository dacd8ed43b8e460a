package org.wellspring.benchmark.study;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.wellspring.physics.reservoir.Reservoir;
import org.wellspring.simulation.Simulation;
import org.wellspring.simulation.Units;
import org.wellspring.verify.Comparison;

/** Refines the two quarter five-spots under gravity of Anderson and Concus (1980). */
final class SampledFiveSpot implements Refinement {
  private static final int[] CELLS = {20, 40, 80};
  private static final int REPORTS = 20;

  /**
   * The paper's viscosity ratio, gravity number and last time. Its light fluid is water here, and
   * its square is upside down.
   */
  private record Pattern(String name, double alpha, double beta, double time, boolean fromTop) {
    String scenario(int cells) {
      double pull = 1000 * Units.MILLIDARCY * 200 * Reservoir.STANDARD_GRAVITY;
      double flow = 100 * pull / (alpha * Units.CENTIPOISE * beta) * Units.DAY;
      return String.format(
          Locale.ROOT,
          """
          format: 1
          grid: {kind: cartesian, cells: [%1$d, 1, %1$d], size: [100 m, 10 m, 100 m], top: 2000 m}
          rock: {porosity: 0.2, permeability: 1000 mD}
          fluid:
            water: {density: 1000 kg/m3, viscosity: 1 cP}
            oil: {density: 800 kg/m3, viscosity: %2$s cP}
          curves: {kind: corey}
          initial: {pressure: 200 bar, datum: 2000 m, water-contact: 3000 m}
          wells:
            I: {type: injector, cell: [1, 1, %3$d], direction: y, water-rate: %5$s m3/day}
            P: {type: producer, cell: [%1$d, 1, %4$d], direction: y, bhp: 210 bar}
          schedule: [{duration: %6$s day, reports: %7$d}]
          transport: {scheme: random-choice}
          output: {summary: [FWIP]}
          """,
          cells,
          alpha,
          fromTop ? 1 : cells,
          fromTop ? cells : 1,
          1.25 * flow * 10,
          time * 0.2 * 100 * 100 / flow,
          REPORTS);
    }
  }

  @Override
  public String name() {
    return "random-choice";
  }

  @Override
  public String description() {
    return "the mass error of random choice in five-spots under gravity, as the grid is refined";
  }

  @Override
  public List<Comparison> run(Path directory, PrintWriter out) throws IOException {
    List<Comparison> checks = new ArrayList<>();
    out.println("Case  Cells  Mean error of the water  Share of it produced");
    for (Pattern pattern :
        List.of(new Pattern("a", 5, 2.5, 0.42, false), new Pattern("b", 2, 5, 0.28, true))) {
      double[] errors = new double[CELLS.length];
      for (int level = 0; level < CELLS.length; level++) {
        Path file = directory.resolve(pattern.name + CELLS[level] + ".yaml");
        try (Simulation flood =
            Simulation.load(Files.writeString(file, pattern.scenario(CELLS[level])))) {
          while (!flood.isFinished()) {
            flood.step();
            double found = flood.summary("FWIP") + flood.summary("FWPT");
            errors[level] += Math.abs(found / flood.summary("FWIT") - 1) / REPORTS;
          }
          out.printf(
              Locale.ROOT,
              "%-4s  %5d  %23.4f  %20.4f%n",
              pattern.name,
              CELLS[level],
              errors[level],
              flood.summary("FWPT") / flood.summary("FWIT"));
        }
      }
      double order = Math.log(errors[0] / errors[2]) / Math.log(4);
      checks.add(new Comparison(pattern.name + ": order of the mass error", 1, order, 0.5));
    }
    return checks;
  }
}
