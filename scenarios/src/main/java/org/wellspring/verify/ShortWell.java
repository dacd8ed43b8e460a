package org.wellspring.verify;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.inflow.Kernel;
import org.wellspring.physics.well.Completion;
import org.wellspring.results.Moment;
import org.wellspring.run.InMemory;
import org.wellspring.scenario.Scenario;

/**
 * Case B of Koch, Helmig and Schneider (2020): a slanted injector that ends within a box, between
 * two sides at fixed pressure. Rates are in m3/s, and widths of cells in m.
 */
public final class ShortWell {
  private static final KochRock ROCK = new KochRock(0.1, 0, 90);
  private static final Vector3D SIZE = new Vector3D(100, 200, 100);
  private static final Vector3D HEEL = new Vector3D(30, 50, 25);
  private static final Vector3D TOE = new Vector3D(70, 150, 75);
  private static final double PRESSURE = 1e6;

  private ShortWell() {}

  static Kernel kernel() {
    return ROCK.kernel(TOE.subtract(HEEL));
  }

  /** The keys of a distributed source with the paper's kernel. */
  public static Map<String, Object> paperKernel() {
    return Map.of(
        "inflow",
        "distributed-source",
        "kernel-radius",
        kernel().radiusOf(KochRock.paperOuter(kernel())) + " m");
  }

  /** The well's rate with some more keys. */
  public static double rate(double width, Map<String, Object> keys) {
    return rate(KochRock.solve(scenario(width, keys)));
  }

  private static double rate(Moment steady) {
    return steady.wells().get(0).injectionRates()[Phase.WATER.ordinal()];
  }

  private static Scenario scenario(double width, Map<String, Object> keys) {
    Map<String, Object> well = KochRock.injector(HEEL, TOE, PRESSURE);
    well.putAll(keys);
    return ROCK.box(
        SIZE,
        width,
        well,
        Map.of(
            "south", Map.of("side", "y-min", "pressure", "1 bar"),
            "north", Map.of("side", "y-max", "pressure", "3 bar")));
  }

  /**
   * The rate by singularity removal, in the box that is stretched to isotropy. The bore there is an
   * ellipse, which conducts as a circle of the diameter a + b.
   */
  public static double rateWithoutKernel(int cells) {
    double mean = Math.cbrt(ROCK.alpha());
    Function<Vector3D, List<String>> stretched =
        at ->
            KochRock.metres(
                new Vector3D(at.getX() / Math.sqrt(ROCK.alpha()), at.getY(), at.getZ())
                    .scalarMultiply(Math.sqrt(mean)));
    return -InMemory.run(
            """
        format: 1
        singularity-removal:
          size: %s
          cells: [%s, %s, %s]
          permeability: %s m2
          viscosity: 1 cP
          sides: {y-min: 1 bar, y-max: 3 bar}
          wells: {W: {heel: %s, toe: %s, diameter: %s m, friction: false, pressure: 10 bar}}
        """
                .formatted(
                    stretched.apply(SIZE),
                    3 * cells,
                    2 * cells,
                    cells,
                    mean * KochRock.PERMEABILITY,
                    stretched.apply(HEEL),
                    stretched.apply(TOE),
                    kernel().major() + kernel().minor()))
        .last("RATE:W");
  }

  /**
   * What the cells take is what the pieces give, each by its own cell's pressure, and what the well
   * reports.
   */
  static List<Comparison> balance() {
    Scenario scenario = scenario(10, paperKernel());
    Moment steady = KochRock.solve(scenario);
    double perLength =
        2
            * Math.PI
            * kernel().permeability()
            / kernel().axisResistance(KochRock.paperOuter(kernel()));
    double cells = 0;
    double pieces = 0;
    for (Completion part : scenario.wells().get(0).settings().get(0).completions()) {
      double drive = (PRESSURE - steady.state().pressure()[part.sensed()]) / KochRock.VISCOSITY;
      cells += part.index() * drive;
      if (part.cell() == part.sensed()) {
        pieces += perLength * Objects.requireNonNull(part.perforation()).length() * drive;
      }
    }
    return List.of(
        Comparison.relative("cells beside pieces (m3/s)", pieces, cells, 1e-12),
        Comparison.relative("cells beside the well (m3/s)", rate(steady), cells, 1e-12));
  }
}
