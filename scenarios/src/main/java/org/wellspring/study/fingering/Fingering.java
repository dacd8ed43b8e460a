package org.wellspring.study.fingering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wellspring.exhibit.Chart;
import org.wellspring.exhibit.Dimension;
import org.wellspring.exhibit.Exhibits;
import org.wellspring.exhibit.MeshMap;
import org.wellspring.exhibit.Variable;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.reservoir.ReservoirState;
import org.wellspring.physics.rock.SaturationFunctions;
import org.wellspring.scenario.Scenario;
import org.wellspring.standalone.Results;
import org.wellspring.standalone.Study;
import org.wellspring.study.ReservoirMesh;
import org.wellspring.study.ReservoirRun;

/** Judges a flood's front by its mobility ratio, and then runs it to measure its fingers. */
public final class Fingering implements Study {
  private static final List<Variable> COLUMNS =
      List.of(
          new Variable("FRONT:leading", "Front", Dimension.LENGTH),
          new Variable("FRONT:trailing", "Front", Dimension.LENGTH),
          new Variable("MIXING", "Mixing length", Dimension.LENGTH),
          new Variable("MASSERR", "Mass balance error", Dimension.NONE));
  private static final Variable THEORY = new Variable("FRONT:theory", "Front", Dimension.LENGTH);

  private final Scenario model;
  private final FloodPath path;
  private final List<FrontalStability> fronts;
  private final @Nullable CombTheory theory;

  /** For each cell, the water saturation halfway up its front. */
  private final double[] threshold;

  /**
   * The study of a model in which some oil can move.
   *
   * @param mixture whether the inlets' sides let in what flows behind the shock, in place of water
   */
  public Fingering(Scenario plain, Inlets inlets, Disturbance disturbance, boolean mixture) {
    path = FloodPath.of(plain, inlets);
    fronts = FrontalStability.of(plain.initial());
    SaturationFunctions curves = plain.reservoir().curves();
    double[] water = ReservoirMesh.saturation(plain.initial(), Phase.WATER);
    threshold = new double[water.length];
    for (FrontalStability front : fronts) {
      double behind = front.behind();
      for (int cell = 0; cell < water.length; cell++) {
        if (curves.region(cell) == front.region()) {
          threshold[cell] = front.hasMobileOil() ? 0.5 * (front.initial() + behind) : 0;
          water[cell] =
              disturbance.covers(path, cell) ? Math.max(water[cell], behind) : water[cell];
        }
      }
    }
    FrontalStability main = fronts.get(0);
    double share = mixture ? main.at(main.behind()) : 1;
    model =
        plain
            .copy()
            .initial(ReservoirState.ofLiquids(plain.reservoir(), plain.initial().pressure(), water))
            .boundaries(
                plain.boundaries().stream()
                    .map(side -> inlets.sides().contains(side) ? side.withWaterShare(share) : side)
                    .toList())
            .build();
    boolean comb = disturbance.shape() == Disturbance.Shape.COMB && disturbance.base() == 0;
    theory =
        comb && mixture && fronts.size() == 1 && inlets.sides().size() == 1
            ? CombTheory.of(
                    model,
                    inlets.sides().get(0).withWaterShare(share),
                    main,
                    extent(model.initial()).leading(),
                    path.end())
                .orElse(null)
            : null;
  }

  @Override
  public String describe() {
    FrontalStability main = fronts.get(0);
    return String.format(
        Locale.ROOT,
        "fingering on %d cells by %s, at a frontal mobility ratio of %.3f (%s)",
        threshold.length,
        model.transport().name(),
        main.mobilityRatio(),
        main.verdict());
  }

  @Override
  public List<Variable> columns() {
    return theory == null ? COLUMNS : Stream.concat(COLUMNS.stream(), Stream.of(THEORY)).toList();
  }

  @Override
  public Optional<String> run(Bench bench) {
    ReservoirMesh mesh = new ReservoirMesh(model);
    bench.show(StabilityExhibits.of(fronts));
    List<Double> times = new ArrayList<>(List.of(0.0));
    List<FloodPath.Extent> extents = new ArrayList<>(List.of(extent(model.initial())));
    double end = model.periods().get(model.periods().size() - 1).end();
    ReservoirRun run =
        ReservoirRun.of(
            model,
            bench,
            (moment, error) -> {
              FloodPath.Extent now = extent(moment.state());
              times.add(moment.time());
              extents.add(now);
              double tip = theory == null ? 0 : theory.tip(moment.time());
              double[] row = {now.leading(), now.trailing(), now.mixing(), error, tip};
              MeshMap map = mesh.waterMap("saturation", "Water saturation", moment.state());
              bench.report(
                  moment.time(),
                  new Results(
                      Arrays.copyOf(row, columns().size()),
                      error,
                      new Exhibits(List.of(), List.of(map), List.of())));
              bench.progress(moment.time() / end);
            });
    bench.show(growth(times.stream().mapToDouble(Double::doubleValue).toArray(), extents));
    return run.result().failure();
  }

  private FloodPath.Extent extent(ReservoirState state) {
    double[] water = ReservoirMesh.saturation(state, Phase.WATER);
    // Rock whose oil cannot move is neither ahead of the front nor part of it.
    double leading =
        path.extent(cell -> threshold[cell] > 0 && water[cell] > threshold[cell]).leading();
    double trailing = path.extent(cell -> water[cell] >= threshold[cell]).trailing();
    return new FloodPath.Extent(leading, Math.min(leading, trailing));
  }

  private Exhibits growth(double[] times, List<FloodPath.Extent> extents) {
    List<Chart.Curve> curves = new ArrayList<>();
    curves.add(Chart.Curve.line("Leading front", times, each(extents, FloodPath.Extent::leading)));
    curves.add(
        Chart.Curve.line("Trailing front", times, each(extents, FloodPath.Extent::trailing)));
    curves.add(Chart.Curve.line("Mixing length", times, each(extents, FloodPath.Extent::mixing)));
    if (theory != null) {
      curves.add(
          Chart.Curve.line(
              "Tips in theory", times, Arrays.stream(times).map(theory::tip).toArray()));
    }
    Chart chart =
        new Chart(
            "finger-growth",
            "Finger growth",
            Chart.Scale.linear("Time", Dimension.TIME),
            Chart.Scale.linear("Distance from the inlet", Dimension.LENGTH),
            curves);
    return new Exhibits(List.of(chart), List.of(), List.of());
  }

  private static double[] each(
      List<FloodPath.Extent> extents, ToDoubleFunction<FloodPath.Extent> part) {
    return extents.stream().mapToDouble(part).toArray();
  }
}
