package org.wellspring.scenario;

import java.time.LocalDateTime;
import java.util.List;
import org.wellspring.coupling.plan.CouplingSettings;
import org.wellspring.coupling.plan.Period;
import org.wellspring.exhibit.ResultUnits;
import org.wellspring.physics.boundary.Boundary;
import org.wellspring.physics.fluid.Dissolution;
import org.wellspring.physics.geometry.CornerPoints;
import org.wellspring.physics.geometry.RockArrays;
import org.wellspring.physics.grid.Grid;
import org.wellspring.physics.group.Groups;
import org.wellspring.physics.ninepoint.NinePoint;
import org.wellspring.physics.ninepoint.NinePointGrid;
import org.wellspring.physics.ninepoint.WellFactors;
import org.wellspring.physics.reservoir.Reservoir;
import org.wellspring.physics.reservoir.ReservoirState;
import org.wellspring.physics.well.Well;

/**
 * A reservoir's case that is ready to run.
 *
 * @param name the stem of the result files
 * @param units the units of the results
 * @param initial the reservoir and its state at the start
 * @param transfer the law between matrix and fractures, where there are both
 */
public record Scenario(
    String name,
    String title,
    UnitSystem units,
    LocalDateTime start,
    CornerPoints geometry,
    RockArrays rock,
    ReservoirState initial,
    List<Well> wells,
    Groups groups,
    Dissolution dissolution,
    List<Period> periods,
    OutputRequest output,
    CouplingSettings coupling,
    List<Extension> extensions,
    List<Boundary> boundaries,
    Transfer transfer,
    Transport transport)
    implements Case {

  @Override
  public ResultUnits resultUnits() {
    return new ResultUnits(
        units == UnitSystem.LAB ? "h" : "day",
        Quantity.TIME.unit(units),
        switch (units) {
          case METRIC -> "m";
          case FIELD -> "ft";
          case LAB -> "cm";
        },
        Quantity.LENGTH.unit(units));
  }

  public Reservoir reservoir() {
    return initial.reservoir();
  }

  /**
   * The case as its participants see it: with the diagonals of a nine-point scheme, and wells that
   * suit them. Readers and writers keep the two-point grid, so any scheme can replace another.
   */
  public Scenario discretised() {
    NinePoint scheme = transport.ninePoint();
    if (scheme == null) {
      return this;
    }
    Grid grid = reservoir().grid();
    WellFactors factors = new WellFactors(grid, geometry, rock, scheme);
    return copy()
        .grid(NinePointGrid.of(grid, geometry, rock, scheme))
        .wells(wells.stream().map(factors::fitted).toList())
        .transport(new Transport(transport.name(), transport.explicit()))
        .build();
  }

  /** One well as {@link #discretised} has it. */
  public Well discretised(Well well) {
    NinePoint scheme = transport.ninePoint();
    return scheme == null
        ? well
        : new WellFactors(reservoir().grid(), geometry, rock, scheme).fitted(well);
  }

  /** Starts a copy that differs in some parts, as in {@code copy().title("B").build()}. */
  public Copy copy() {
    return new Copy(this);
  }

  /** A scenario in the making, whose parts are those of another until they are replaced. */
  public static final class Copy {
    private final Scenario original;
    private String name;
    private String title;
    private UnitSystem units;
    private CornerPoints geometry;
    private ReservoirState initial;
    private List<Well> wells;
    private List<Period> periods;
    private OutputRequest output;
    private CouplingSettings coupling;
    private List<Extension> extensions;
    private List<Boundary> boundaries;
    private Transfer transfer;

    private Transport transport;

    private Copy(Scenario original) {
      transport = original.transport;
      this.original = original;
      name = original.name;
      title = original.title;
      units = original.units;
      geometry = original.geometry;
      initial = original.initial;
      wells = original.wells;
      periods = original.periods;
      output = original.output;
      coupling = original.coupling;
      extensions = original.extensions;
      boundaries = original.boundaries;
      transfer = original.transfer;
    }

    public Copy name(String value) {
      name = value;
      return this;
    }

    public Copy title(String value) {
      title = value;
      return this;
    }

    public Copy units(UnitSystem value) {
      units = value;
      return this;
    }

    public Copy geometry(CornerPoints value) {
      geometry = value;
      return this;
    }

    public Copy initial(ReservoirState value) {
      initial = value;
      return this;
    }

    /** The same cells with other connections or fluxes. */
    public Copy grid(Grid value) {
      Reservoir old = initial.reservoir();
      return initial(
          new ReservoirState(
              new Reservoir(value, old.fluid(), old.curves(), old.compaction(), old.gravity()),
              initial.pressure(),
              initial.amounts(),
              initial.rsLimit()));
    }

    public Copy wells(List<Well> value) {
      wells = value;
      return this;
    }

    public Copy periods(List<Period> value) {
      periods = value;
      return this;
    }

    public Copy output(OutputRequest value) {
      output = value;
      return this;
    }

    public Copy coupling(CouplingSettings value) {
      coupling = value;
      return this;
    }

    public Copy extensions(List<Extension> value) {
      extensions = value;
      return this;
    }

    public Copy boundaries(List<Boundary> value) {
      boundaries = value;
      return this;
    }

    public Copy transfer(Transfer value) {
      transfer = value;
      return this;
    }

    public Copy transport(Transport value) {
      transport = value;
      return this;
    }

    public Scenario build() {
      return new Scenario(
          name,
          title,
          units,
          original.start,
          geometry,
          original.rock,
          initial,
          wells,
          original.groups,
          original.dissolution,
          periods,
          output,
          coupling,
          extensions,
          boundaries,
          transfer,
          transport);
    }
  }
}
