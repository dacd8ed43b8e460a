package org.wellspring.physics.transport;

import java.util.List;
import org.wellspring.participant.Inputs;
import org.wellspring.participant.Port;
import org.wellspring.participant.Step;
import org.wellspring.physics.grid.Multipoint;
import org.wellspring.physics.grid.Stencils;
import org.wellspring.physics.reservoir.Domain;
import org.wellspring.physics.reservoir.FaceDrops;
import org.wellspring.physics.reservoir.Fields;
import org.wellspring.physics.reservoir.PhaseTable;

/** The multi-point shifts at the phases that a solve has left, for the check of Darcy's law. */
public final class FaceShifts {
  private final Multipoint multipoint;
  private final FaceDrops drops;
  private final int connections;
  private Stencils stencils;

  public FaceShifts(Domain domain, PhaseTable phases) {
    multipoint = domain.grid().multipoint();
    drops = new FaceDrops(domain, phases);
    connections = domain.faces();
    stencils = multipoint.at(0);
  }

  public List<Port> ports() {
    int outer = drops.values.length - connections;
    return outer == 0 ? List.of() : List.of(new Port.Input(Fields.OUTER_DROP, "Pa", outer));
  }

  public void measure(Step step, Inputs in) {
    stencils = multipoint.at(step.start());
    drops.measure(in.get(Fields.PRESSURE));
    if (drops.values.length > connections) {
      double[] outer = in.get(Fields.OUTER_DROP);
      System.arraycopy(outer, 0, drops.values, connections, outer.length);
    }
  }

  /** In Pa. */
  public double of(int face) {
    return stencils.shift(face, drops.values);
  }
}
