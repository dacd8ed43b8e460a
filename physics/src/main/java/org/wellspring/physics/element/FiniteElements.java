package org.wellspring.physics.element;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wellspring.participant.GridView;
import org.wellspring.participant.Parameter;
import org.wellspring.participant.Parameters;
import org.wellspring.participant.Setup;
import org.wellspring.physics.mesh.Rectilinear;
import org.wellspring.physics.solute.Solute;
import org.wellspring.physics.solute.TracerMethod;
import org.wellspring.physics.solute.TracerScheme;

/** The scheme {@code finite-element} of a tracer, and its keys. */
public final class FiniteElements implements TracerMethod {
  private static final double DEFAULT_THETA = 0.5;
  private static final double DEFAULT_TOLERANCE = 1e-4;

  @Override
  public String name() {
    return "finite-element";
  }

  @Override
  public List<Parameter> options() {
    return List.of(
        Parameter.text("elements", "The degree of finite elements.", "linear", "quadratic")
            .orElse("linear"),
        Parameter.text(
                "upwinding",
                "What elements add to the dispersion along the flow.",
                "optimal",
                "none",
                "full",
                "given")
            .orElse("optimal"),
        Parameter.quantity("upwind-factor", "1", "With 'upwinding: given', the share of full.")
            .atLeast(0)
            .atMost(1)
            .orElse("0"),
        Parameter.text("mass", "The elements' mass matrix.", "consistent", "lumped")
            .orElse("consistent"),
        Parameter.text(
                "stepping",
                "Steps of elements: by a predictor and a corrector, or equal ones.",
                "second-order",
                "first-order",
                "theta")
            .orElse("second-order"),
        Parameter.quantity("step", "s", "The step of 'theta'; else the first after a restart.")
            .atLeast(0)
            .orElse("0 s"),
        Parameter.quantity("theta", "1", "With 'stepping: theta', the weight of a step's end.")
            .atLeast(0.5)
            .atMost(1)
            .orElse(Double.toString(DEFAULT_THETA)),
        Parameter.quantity(
                "step-tolerance", "1", "A corrector's error, as a share of the largest dose.")
            .atLeast(1e-10)
            .atMost(0.1)
            .orElse("0.0001"),
        Parameter.text("inlet", "What elements hold where boundaries flow in.", "flux", "fixed")
            .orElse("flux"),
        Parameter.text("outlet", "The same where they flow out.", "free", "fixed").orElse("free"),
        Parameter.quantity("outlet-concentration", "kg/m3", "What a fixed outlet holds.")
            .atLeast(0)
            .orElse("0 kg/m3"));
  }

  @Override
  public Optional<String> objection(GridView grid, boolean filled) {
    return Rectilinear.of(grid).isPresent()
        ? Optional.empty()
        : Optional.of(
            "needs a Cartesian grid of one continuum, without faults, dip or nine-point diagonals");
  }

  @Override
  public TracerScheme create(Setup setup, Solute solute) {
    Parameters given = setup.parameters();
    boolean fixedOutlet = given.text("outlet").equals("fixed");
    double outlet = given.number("outlet-concentration");
    require(fixedOutlet || outlet == 0, "'outlet-concentration' needs 'outlet: fixed'");
    Design design =
        new Design(
            given.text("elements").equals("linear") ? 1 : 2,
            upwinding(given),
            given.text("mass").equals("lumped"),
            stepping(given),
            given.text("inlet").equals("fixed"),
            fixedOutlet ? OptionalDouble.of(outlet) : OptionalDouble.empty());
    return new ElementScheme(Rectilinear.of(setup.grid()).orElseThrow(), solute, design);
  }

  private static Upwinding upwinding(Parameters given) {
    String kind = given.text("upwinding");
    double factor = given.number("upwind-factor");
    require(kind.equals("given") || factor == 0, "'upwind-factor' needs 'upwinding: given'");
    require(
        !kind.equals("given") || factor > 0, "'upwinding: given' needs an 'upwind-factor' above 0");
    return kind.equals("optimal")
        ? new Upwinding.Optimal()
        : new Upwinding.Given(kind.equals("full") ? 1 : factor);
  }

  private static Stepping stepping(Parameters given) {
    String kind = given.text("stepping");
    double step = given.number("step");
    double theta = given.number("theta");
    double tolerance = given.number("step-tolerance");
    if (kind.equals("theta")) {
      require(step > 0, "'stepping: theta' needs a 'step', such as 1 day");
      require(
          tolerance == DEFAULT_TOLERANCE,
          "'step-tolerance' needs 'stepping: first-order' or 'second-order'");
      return new Stepping.Theta(theta, step);
    }
    require(theta == DEFAULT_THETA, "'theta' needs 'stepping: theta'");
    return new Stepping.Controlled(kind.equals("first-order") ? 1 : 2, tolerance, step);
  }

  private static void require(boolean holds, String complaint) {
    if (!holds) {
      throw new IllegalArgumentException(complaint);
    }
  }
}
