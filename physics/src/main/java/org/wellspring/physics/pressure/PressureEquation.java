package org.wellspring.physics.pressure;

import static org.wellspring.physics.reservoir.PhaseTable.GAS_CONTENT;
import static org.wellspring.physics.reservoir.PhaseTable.GAS_MOBILITY;
import static org.wellspring.physics.reservoir.PhaseTable.OIL_CONTENT;
import static org.wellspring.physics.reservoir.PhaseTable.OIL_MOBILITY;
import static org.wellspring.physics.reservoir.PhaseTable.RS;
import static org.wellspring.physics.reservoir.PhaseTable.RV;
import static org.wellspring.physics.reservoir.PhaseTable.WATER_CONTENT;
import static org.wellspring.physics.reservoir.PhaseTable.WATER_MOBILITY;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wellspring.participant.Inputs;
import org.wellspring.participant.Step;
import org.wellspring.physics.fluid.Flash;
import org.wellspring.physics.grid.MatrixBlocks;
import org.wellspring.physics.grid.Stencils;
import org.wellspring.physics.grid.Subdomain;
import org.wellspring.physics.linear.SparseMatrix;
import org.wellspring.physics.reservoir.CellState;
import org.wellspring.physics.reservoir.Domain;
import org.wellspring.physics.reservoir.ExchangeResponse;
import org.wellspring.physics.reservoir.PhaseTable;
import org.wellspring.physics.reservoir.ReservoirState;
import org.wellspring.physics.reservoir.ViscosityFactors;
import org.wellspring.physics.reservoir.Workspace;

/**
 * The volume balance of each cell, linearised in pressure (Acs, Doleschall and Farkas 1985):
 *
 * <pre>sum over components of w (m_start - dt outflow(p)) = pore volume(p),</pre>
 *
 * with w the partial volume of a component. Mobilities, densities and upwind directions are those
 * of the iterate. Rows are in m3/s.
 */
final class PressureEquation {
  /** Keeps a sealed, incompressible model solvable, in 1/Pa. It does not enter the residual. */
  static final double MIN_COMPRESSIBILITY = 1e-17;

  /** Oil that dissolves gas where it arrives adds less than no volume; the matrix ignores that. */
  static final double MIN_VOLUME_RATIO = 0.1;

  /**
   * A pair's conductance enters as at most this many times all else on its cells' diagonals, which
   * would drown in its round-off. The converged answer does not depend on it.
   */
  private static final double MAX_STIFFNESS = 1e3;

  /**
   * Between fluids that gravity has sorted, each phase is upwinded from the cell that lacks it, and
   * the face closes within a narrow range of drops. Such faces come and go, and each leaves a mode
   * that the multigrid's older levels miss. So a face's slope is at least this share of its cells'
   * mobility. The flux at the iterate is the true one, and so is the converged answer.
   */
  private static final double LEAST_MOBILITY = 0.4;

  /** After so many iterations that share shrinks fast, lest it be what keeps them from ending. */
  private static final int PATIENCE = 2;

  final SparseMatrix matrix;
  final double[] rhs;
  final MatrixRows matrixRows;

  /** Null with two-point fluxes. */
  final @Nullable MultipointTerms multipoint;

  /** Null under the usual law. */
  private final @Nullable LawTerms law;

  private final Domain domain;
  private final PressurePattern pattern;
  private final PhaseTable phases;
  private final int components;
  private final int[] first;
  private final int[] second;
  private final double[] transmissibility;
  private final int[] rowStart;
  private final double[] values;
  private final double[] partialVolumes;
  private double[] faceFlux = {};
  private final double[] faceConductance;
  private final double[] slabStorage;
  private double leastMobility;
  private double sourceSquares;
  private double sourceNet;
  private double sourceAnchoring;

  PressureEquation(Domain domain, List<Inputs.Part> sources, @Nullable Stencils stencils) {
    this.domain = domain;
    pattern = PressurePattern.of(domain, sources);
    matrix = pattern.matrix();
    matrixRows = new MatrixRows(domain.grid().blocks(), pattern);
    rowStart = matrix.rowStart();
    values = matrix.values();
    rhs = new double[matrix.rowCount()];
    phases = domain.workspace().phases();
    multipoint = stencils == null ? null : new MultipointTerms(domain, pattern, phases, stencils);
    components = domain.components();
    first = domain.grid().connections().first();
    second = domain.grid().connections().second();
    transmissibility = domain.grid().connections().transmissibility();
    partialVolumes =
        domain.workspace().array(Workspace.Use.COMPONENTS, components * domain.cells());
    law =
        domain.grid().law().isUsual() ? null : new LawTerms(domain, matrix, phases, partialVolumes);
    slabStorage = new double[domain.slabs().count()];

    faceConductance = domain.workspace().array(Workspace.Use.MOBILITY, domain.faces());
  }

  List<SourceRows> sources() {
    return pattern.sources();
  }

