package org.wellspring.physics.front;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.wellspring.participant.Inputs;
import org.wellspring.physics.reservoir.CellState;
import org.wellspring.physics.reservoir.Domain;
import org.wellspring.physics.reservoir.Fields;
import org.wellspring.physics.reservoir.ReservoirState;
import org.wellspring.physics.reservoir.SourceFlow;

/**
 * Oil and water through one step, at a fixed total flux. Schemes see reservoir volumes, and this
 * books surface volumes, so compressibility needs no care from them.
 */
public final class Flood {
  /**
   * A cell gives what the pressure counted on, so that wells meet their rates exactly. Only once it
   * is this much fuller or emptier than that explains does it give in proportion.
   */
  private static final double SLACK = 0.01;

  public final Domain domain;
  public final double seconds;

  /** From first to second through each connection, in m3/s. */
  public final double[] totalFlux;

  /** In m3. */
  public final double[] poreVolume;

  /** Of water, as each cell was last settled. */
  public final double[] saturation;

  /** The volume rate that sources draw from each cell. */
  public final double[] draw;

  /** The cells that a source draws from or feeds. */
  public final int[] sourceCells;

  /** What a scheme keeps from step to step. Replace an array here; never change one. */
  public final Map<String, double[]> memory;

  // Water and then oil, for each cell or connection
  final double[] amounts;
  final double[] passed;
  final double[] drawn;
  final double[] shrinkage;
  final double[] injection;
  final double[] fluidity;

  final CurveShapes shapes;

  /** The factor on what each cell gives. */
  final double[] fullness;

  /** Each cell's fluid volume at the start, which the pressure means to bring to its pores. */
  private final double[] startVolume;

  private final double[] buoyancy;
  private final int[] first;
  private final int[] second;
  private final List<Inputs.Part> sources;

  /** The amounts of the state are those at the start, and its pressure that at the end. */
  Flood(
      Domain domain,
      double seconds,
      ReservoirState state,
      Inputs in,
      Map<String, double[]> memory,
      CurveShapes shapes) {
    int cells = domain.cells();
    this.shapes = shapes;
    startVolume = new double[cells];
    this.domain = domain;
    this.seconds = seconds;
    this.memory = new TreeMap<>(memory);
    totalFlux = in.get(Fields.TOTAL_FLUX);
    sources = in.collect(Fields.SOURCE_FLOW);
    first = domain.grid().connections().first();
    second = domain.grid().connections().second();
    amounts = state.amounts().clone();
    passed = new double[2 * first.length];
    drawn = new double[2 * cells];
    shrinkage = new double[2 * cells];
    injection = new double[2 * cells];
    fluidity = new double[2 * cells];
    poreVolume = new double[cells];
    saturation = new double[cells];
    draw = new double[cells];
    fullness = new double[cells];
    buoyancy = new double[cells];
    CellState cursor = state.cursor();
    cursor.viscosities = domain.attachments().viscosities(in);
    for (int cell = 0; cell < cells; cell++) {
      poreVolume[cell] = state.read(cell, cursor).poreVolume;
      shrinkage[2 * cell] = cursor.flash.water.shrinkage;
      shrinkage[2 * cell + 1] = cursor.flash.oil.shrinkage;
      fluidity[2 * cell] = cursor.flash.water.fluidity;
      fluidity[2 * cell + 1] = cursor.flash.oil.fluidity;
      buoyancy[cell] = domain.reservoir().gravity() * (cursor.waterDensity() - cursor.oilDensity());
      startVolume[cell] = volume(cell);
      settle(cell);
    }
    sourceCells =
        sources.stream()
            .flatMapToInt(source -> Arrays.stream(source.entries()))
            .sorted()
            .distinct()
            .toArray();
    openSources();
  }

  public TwoPhase phases() {
    return new TwoPhase(domain.reservoir().curves(), fluidity);
  }

  /** The volume rate of water that sources feed into a cell. */
  public double waterIn(int cell) {
    return injection[2 * cell] / shrinkage[2 * cell];
  }

  public double oilIn(int cell) {
    return injection[2 * cell + 1] / shrinkage[2 * cell + 1];
  }

  /** What gravity adds to the drop of water over that of oil, from first to second, in Pa. */
  public double head(int face) {
    double[] depth = domain.grid().depth();
    return 0.5
        * (buoyancy[first[face]] + buoyancy[second[face]])
        * (depth[second[face]] - depth[first[face]]);
  }

  /** Moves volumes from a connection's first cell to its second. Settle both afterwards. */
  public void pass(int face, double water, double oil) {
    pass(face, 0, water);
    pass(face, 1, oil);
  }

