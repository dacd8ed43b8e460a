package org.wellspring.physics.initial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.wellspring.physics.geometry.TestGrids.blocks;
import static org.wellspring.physics.geometry.TestGrids.builder;

import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wellspring.physics.fluid.CompressibleLiquid;
import org.wellspring.physics.fluid.Fluid;
import org.wellspring.physics.fluid.FluidRegion;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.geometry.CornerPoints;
import org.wellspring.physics.geometry.TestGrids;
import org.wellspring.physics.grid.Dimensions;
import org.wellspring.physics.grid.Grid;
import org.wellspring.physics.reservoir.CellState;
import org.wellspring.physics.reservoir.Reservoir;
import org.wellspring.physics.reservoir.ReservoirState;
import org.wellspring.physics.rock.Compaction;
import org.wellspring.physics.rock.OilWaterCurves;
import org.wellspring.physics.table.Table;

class EquilibrationTest {
  private static final double G = 10;
  private static final double[] KNOTS = {0.2, 0.3, 0.5, 1};
  private static final Table CURVED = table(4e4, 2e4, 1e4, 2e3);
  private static final Table FLAT = table(0, 0, 0, 0);
  private static final FluidRegion RIGID = fluids(0, 800);
  private static final CornerPoints COLUMN = blocks(new Dimensions(1, 1, 10), 5, 2000);

  private static Table table(double... pc) {
    return Table.clamped(KNOTS, new double[] {0, 0.1, 0.3, 1}, new double[] {1, 0.7, 0.3, 0}, pc);
  }

  private static FluidRegion fluids(double compressibility, double oilDensity) {
    return new FluidRegion(
        new CompressibleLiquid(2e7, 1, 0.4 * compressibility, 1e-3, 0),
        new CompressibleLiquid(2e7, 1, compressibility, 1e-3, 0),
        CompressibleLiquid.ABSENT,
        1000,
        oilDensity,
        1);
  }

  private static ReservoirState solve(
      CornerPoints points,
      FluidRegion fluid,
      Table table,
      double gravity,
      EquilibriumRegion region) {
    int[] one = new int[points.dimensions().size()];
    Reservoir reservoir =
        new Reservoir(
            builder(points).build(),
            new Fluid(EnumSet.of(Phase.WATER, Phase.OIL), List.of(fluid), one),
            new OilWaterCurves(List.of(table), one),
            Compaction.rigid(one.length),
            gravity);
    return Equilibration.solve(reservoir, points, List.of(region), one, null);
  }

  private static double water(ReservoirState state, int cell) {
    return state.read(cell, state.cursor()).waterSaturation;
  }

