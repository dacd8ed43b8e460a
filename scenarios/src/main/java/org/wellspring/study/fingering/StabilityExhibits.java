package org.wellspring.study.fingering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wellspring.exhibit.Chart;
import org.wellspring.exhibit.Dimension;
import org.wellspring.exhibit.Exhibits;
import org.wellspring.exhibit.FigureTable;

/** What the curves and viscosities alone say about a front. */
final class StabilityExhibits {
  private static final int POINTS = 100;

  private StabilityExhibits() {}

  static Exhibits of(List<FrontalStability> fronts) {
    List<Chart.Curve> flows = new ArrayList<>();
    List<Chart.Curve> ratios = new ArrayList<>();
    List<FigureTable> tables = new ArrayList<>();
    for (FrontalStability front : fronts) {
      String set = fronts.size() == 1 ? "" : ", curves " + (front.region() + 1);
      if (front.hasMobileOil()) {
        flows.addAll(flowCurves(front, set));
        ratios.addAll(ratioCurves(front, set));
        tables.add(table(front, set));
      }
    }
    return new Exhibits(
        List.of(
            new Chart(
                "fractional-flow",
                "Fractional flow and its shock",
                Chart.Scale.linear("Water saturation", Dimension.NONE),
                Chart.Scale.linear("Share of water", Dimension.NONE),
                flows),
            new Chart(
                "stability",
                "Fingers grow above a frontal mobility ratio of 1",
                Chart.Scale.log("Viscosity of oil over that of water", Dimension.NONE),
                Chart.Scale.linear("Frontal mobility ratio", Dimension.NONE),
                ratios)),
        List.of(),
        tables);
  }

  private static List<Chart.Curve> flowCurves(FrontalStability front, String set) {
    double[] water = IntStream.rangeClosed(0, POINTS).mapToDouble(i -> 1.0 * i / POINTS).toArray();
    double[] jump = {front.initial(), front.shock().left()};
    return List.of(
        Chart.Curve.line(
            "Fractional flow" + set, water, Arrays.stream(water).map(front::at).toArray()),
        Chart.Curve.line("Shock" + set, jump, Arrays.stream(jump).map(front::at).toArray()));
  }

  private static List<Chart.Curve> ratioCurves(FrontalStability front, String set) {
    double[] viscosity =
        IntStream.rangeClosed(-20, 20)
            .mapToDouble(i -> front.viscosityRatio() * StrictMath.pow(10, i / 10.0))
            .toArray();
    double[] mobility =
        Arrays.stream(viscosity).map(v -> front.withViscosityRatio(v).mobilityRatio()).toArray();
    return List.of(
        Chart.Curve.line("These curves" + set, viscosity, mobility),
        Chart.Curve.points(
            "These fluids" + set,
            new double[] {front.viscosityRatio()},
            new double[] {front.mobilityRatio()}));
  }

  private static FigureTable table(FrontalStability front, String set) {
    double ends = front.mobility(front.flushed()) / front.mobility(front.initial());
    List<FigureTable.Figure> figures = new ArrayList<>();
    figures.add(figure("Frontal mobility ratio", front.mobilityRatio(), front.verdict()));
    figures.add(figure("End-point mobility ratio", ends, "flushed rock over that ahead"));
    figures.add(figure("Saturation ahead", front.initial(), "the least at the start"));
    figures.add(figure("Shock saturation", front.shock().left(), ""));
    figures.add(figure("Shock speed", front.shock().leftSpeed(), "times velocity over porosity"));
    figures.add(figure("Viscosity ratio", front.viscosityRatio(), "oil over water"));
    front
        .criticalRatio()
        .ifPresent(ratio -> figures.add(figure("Critical viscosity ratio", ratio, "stable below")));
    return new FigureTable("Stability of the front" + set, figures);
  }

  private static FigureTable.Figure figure(String label, double value, String remark) {
    return new FigureTable.Figure(label, Dimension.NONE, value, remark);
  }
}