  private void pass(int face, int phase, double volume) {
    int from = volume > 0 ? first[face] : second[face];
    double amount = volume * shrinkage[2 * from + phase] * fullness[from];
    amounts[2 * first[face] + phase] -= amount;
    amounts[2 * second[face] + phase] += amount;
    passed[2 * face + phase] += amount;
  }

  /**
   * Lets a cell's sources work for some seconds, and draw this share of water. Every scheme does so
   * for every source cell through the whole step, since the wells report what is drawn here.
   */
  public void serve(int cell, double duration, double waterShare) {
    for (int phase = 0; phase < 2; phase++) {
      int at = 2 * cell + phase;
      double taken =
          duration
              * draw[cell]
              * (phase == 0 ? waterShare : 1 - waterShare)
              * shrinkage[at]
              * fullness[cell];
      amounts[at] += duration * injection[at] - taken;
      drawn[at] += taken;
    }
  }

  /** Brings a cell's saturation up to date with what has passed and been served. */
  public void settle(int cell) {
    double water = amounts[2 * cell] > 0 ? amounts[2 * cell] / shrinkage[2 * cell] : 0;
    double oil = amounts[2 * cell + 1] > 0 ? amounts[2 * cell + 1] / shrinkage[2 * cell + 1] : 0;
    saturation[cell] = water / (water + oil + Double.MIN_NORMAL);
    double pores = poreVolume[cell];
    double start = startVolume[cell];
    double most = (1 + SLACK) * (start > pores ? start : pores);
    double least = (1 - SLACK) * (start < pores ? start : pores);
    double volume = water + oil;
    fullness[cell] = volume > most ? volume / most : volume < least ? volume / least : 1;
  }

  /** The volume of a cell's fluids, in m3. */
  double volume(int cell) {
    return amounts[2 * cell] / shrinkage[2 * cell]
        + amounts[2 * cell + 1] / shrinkage[2 * cell + 1];
  }

  /** Writes the amounts that fill a cell at a saturation. */
  void fill(int cell, double water, double[] field) {
    field[2 * cell] = poreVolume[cell] * water * shrinkage[2 * cell];
    field[2 * cell + 1] = poreVolume[cell] * (1 - water) * shrinkage[2 * cell + 1];
  }

  /** {@link Fields#OUTFLOW_CONTENT} as a mean over the step, once that is over. */
  double[] drawnContent() {
    double[] content = content();
    for (int cell : sourceCells) {
      for (int at = 2 * cell; at < 2 * cell + 2 && draw[cell] > 0; at++) {
        content[at] = drawn[at] / (seconds * draw[cell]);
      }
    }
    return content;
  }

  /**
   * Cross-flow in a well was fed at assumed contents. This books the difference to those that it
   * drew, and returns the largest as a share of a cell's pores.
   */
  double close(double[] content) {
    double[] assumed = injection.clone();
    feed(content);
    double largest = 0;
    for (int cell : sourceCells) {
      for (int at = 2 * cell; at < 2 * cell + 2; at++) {
        double late = seconds * (injection[at] - assumed[at]);
        amounts[at] += late;
        largest = Math.max(largest, Math.abs(late) / (shrinkage[at] * poreVolume[cell]));
      }
    }
    return largest;
  }

  private void openSources() {
    for (Inputs.Part source : sources) {
      SourceFlow flow = new SourceFlow(2, source.values());
      for (int entry = 0; entry < source.entries().length; entry++) {
        draw[source.entries()[entry]] += flow.draw(entry);
      }
    }
    feed(content());
  }

  private double[] content() {
    double[] content = new double[amounts.length];
    TwoPhase phases = phases();
    for (int cell : sourceCells) {
      double share = phases.at(cell, saturation[cell]).fraction();
      content[2 * cell] = share * shrinkage[2 * cell];
      content[2 * cell + 1] = (1 - share) * shrinkage[2 * cell + 1];
    }
    return content;
  }

  /** Sets what sources feed, if the cells that they draw from give these contents. */
  void feed(double[] content) {
    Arrays.fill(injection, 0);
    for (Inputs.Part source : sources) {
      SourceFlow flow = new SourceFlow(2, source.values());
      int[] cells = source.entries();
      for (int phase = 0; phase < 2; phase++) {
        double mixture = flow.mixture(phase, cells, content);
        for (int entry = 0; entry < cells.length; entry++) {
          injection[2 * cells[entry] + phase] += flow.share(entry, phase) * mixture;
        }
      }
    }
  }
}