  @ParameterizedTest
  @CsvSource({"2000, 2e7", "2100, 2.0939e7"})
  void theDatumMayLieInEitherPhase(double datum, double pressure) {
    // At the contact, oil is at 202.4 bar and water 0.01 bar lower; pc grows 2000 Pa a metre.
    ReservoirState state = solve(COLUMN, RIGID, CURVED, G, region(datum, pressure, 2030, 1000, 0));
    assertThat(state.pressure()[0]).isCloseTo(2.002e7, within(1e-4));
    assertThat(state.pressure()[9]).isCloseTo(2.0239e7 + 17.5e4 + 2e3, within(1e-4));
    assertThat(water(state, 0)).isCloseTo(0.2, within(1e-12));
    assertThat(water(state, 3)).isCloseTo(0.27, within(1e-9));
    assertThat(water(state, 5)).isCloseTo(0.75, within(1e-9));
    assertThat(water(state, 6)).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"1900, true", "2200, true", "1900, false", "2200, false"})
  void noMobilePhaseFeelsAForce(double datum, boolean capillary) {
    ReservoirState state =
        solve(
            blocks(new Dimensions(3, 1, 30), 2, 2000, 2000.7, 2005.2),
            fluids(1e-9, 800),
            capillary ? CURVED : FLAT,
            G,
            region(datum, 2e7, 2033.3, 0, 0));
    Grid grid = state.reservoir().grid();
    for (int n = 0; n < grid.connections().count(); n++) {
      int i = grid.connections().first()[n];
      int j = grid.connections().second()[n];
      CellState a = state.read(i, state.cursor());
      CellState b = state.read(j, state.cursor());
      double drop = state.pressure()[i] - state.pressure()[j];
      double head = 0.5 * G * (grid.depth()[i] - grid.depth()[j]);
      double onOil = drop - head * (a.oilDensity() + b.oilDensity());
      double onWater =
          drop - a.curves.pcow + b.curves.pcow - head * (a.waterDensity() + b.waterDensity());
      // The trapezoid rule misses g dz^2 / 8 times the jump in the density's slope: 0.004 Pa.
      assertThat(onOil * (onOil > 0 ? a : b).curves.kro).isCloseTo(0, within(1e-5));
      assertThat(onWater * (onWater > 0 ? a : b).curves.krw).isCloseTo(0, within(0.005));
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 0.2", "-5, 0.44", "5, 0.44", "-1, 0.6"})
  void slicesResolveASharpContactInsideACell(int accuracy, double expected) {
    ReservoirState state = solve(COLUMN, RIGID, FLAT, G, region(2000, 2e7, 2023.5, 0, accuracy));
    assertThat(water(state, 4)).isCloseTo(expected, within(1e-12));
    assertThat(state.pressure()[0]).isCloseTo(2.002e7, within(1e-4));
  }

  @Test
  void levelTwinsComeOutAsIfEachWereSampled() {
    CornerPoints stacked = blocks(new Dimensions(4, 1, 6), 5, 2000, 2000, 2003, 2003);
    EquilibriumRegion region = region(2000, 2e7, 2023.5, 0, -5);
    ReservoirState copied = solve(stacked, fluids(1e-9, 800), FLAT, G, region);
    ReservoirState sampled =
        solve(TestGrids.withCorners(stacked), fluids(1e-9, 800), FLAT, G, region);
    assertThat(copied.pressure()).isEqualTo(sampled.pressure());
    assertThat(copied.amounts()).isEqualTo(sampled.amounts());
  }

  @Test
  void tiltedSlicesWeighTheVolumeBelowTheContact() {
    CornerPoints points = TestGrids.withCorners(blocks(new Dimensions(1, 1, 1), 10, 2000));
    for (int corner = 1; corner < 8; corner += 2) {
      points.depths()[corner] += 10;
    }
    // The wedge below 2015 m is an eighth of the cell; a level block would end at that depth.
    ReservoirState tilted = solve(points, RIGID, FLAT, G, region(2000, 2e7, 2015, 0, 4));
    ReservoirState level = solve(points, RIGID, FLAT, G, region(2000, 2e7, 2015, 0, -4));
    assertThat(water(tilted, 0)).isCloseTo(0.2 + 0.8 / 8, within(1e-12));
    assertThat(water(level, 0)).isCloseTo(0.2, within(1e-12));
  }

  @Test
  void aWedgeAboveTheContactTakesThePressureOfItsCentre() {
    CornerPoints points = TestGrids.withCorners(blocks(new Dimensions(1, 1, 1), 10, 2000));
    points.depths()[7] = 2050;
    ReservoirState state = solve(points, RIGID, FLAT, G, region(2000, 2e7, 1e9, 0, 5));
    assertThat(state.pressure()[0]).isCloseTo(2.008e7, within(1e-4));
  }

  @Test
  void withoutGravityThePressureIsEvenAndASharpContactStays() {
    ReservoirState state = solve(COLUMN, RIGID, FLAT, 0, region(0, 2e7, 2025, 0, 0));
    assertThat(state.pressure()).containsOnly(2e7);
    assertThat(water(state, 4)).isCloseTo(0.2, within(1e-12));
    assertThat(water(state, 5)).isEqualTo(1);
  }

  @Test
  void eachRegionHasItsOwnRecordFluidAndCurves() {
    CornerPoints points = blocks(new Dimensions(2, 1, 1), 10, 2000, 2000);
    int[] halves = {0, 1};
    Reservoir reservoir =
        new Reservoir(
            builder(points).build(),
            new Fluid(EnumSet.of(Phase.WATER, Phase.OIL), List.of(RIGID, fluids(0, 600)), halves),
            new OilWaterCurves(List.of(FLAT, CURVED), halves),
            Compaction.rigid(2),
            G);
    EquilibriumRegion unused = region(0, 1, 0, 0, 0);
    List<EquilibriumRegion> records =
        List.of(region(2000, 2e7, 2010, 0, 0), unused, region(2000, 1e7, 2010, 0, 0));
    ReservoirState state = Equilibration.solve(reservoir, points, records, new int[] {0, 2}, null);
    assertThat(state.pressure()).containsExactly(new double[] {2.004e7, 1.003e7}, within(1e-4));
    assertThat(water(state, 0)).isCloseTo(0.2, within(1e-12));
    assertThat(water(state, 1)).isCloseTo(0.3, within(1e-9));
  }

  @Test
  void waterAloneFollowsItsOwnDensity() {
    int[] one = new int[10];
    Reservoir reservoir =
        new Reservoir(
            builder(COLUMN).build(),
            new Fluid(EnumSet.of(Phase.WATER), List.of(fluids(2.5e-9, 800)), one),
            OilWaterCurves.waterAlone(10),
            Compaction.rigid(10),
            G);
    ReservoirState state =
        Equilibration.solve(reservoir, COLUMN, List.of(region(1047.5, 2e7, 3000, 0, 0)), one, null);
    // dx/dz = c rho g (1 + x + x^2/2) has the solution x = tan(c rho g z / 2 + pi/4) - 1.
    double x = Math.tan(1e-9 * 1e4 * 1000 / 2 + Math.PI / 4) - 1;
    assertThat(state.pressure()[9]).isCloseTo(2e7 + x / 1e-9, within(1e-3));
    assertThat(state.inPlace(Phase.OIL)).isZero();
  }

  @Test
  void refusesADatumThatLeavesCellsWithoutPressure() {
    EquilibriumRegion deep = region(6000, 2e7, 7000, 0, 0);
    assertThatThrownBy(() -> solve(COLUMN, RIGID, FLAT, G, deep))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll("region 1", "cell (1,1,1)", "datum");
  }

  private static EquilibriumRegion region(
      double datum, double pressure, double contact, double pc, int accuracy) {
    RatioProfile none = new RatioProfile.Ratios(Table.clamped(new double[1], new double[1]));
    return new EquilibriumRegion(
        datum,
        pressure,
        new EquilibriumRegion.Contact(contact, pc),
        new EquilibriumRegion.Contact(0, 0),
        none,
        none,
        accuracy);
  }
}