  /** Writes the matrix and the right-hand side for a change from the given pressure. */
  void assemble(
      Step step,
      ReservoirState iterate,
      ViscosityFactors viscosities,
      double[] startAmounts,
      List<Inputs.Part> sources) {
    double[] pressure = iterate.pressure();
    double dt = step.size();
    leastMobility = Math.scalb(LEAST_MOBILITY, -3 * Math.max(0, step.iteration() - PATIENCE));
    faceFlux = new double[domain.faces()];
    Arrays.fill(faceConductance, domain.subdomain().cutFaces(), domain.faces(), 0);

    domain.forEachSlabAndHalo(
        slab -> {
          CellState state = new CellState(domain.reservoir());
          state.viscosities = viscosities;
          int end = domain.endCell(slab);
          Arrays.fill(values, rowStart[domain.firstCell(slab)], rowStart[end], 0);
          double storage = 0;
          for (int cell = domain.firstCell(slab); cell < end; cell++) {
            iterate.read(cell, state);
            addStorage(cell, state, pressure[cell], startAmounts, 1 / dt);
            storage += values[rowStart[cell]];
          }
          if (slab < slabStorage.length) {
            slabStorage[slab] = storage;
            if (multipoint == null && law == null) {
              addFacesWithin(slab, pressure);
            }
          }
        });
    if (law == null) {
      addOtherFaces(pressure);
    } else {
      Arrays.fill(faceConductance, 0, domain.faces(), 0);
      law.add(pressure, leastMobility, faceFlux, rhs);
    }
    Subdomain subdomain = domain.subdomain();
    sourceSquares = 0;
    sourceNet = 0;
    sourceAnchoring = 0;
    for (int source = 0; source < sources.size(); source++) {
      SourceRows rows = pattern.sources().get(source);
      rows.add(sources.get(source), partialVolumes, matrix, rhs);
      if (rows.owner(subdomain) == subdomain.rank()) {
        sourceSquares += rows.squares;
        sourceNet += rows.net;
        sourceAnchoring += rows.anchoring;
      }
    }
  }

  /** Those that had to wait for the cells of other slabs. */
  private void addOtherFaces(double[] pressure) {
    if (multipoint != null) {
      multipoint.measure(pressure);
      domain.forEachSlab(slab -> addFacesWithin(slab, pressure));
    }
    for (int face : domain.slabs().seams()) {
      addFace(face, pressure);
    }
    Subdomain subdomain = domain.subdomain();
    for (int face = subdomain.innerFaces(); face < subdomain.cutFaces(); face++) {
      addFace(face, pressure);
    }
  }

  /** Adds the flow between matrix and fractures to what has been assembled. */
  void addExchange(ExchangeResponse response) {
    MatrixBlocks blocks = domain.grid().blocks();
    domain.forEachSlab(
        slab -> {
          int end = blocks.firstFrom(domain.endCell(slab));
          for (int pair = blocks.firstFrom(domain.firstCell(slab)); pair < end; pair++) {
            addPair(blocks.connection()[pair], pair, response);
          }
        });
  }

  /** The sum of the squares of the volume rates of the subdomain's own sources. */
  double sourceSquares() {
    return sourceSquares;
  }

  /** The sum of those rates. */
  double sourceNet() {
    return sourceNet;
  }

  /** The volume rate that storage and sources take up when all pressures rise by 1 Pa. */
  double anchoring() {
    double sum = sourceAnchoring;
    for (double storage : slabStorage) {
      sum += storage;
    }
    return sum;
  }

  /** The total flux after a change in pressure, by the same linearisation. Once an assembly. */
  double[] totalFlux(double[] change) {
    double[] flux = faceFlux;
    domain.share(
        flux.length,
        (from, to) -> {
          for (int face = from; face < to; face++) {
            flux[face] += faceConductance[face] * (change[first[face]] - change[second[face]]);
          }
        });
    if (multipoint != null) {
      multipoint.follow(change, faceConductance, flux);
    }
    if (law != null) {
      law.follow(change, flux);
    }
    return flux;
  }

  private void addStorage(int cell, CellState state, double pressure, double[] start, double rate) {
    phases.store(cell, state, 1);
    Flash flash = state.flash;
    int at = components * cell;
    partialVolumes[at] = 1 / flash.water.shrinkage;
    partialVolumes[at + 1] = flash.oilVolumeByOil + flash.gasVolumeByOil;
    double volume = partialVolumes[at] * start[at] + partialVolumes[at + 1] * start[at + 1];
    if (phases.hasGas) {
      partialVolumes[at + 2] = flash.oilVolumeByGas + flash.gasVolumeByGas;
      volume += partialVolumes[at + 2] * start[at + 2];
    }
    double pores = state.poreVolume;
    double storage = state.storage(cell, pressure);
    double least = MIN_COMPRESSIBILITY * pores;
    values[rowStart[cell]] = rate * (storage > least ? storage : least);
    rhs[cell] = rate * (volume - pores);
  }

