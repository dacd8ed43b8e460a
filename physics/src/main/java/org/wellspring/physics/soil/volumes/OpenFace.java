package org.wellspring.physics.soil.volumes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wellspring.participant.Step;
import org.wellspring.physics.soil.Medium;
import org.wellspring.physics.soil.PatchCondition;
import org.wellspring.physics.soil.Side;
import org.wellspring.physics.soil.Soil;

/** One continuum's part of a cell's face on a patch, and the flow through it in m3/s. */
final class OpenFace {
  private static final double OVEN_DRY = -1e5;

  final int unknown;

  /** Its place in the fields that go by patch and continuum. */
  final int account;

  double inflow;
  double slope;
  double runoff;

  private final PatchCondition condition;
  private final Medium medium;
  private final double saturatedConductivity;
  private final double area;
  private final double conductance;
  private final double elevation;
  private final double drop;
  private final FaceFlux.End outside = new FaceFlux.End();
  private final FaceFlux.End driest = new FaceFlux.End();
  private double demand;

  private OpenFace(SoilCells cells, int cell, Side side, int patch, int continuum) {
    Soil soil = cells.soil;
    unknown = cell * cells.continua + continuum;
    account = patch * cells.continua + continuum;
    condition = soil.patches().get(patch).conditions().get(continuum);
    medium = cells.media[unknown];
    saturatedConductivity = cells.saturatedConductivities[unknown];
    area = cells.area(cell, side) * cells.materials[cell].share(continuum);
    conductance = cells.area(cell, side) / cells.resistance(cell, continuum, side.axis());
    elevation = soil.elevation(cells.faceCentre(cell, side, 2));
    drop = elevation - soil.elevation(soil.domain().centre(cell, 2));
    if (condition instanceof PatchCondition.Flux flux) {
      hold(outside, flux.maxHead());
      hold(driest, flux.minHead());
    }
  }

  static List<OpenFace> of(SoilCells cells) {
    List<OpenFace> faces = new ArrayList<>();
    for (int cell = 0; cell < cells.materials.length; cell++) {
      for (Side side : Side.values()) {
        if (!cells.touches(cell, side)) {
          continue;
        }
        int patch =
            cells.soil.patchAt(
                side,
                cells.faceCentre(cell, side, 0),
                cells.faceCentre(cell, side, 1),
                cells.faceCentre(cell, side, 2));
        for (int c = 0; patch >= 0 && c < cells.continua; c++) {
          faces.add(new OpenFace(cells, cell, side, patch, c));
        }
      }
    }
    return faces;
  }

  private void hold(FaceFlux.End end, double psi) {
    end.set(psi, medium.at(Double.isFinite(psi) ? psi : 0), saturatedConductivity);
  }

  /** Takes the head at the end of a step, or the mean flux over it. */
  void prepare(Step step) {
    if (condition instanceof PatchCondition.Head head) {
      hold(outside, head.pressureHead(step.end(), elevation));
    } else if (condition instanceof PatchCondition.Flux flux) {
      demand = area * flux.inflow().mean(step.start(), step.end());
    }
  }

  /** Finds the flows at the cell's state; {@code flux} is workspace. */
  void evaluate(FaceFlux.End inside, FaceFlux flux) {
    if (condition instanceof PatchCondition.Head) {
      flowFrom(outside, inside, flux);
    } else if (condition instanceof PatchCondition.FreeDrainage) {
      inflow = -area * saturatedConductivity * inside.relative;
      slope = -area * saturatedConductivity * inside.slope;
    } else if (condition instanceof PatchCondition.Flux) {
      limitDemand(inside, flux);
    }
  }

  private void limitDemand(FaceFlux.End inside, FaceFlux flux) {
    runoff = 0;
    if (Double.isFinite(outside.psi)) {
      flowFrom(outside, inside, flux);
      if (inflow < demand) {
        runoff = demand - inflow;
        return;
      }
    }
    if (demand < 0 && Double.isFinite(driest.psi)) {
      flowFrom(driest, inside, flux);
      if (inflow > 0) {
        // Soil that is drier than the limit gives nothing, and takes nothing from the air.
        inflow = 0;
        slope = 0;
      }
      if (inflow > demand) {
        return;
      }
    }
    inflow = demand;
    slope = 0;
  }

  /** Why a flux without a limit may be what keeps a step from being solved, at the cell's head. */
  Optional<String> impossibleDemand(double psi) {
    if (demand < 0 && psi < OVEN_DRY && !Double.isFinite(driest.psi)) {
      return Optional.of("the soil cannot supply a boundary's outflow; give it a min-head");
    }
    if (demand > 0 && psi >= 0 && !Double.isFinite(outside.psi)) {
      return Optional.of("the soil is saturated under a boundary's inflow; give it a max-head");
    }
    return Optional.empty();
  }

  private void flowFrom(FaceFlux.End boundary, FaceFlux.End inside, FaceFlux flux) {
    flux.between(boundary, inside, drop);
    inflow = conductance * flux.flow;
    slope = conductance * flux.bySecond;
  }
}
