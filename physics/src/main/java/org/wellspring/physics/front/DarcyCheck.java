package org.wellspring.physics.front;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wellspring.participant.Inputs;
import org.wellspring.participant.Port;
import org.wellspring.participant.Step;
import org.wellspring.physics.grid.Connections;
import org.wellspring.physics.reservoir.CellState;
import org.wellspring.physics.reservoir.Domain;
import org.wellspring.physics.reservoir.FaceFlows;
import org.wellspring.physics.reservoir.Fields;
import org.wellspring.physics.reservoir.PhaseTable;
import org.wellspring.physics.reservoir.ReservoirState;
import org.wellspring.physics.transport.FaceShifts;

/**
 * How far the total flux is from Darcy's law at the mobilities that the pressure holds. One solve
 * of the pressure leaves a gap where a phase turns round, and at faces that gravity has closed.
 */
final class DarcyCheck {
  /** The gap counts against all flow in the step, plus this share of the pores. */
  private static final double REST = 1e-5;

  private final Domain domain;
  private final PhaseTable phases;
  private final @Nullable FaceShifts shifts;
  private final @Nullable FaceFlows flows;

  DarcyCheck(Domain domain) {
    this.domain = domain;
    phases = new PhaseTable(domain.reservoir());
    shifts = domain.grid().multipoint().exists() ? new FaceShifts(domain, phases) : null;
    flows = domain.grid().law().isUsual() ? null : new FaceFlows(domain, phases);
  }

  List<Port> ports() {
    return shifts == null ? List.of() : shifts.ports();
  }

  double residual(Step step, Inputs in, ReservoirState held) {
    double[] pressure = held.pressure();
    CellState cursor = held.cursor();
    cursor.viscosities = domain.attachments().viscosities(in);
    double size = 0;
    for (int cell = 0; cell < pressure.length; cell++) {
      phases.store(cell, held.read(cell, cursor), 1);
      size += REST * cursor.poreVolume / step.size();
    }
    if (shifts != null) {
      shifts.measure(step, in);
    }
    if (flows != null) {
      flows.measure(pressure);
    }
    Connections faces = domain.grid().connections();
    double[] total = in.get(Fields.TOTAL_FLUX);
    double gap = 0;
    for (int face = 0; face < total.length; face++) {
      int a = faces.first()[face];
      int b = faces.second()[face];
      double drop = pressure[a] - pressure[b] + (shifts == null ? 0 : shifts.of(face));
      a *= phases.stride;
      b *= phases.stride;
      double water = flow(drop + phases.waterDrive(a, b), a, b, PhaseTable.WATER_MOBILITY);
      double oil = flow(drop + phases.oilDrive(a, b), a, b, PhaseTable.OIL_MOBILITY);
      double t = faces.transmissibility()[face];
      gap += Math.abs((flows == null ? t * (water + oil) : flows.flux(face)) - total[face]);
      size += t * (Math.abs(water) + Math.abs(oil));
    }
    return gap / size;
  }

  private double flow(double drop, int a, int b, int mobility) {
    return drop * phases.values[PhaseTable.upstream(drop, a, b) + mobility];
  }
}