  private void addFacesWithin(int slab, double[] pressure) {
    int[] faceStart = domain.slabs().faceStart();
    int end = domain.endCell(slab);
    for (int face = faceStart[slab]; face < faceStart[slab + 1]; face++) {
      if (second[face] < end && transmissibility[face] > 0) {
        addFace(face, pressure);
      }
    }
  }

  private void addFace(int face, double[] pressure) {
    double[] table = phases.values;
    int i = first[face];
    int j = second[face];
    int a = i * phases.stride;
    int b = j * phases.stride;
    int wi = components * i;
    int wj = components * j;
    double drop = pressure[i] - pressure[j];
    if (multipoint != null) {
      drop += multipoint.shifts[face];
    }

    // For each phase: its mobility, and the volume that a unit of it takes up in either cell.
    double waterDrop = drop + phases.waterDrive(a, b);
    int up = PhaseTable.upstream(waterDrop, a, b);
    double water = table[up + WATER_MOBILITY];
    double waterInI = partialVolumes[wi] * table[up + WATER_CONTENT];
    double waterInJ = partialVolumes[wj] * table[up + WATER_CONTENT];

    double oilDrop = drop + phases.oilDrive(a, b);
    up = PhaseTable.upstream(oilDrop, a, b);
    double oil = table[up + OIL_MOBILITY];
    double oilInI = partialVolumes[wi + 1] * table[up + OIL_CONTENT];
    double oilInJ = partialVolumes[wj + 1] * table[up + OIL_CONTENT];

    double gasDrop = 0;
    double gas = 0;
    double gasInI = 0;
    double gasInJ = 0;
    if (phases.hasGas) {
      double dissolved = table[up + RS] * table[up + OIL_CONTENT];
      oilInI += partialVolumes[wi + 2] * dissolved;
      oilInJ += partialVolumes[wj + 2] * dissolved;
      gasDrop = drop + phases.gasDrive(a, b);
      up = PhaseTable.upstream(gasDrop, a, b);
      gas = table[up + GAS_MOBILITY];
      gasInI =
          (partialVolumes[wi + 2] + partialVolumes[wi + 1] * table[up + RV])
              * table[up + GAS_CONTENT];
      gasInJ =
          (partialVolumes[wj + 2] + partialVolumes[wj + 1] * table[up + RV])
              * table[up + GAS_CONTENT];
    }

    double t = transmissibility[face];
    double waterFlux = t * water * waterDrop;
    double oilFlux = t * oil * oilDrop;
    double gasFlux = t * gas * gasDrop;
    double mobility = water + oil + gas;
    double inI = phases.totalMobility(a);
    double inJ = phases.totalMobility(b);
    double least = leastMobility * (inI < inJ ? inI : inJ);
    double spare = least > mobility ? least - mobility : 0;
    double conductance = t * (mobility + spare);
    faceFlux[face] = waterFlux + oilFlux + gasFlux;
    faceConductance[face] = conductance;
    rhs[i] -= waterInI * waterFlux + oilInI * oilFlux + gasInI * gasFlux;
    rhs[j] += waterInJ * waterFlux + oilInJ * oilFlux + gasInJ * gasFlux;
    couple(
        face,
        t * (waterInI * water + oilInI * oil + gasInI * gas + spare),
        t * (waterInJ * water + oilInJ * oil + gasInJ * gas + spare));
  }

  private void addPair(int face, int pair, ExchangeResponse response) {
    double others = values[rowStart[first[face]]] + values[rowStart[second[face]]];
    double conductance = Math.min(response.totalConductance(pair), MAX_STIFFNESS * others);
    double share = conductance > 0 ? conductance / response.totalConductance(pair) : 0;
    double inMatrix = 0;
    double inFracture = 0;
    for (int c = 0; c < components; c++) {
      double matrixVolume = partialVolumes[components * first[face] + c];
      double fractureVolume = partialVolumes[components * second[face] + c];
      double slope = share * response.conductance(pair, c);
      double rate = response.rate(pair, c) + slope * response.drop(pair);
      rhs[first[face]] -= matrixVolume * rate;
      rhs[second[face]] += fractureVolume * rate;
      inMatrix += matrixVolume * slope;
      inFracture += fractureVolume * slope;
    }
    faceFlux[face] = response.total(pair) + conductance * response.drop(pair);
    faceConductance[face] = conductance;
    couple(face, inMatrix, inFracture);
  }

  /** Enters a connection, from its conductance in volumes of its first and of its second cell. */
  private void couple(int face, double inFirst, double inSecond) {
    double least = MIN_VOLUME_RATIO * faceConductance[face];
    double upper = inFirst > least ? inFirst : least;
    double lower = inSecond > least ? inSecond : least;
    values[rowStart[first[face]]] += upper;
    values[rowStart[second[face]]] += lower;
    values[pattern.upper()[face]] = -upper;
    values[pattern.lower()[face]] = -lower;
  }
}
