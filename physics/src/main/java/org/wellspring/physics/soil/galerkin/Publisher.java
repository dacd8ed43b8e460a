package org.wellspring.physics.soil.galerkin;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wellspring.participant.Outputs;
import org.wellspring.participant.Port;
import org.wellspring.physics.simplex.BisectedMesh;
import org.wellspring.physics.simplex.SimplexMesh;
import org.wellspring.physics.soil.Soil;
import org.wellspring.physics.soil.SoilField;

/** Writes a state's fields. */
final class Publisher {
  private Publisher() {}

  static List<Port> ports(Soil soil) {
    return Stream.concat(
            SoilField.ports(soil).stream(),
            Stream.of(GalerkinField.values()).map(GalerkinField::output))
        .toList();
  }

  static void write(State state, int timePoints, Outputs out) {
    Profile profile = state.profile();
    out.put(SoilField.STORAGE.port(), state.stored());
    out.put(SoilField.INFLOW.port(), state.inflow());
    out.put(SoilField.RUNOFF.port(), state.runoff());
    out.put(SoilField.EXCHANGED.port(), new double[] {state.exchanged()});
    out.put(SoilField.UNKNOWNS.port(), new double[] {(double) timePoints * profile.heads().length});
    Readings points = Readings.atObservations(profile);
    out.put(SoilField.POINT_HEAD.port(), points.heads);
    out.put(SoilField.POINT_CONTENT.port(), points.contents);
    Readings means = Readings.onDomain(profile);
    out.put(SoilField.HEAD.port(), means.heads);
    out.put(SoilField.CONTENT.port(), means.contents);
    out.put(SoilField.EXCHANGE.port(), means.exchange);
    out.put(GalerkinField.ESTIMATES.port(), state.estimates());
    double worst = Arrays.stream(state.errors()).max().orElseThrow();
    out.put(GalerkinField.INTERPOLATION_ERROR.port(), new double[] {worst});
    Readings corners = Readings.atCorners(profile);
    out.put(GalerkinField.HEAD.port(), corners.heads);
    out.put(GalerkinField.CONTENT.port(), corners.contents);
    out.put(GalerkinField.EXCHANGE.port(), corners.exchange);
    writeMesh(profile.space().bisected, out);
  }

  private static void writeMesh(BisectedMesh bisected, Outputs out) {
    SimplexMesh mesh = bisected.mesh();
    int dimension = mesh.dimension();
    out.put(
        GalerkinField.VERTICES.port(),
        Stream.of(mesh.vertices())
            .flatMapToDouble(at -> DoubleStream.of(dimension == 1 ? 0 : at[0], 0, Layout.z(at)))
            .toArray());
    out.put(
        GalerkinField.CORNERS.port(),
        IntStream.range(0, mesh.cellCount())
            .flatMap(cell -> IntStream.of(mesh.corners(cell)))
            .asDoubleStream()
            .toArray());
    out.put(
        GalerkinField.LEVEL.port(),
        bisected.lineages().stream()
            .mapToDouble(cell -> (double) cell.depth() / dimension)
            .toArray());
  }
}
