package org.wellspring.soil;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.wellspring.coupling.plan.Report;
import org.wellspring.exhibit.Dimension;
import org.wellspring.exhibit.Variable;
import org.wellspring.physics.soil.Patch;
import org.wellspring.physics.soil.PatchCondition;
import org.wellspring.physics.soil.Soil;
import org.wellspring.physics.soil.SoilField;

/** The columns of a soil's summary, and its water balance. */
final class SoilSummary {
  static final List<String> CONTINUA = List.of("matrix", "fracture");

  private final Soil soil;
  private final double[] initial;
  private final Dimension volume;
  private final List<Variable> variables = new ArrayList<>();
  private final List<ToDoubleFunction<Report>> readers = new ArrayList<>();

  SoilSummary(Soil soil, double[] initialStorage, List<MethodView.Column> own) {
    this.soil = soil;
    initial = initialStorage;
    volume =
        switch (soil.domain().shape()) {
          case COLUMN -> Dimension.LENGTH;
          case SECTION -> Dimension.of(2, 0);
          case AXISYMMETRIC, BOX -> Dimension.of(3, 0);
        };
    add("STORAGE", "Water stored", volume, report -> total(report, SoilField.STORAGE, 0));
    String gain = "Gain in storage";
    add("GAIN", gain, volume, r -> total(r, SoilField.STORAGE, 0) - Arrays.stream(initial).sum());
    if (soil.continua() == 2) {
      for (int c = 0; c < 2; c++) {
        int at = c;
        add("GAIN:" + CONTINUA.get(c), gain, volume, r -> gain(r, at));
      }
      add("EXCHANGED", "Passed from fractures to matrix", volume, entry(SoilField.EXCHANGED, 0));
    }
    IntStream.range(0, soil.patches().size()).forEach(this::addPatch);
    IntStream.range(0, soil.points().size() * soil.continua()).forEach(this::addPoint);
    add("UNKNOWNS", "Unknowns", Dimension.NONE, entry(SoilField.UNKNOWNS, 0));
    for (MethodView.Column column : own) {
      variables.add(column.variable());
      readers.add(column.reader());
    }
  }

  private void addPatch(int index) {
    Patch patch = soil.patches().get(index);
    String label = "Cumulative inflow";
    add("INFLOW:" + patch.name(), label, volume, r -> total(r, SoilField.INFLOW, index));
    for (int c = 0; soil.continua() == 2 && c < 2; c++) {
      add("INFLOW:" + name(patch.name(), c), label, volume, entry(SoilField.INFLOW, 2 * index + c));
    }
    if (patch.conditions().stream()
        .anyMatch(one -> one instanceof PatchCondition.Flux f && Double.isFinite(f.maxHead()))) {
      add(
          "RUNOFF:" + patch.name(),
          "Cumulative run-off",
          volume,
          r -> total(r, SoilField.RUNOFF, index));
    }
  }

  private void addPoint(int index) {
    Soil.ObservationPoint point = soil.points().get(index / soil.continua());
    String name = name(point.name(), index % soil.continua());
    ToDoubleFunction<Report> head = entry(SoilField.POINT_HEAD, index);
    add("HEAD:" + name, "Pressure head", Dimension.LENGTH, head);
    add(
        "TOTAL_HEAD:" + name,
        "Total head",
        Dimension.LENGTH,
        r -> head.applyAsDouble(r) + soil.elevation(point.z()));
    add("CONTENT:" + name, "Water content", Dimension.NONE, entry(SoilField.POINT_CONTENT, index));
  }

  private String name(String owner, int continuum) {
    return soil.continua() == 1 ? owner : owner + "." + CONTINUA.get(continuum);
  }

  private void add(String name, String label, Dimension unit, ToDoubleFunction<Report> reader) {
    variables.add(new Variable(name, label, unit));
    readers.add(reader);
  }

  private static ToDoubleFunction<Report> entry(SoilField field, int index) {
    return report -> report.field(field.port())[index];
  }

  /** One entry of a field, summed over the continua. */
  private double total(Report report, SoilField field, int index) {
    int from = index * soil.continua();
    return Arrays.stream(report.field(field.port()), from, from + soil.continua()).sum();
  }

  private double gain(Report report, int continuum) {
    return report.field(SoilField.STORAGE.port())[continuum] - initial[continuum];
  }

  List<Variable> variables() {
    return List.copyOf(variables);
  }

  double[] row(Report report) {
    return readers.stream().mapToDouble(reader -> reader.applyAsDouble(report)).toArray();
  }

  /** What each continuum's gain misses of its inflow and exchange, over the water in place. */
  double massBalanceError(Report report) {
    double[] inflow = report.field(SoilField.INFLOW.port());
    double exchanged = report.field(SoilField.EXCHANGED.port())[0];
    double missing = 0;
    double inPlace = Double.MIN_NORMAL;
    for (int c = 0; c < soil.continua(); c++) {
      double received = c == Soil.MATRIX ? exchanged : -exchanged;
      for (int i = c; i < inflow.length; i += soil.continua()) {
        received += inflow[i];
      }
      double gain = gain(report, c);
      missing += Math.abs(gain - received);
      inPlace += Math.max(Math.abs(initial[c]), Math.abs(initial[c] + gain));
    }
    return missing / inPlace;
  }
}
