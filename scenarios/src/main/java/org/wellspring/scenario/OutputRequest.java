package org.wellspring.scenario;

import java.util.List;
import java.util.Set;

/**
 * What a case asks to have written, beside what is always there.
 *
 * @param restartPeriods the indices of the periods at whose end the fields are written
 * @param regionOfCell each active cell's region for fluids in place (FIPNUM), from 0; -1 for none
 * @param vtk whether to write a series for ParaView
 */
public record OutputRequest(
    List<VectorRequest> vectors,
    Set<Integer> restartPeriods,
    int[] regionOfCell,
    boolean vtk,
    List<Observation> observations) {
  public OutputRequest(
      List<VectorRequest> vectors, Set<Integer> restartPeriods, int[] regionOfCell, boolean vtk) {
    this(vectors, restartPeriods, regionOfCell, vtk, List.of());
  }

  public OutputRequest(
      List<VectorRequest> vectors, Set<Integer> restartPeriods, int[] regionOfCell) {
    this(vectors, restartPeriods, regionOfCell, false);
  }

  public OutputRequest with(List<Observation> points) {
    return new OutputRequest(vectors, restartPeriods, regionOfCell, vtk, points);
  }
}
