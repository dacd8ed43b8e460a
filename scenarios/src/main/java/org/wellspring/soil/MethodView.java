package org.wellspring.soil;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.wellspring.coupling.plan.Report;
import org.wellspring.exhibit.CellMesh;
import org.wellspring.exhibit.MeshMap;
import org.wellspring.exhibit.Variable;
import org.wellspring.physics.soil.SoilDomain;
import org.wellspring.physics.soil.SoilMethod;
import org.wellspring.physics.soil.galerkin.GalerkinMethod;

/** Where a method's values stand, and what it shows beyond those that every method has. */
sealed interface MethodView permits LatticeView, GalerkinView {
  /** A column of the summary. */
  record Column(Variable variable, ToDoubleFunction<Report> reader) {}

  /**
   * The fields at one time, by place and then continuum. The exchange has one value a place.
   *
   * @param depths of the places, which are the mesh's cells or their corners
   * @param own the layers that only this method has
   */
  record Fields(
      CellMesh mesh,
      double[] depths,
      double[] heads,
      double[] contents,
      double[] exchange,
      List<MeshMap.Layer> own) {}

  static MethodView of(SoilDomain domain, SoilMethod method) {
    return method instanceof GalerkinMethod ? new GalerkinView(domain) : new LatticeView(domain);
  }

  Fields fields(Report report);

  /** The columns that only this method has. */
  List<Column> columns();
}
