package org.wellspring.physics.soil.galerkin;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wellspring.coupling.plan.CouplingSettings;
import org.wellspring.physics.soil.Extent;
import org.wellspring.physics.soil.InitialHead;
import org.wellspring.physics.soil.LinearMedium;
import org.wellspring.physics.soil.Medium;
import org.wellspring.physics.soil.Patch;
import org.wellspring.physics.soil.PatchCondition;
import org.wellspring.physics.soil.Side;
import org.wellspring.physics.soil.Soil;
import org.wellspring.physics.soil.SoilDomain;
import org.wellspring.physics.soil.SoilMaterial;
import org.wellspring.physics.soil.VanGenuchten;
import org.wellspring.physics.soil.WaterExchange;
import org.wellspring.physics.table.TimeSeries;

/** Soils with known answers, and the settings that the tests start from. */
final class Cases {
  static final double CM = 0.01;
  static final double DAY = 86400;
  static final double STEP_TOLERANCE = CouplingSettings.DEFAULT.stepTolerance();
  static final PatchCondition SEALED = new PatchCondition.Sealed();

  private Cases() {}

  static GalerkinMethod method(int p, int q, GalerkinMethod.Form form, double duration) {
    var steering = new GalerkinMethod.Steering(0.01, 0.5, 30, duration, STEP_TOLERANCE);
    return new GalerkinMethod(p, q, form, 20, steering, Optional.empty());
  }

  static GalerkinMethod adaptive(GalerkinMethod plain, double tolerance, int levels, int cap) {
    return new GalerkinMethod(
        plain.spaceDegree(),
        plain.timeDegree(),
        plain.form(),
        plain.penalty(),
        plain.steering(),
        Optional.of(new GalerkinMethod.Adaptation(tolerance, levels, cap)));
  }

  static PatchCondition head(double value, boolean total) {
    return new PatchCondition.Head(TimeSeries.constant(value), total);
  }

  static Patch patch(Side side, PatchCondition... conditions) {
    return new Patch(side.name(), side, Extent.EVERYWHERE, List.of(conditions));
  }

  static List<Soil.Zone> everywhere(SoilMaterial material) {
    return List.of(new Soil.Zone(Extent.EVERYWHERE, material));
  }

  /** A unit column or square. */
  static SoilDomain unit(int dimension, int cells) {
    double[] one = {0, 1};
    return dimension == 1
        ? SoilDomain.column(1, cells)
        : new SoilDomain(
            SoilDomain.Shape.SECTION,
            SoilDomain.even(0, 1, cells),
            one,
            SoilDomain.even(-1, 0, cells));
  }

  /** H_t = div grad H in a unit column or square, with H = 0 all round. */
  static Soil diffusion(int dimension, int cells, InitialHead initial) {
    List<Patch> sides =
        Stream.of(Side.TOP, Side.BOTTOM, Side.LEFT, Side.RIGHT)
            .limit(2L * dimension)
            .map(side -> patch(side, head(0, false)))
            .toList();
    var zones = everywhere(SoilMaterial.of(new LinearMedium(0.3, 0.01, 0.01)));
    return new Soil(unit(dimension, cells), zones, false, List.of(initial), sides, List.of());
  }

  /** A sine in the fractures of a saturated column decays and passes to the matrix. */
  static Soil saturatedPair(int cells) {
    List<Medium> media = List.of(new LinearMedium(0.4, 1e-3, 0.1), new LinearMedium(0.4, 1e-3, 10));
    PatchCondition zero = head(0, false);
    return new Soil(
        SoilDomain.column(40, cells),
        everywhere(new SoilMaterial(media, 0.05, new WaterExchange(6.06e-4, 0))),
        false,
        List.of((x, y, z) -> 0, (x, y, z) -> Math.sin(-Math.PI * z / 40)),
        List.of(patch(Side.TOP, zero, zero), patch(Side.BOTTOM, zero, zero)),
        List.of(new Soil.ObservationPoint("middle", 0.5, 0.5, -20)));
  }

  /** The column of Gerke and van Genuchten (1993), fed through its fractures. */
  static Soil column(int cells, double delta) {
    List<Medium> media =
        List.of(
            VanGenuchten.of(0.10526, 0.5, 0.005 / CM, 1.5, 1.0526 * CM / DAY, 1e-7 / CM),
            VanGenuchten.of(0, 0.5, 0.1 / CM, 2, 2000 * CM / DAY, 1e-7 / CM));
    PatchCondition rain = PatchCondition.Flux.unlimited(TimeSeries.constant(50 * CM / DAY));
    InitialHead dry = (x, y, z) -> -10 - z;
    return new Soil(
        SoilDomain.column(40 * CM, cells),
        everywhere(new SoilMaterial(media, 0.05, WaterExchange.gerke(3, CM, 0.4, delta))),
        true,
        List.of(dry, dry),
        List.of(
            patch(Side.TOP, SEALED, rain), patch(Side.BOTTOM, head(-10, true), head(-10, true))),
        List.of(new Soil.ObservationPoint("shallow", 0.5, 0.5, -2 * CM)));
  }

  /** Kváčová's soil under a ring of radius 0.25 m. */
  static Soil ring(int cells) {
    List<Medium> media =
        List.of(
            VanGenuchten.of(0.10526, 0.5, 0.005, 1.5, 2e-5, 1e-3),
            VanGenuchten.of(0, 0.5, 0.1, 2, 0.048, 1e-3));
    SoilDomain square = unit(2, cells);
    InitialHead dry = (x, y, z) -> -3 - z;
    List<PatchCondition> pond = List.of(head(0.05, false), head(0.05, false));
    return new Soil(
        new SoilDomain(SoilDomain.Shape.AXISYMMETRIC, square.x(), square.y(), square.z()),
        everywhere(new SoilMaterial(media, 0.05, WaterExchange.gerke(3, 0.1, 0.4, 1e-4))),
        true,
        List.of(dry, dry),
        List.of(new Patch("ring", Side.TOP, new Extent(0, 0.25, 0, 1, -1, 0), pond)),
        List.of(new Soil.ObservationPoint("below", 0.3, 0.5, -0.4)));
  }
}
