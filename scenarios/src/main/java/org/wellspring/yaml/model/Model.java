package org.wellspring.yaml.model;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wellspring.coupling.plan.CouplingSettings;
import org.wellspring.input.Problem;
import org.wellspring.physics.fluid.Dissolution;
import org.wellspring.physics.geometry.CornerPoints;
import org.wellspring.physics.grid.Grid;
import org.wellspring.physics.group.Groups;
import org.wellspring.physics.mesh.Mesh;
import org.wellspring.physics.reservoir.Reservoir;
import org.wellspring.physics.reservoir.ReservoirState;
import org.wellspring.scenario.Observation;
import org.wellspring.scenario.OutputRequest;
import org.wellspring.scenario.Scenario;
import org.wellspring.scenario.Transfer;
import org.wellspring.scenario.Transport;
import org.wellspring.scenario.UnitSystem;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;

/** A reservoir model that is written out in a scenario, with no deck behind it. */
public final class Model {
  private Model() {}

  /** The keys at the top of such a scenario. */
  public static List<Key> keys() {
    return List.of(
        Key.optional("start", Types.date(), "the date at time zero").orElse("2000-01-01"),
        Key.optional("gravity", Types.flag(), "whether fluids have weight").orElse("true"),
        GridSection.key(),
        Formation.key(),
        FractureSection.key(),
        FluidSection.key(),
        CurveSection.key(),
        InitialSection.key(),
        WellTimeline.key(),
        BoundaryTimeline.key(),
        Places.observationsKey(),
        ScheduleSection.key());
  }

  /**
   * The scenario, in metric output units and without extensions, unless the problems hold an error.
   *
   * @param root a block that was checked against {@link #keys}; its sound parts are read even if
   *     others are not
   */
  public static Optional<Scenario> read(String name, Value root, List<Problem> problems) {
    Findings findings = new Findings(problems);
    Mesh mesh = root.isBlock() ? findings.read(root, "grid", GridSection::read) : null;
    Formation formation = mesh == null ? null : Formation.read(root, mesh, findings);
    if (formation == null) {
      return Optional.empty();
    }
    boolean complete =
        Stream.of("gravity", "fluid", "initial").allMatch(key -> Findings.isSound(root, key))
            && root.find("curves").map(Value::isSound).orElse(true);
    ReservoirState initial =
        complete ? findings.attempt(() -> initialState(root, formation, findings)) : null;
    ScheduleSection schedule = new ScheduleSection(root, formation, findings);
    List<Observation> points =
        observations(root, formation.grid(), formation.points(), mesh, findings);
    int[] regions = findings.attempt(formation::regions);
    if (initial == null || regions == null || !root.isSound() || findings.hasErrors()) {
      return Optional.empty();
    }

    Scenario written =
        new Scenario(
            name,
            name,
            UnitSystem.METRIC,
            root.get("start").date(),
            formation.points(),
            formation.rock(),
            initial,
            schedule.wells(),
            Groups.FIELD_ONLY,
            Dissolution.UNLIMITED,
            schedule.periods(),
            new OutputRequest(List.of(), Set.of(), regions, false, points),
            CouplingSettings.DEFAULT,
            List.of(),
            schedule.boundaries(),
            Transfer.STANDARD,
            Transport.UPWIND);
    return Optional.of(WellOptions.apply(written, root, findings));
  }

  /** The key that changes a deck's wells. */
  public static Key deckWellsKey() {
    return DeckWells.key();
  }

  /** The scenario of a deck, with the root's observations and its changes to wells. */
  public static Scenario amend(Scenario deck, Value root, List<Problem> problems) {
    Findings findings = new Findings(problems);
    List<Observation> points =
        observations(root, deck.reservoir().grid(), deck.geometry(), null, findings);
    Scenario observed = deck.copy().output(deck.output().with(points)).build();
    return WellOptions.apply(DeckWells.apply(observed, root, findings), root, findings);
  }

  private static List<Observation> observations(
      Value root, Grid grid, CornerPoints points, @Nullable Mesh mesh, Findings findings) {
    return List.copyOf(
        findings
            .readEach(
                root,
                "observations",
                (name, place) -> Places.observation(name, place, grid, points, mesh))
            .values());
  }

  private static ReservoirState initialState(Value root, Formation formation, Findings findings) {
    boolean gravity = root.get("gravity").flag();
    int cells = formation.grid().cellCount();
    double pressure = InitialSection.typicalPressure(root.get("initial"), formation.mesh());
    Reservoir reservoir =
        new Reservoir(
            formation.grid(),
            FluidSection.read(root.get("fluid"), gravity, pressure, cells),
            CurveSection.read(root, formation, findings),
            formation.compaction(pressure),
            gravity ? Reservoir.STANDARD_GRAVITY : 0);
    return InitialSection.read(root, formation, reservoir, findings);
  }
}
