package org.wellspring.results.summary;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.wellspring.input.Origin;
import org.wellspring.input.Problem;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.reservoir.Reservoir;
import org.wellspring.scenario.Observation;
import org.wellspring.scenario.Scenario;
import org.wellspring.scenario.UnitSystem;
import org.wellspring.scenario.VectorRequest;

/** The vectors of a case: those that are always there, then those it asks for, each once. */
public final class Selection {
  private static final String STANDARD_FIELD = "FOPR FWPR FWIR FOPT FWPT FWIT FPR";
  private static final String STANDARD_WELL = "WBHP WOPR WWPR WWIR WOPT WWPT WWIT";
  private static final String GAS_FIELD = " FGPR FGIR FGPT FGIT";
  private static final String GAS_WELL = " WGPR WGIR WGPT WGIT";

  /** What {@code ALL} stands for at the field, group and well levels, and for the field alone. */
  private static final String ALL_FLOWS =
      "OPR OPT OIR OIT WPR WPT WIR WIT GPR GPT GIR GIT LPR LPT VPR VPT VIR VIT WCT GOR WGR";

  private static final String ALL_FIELD = "FOIP FOIPL FOIPG FWIP FGIP FGIPL FGIPG";

  /** Requests that the time columns meet, or that only lay out a printed summary. */
  private static final Set<String> NO_COLUMN =
      Set.of(
          "TIME",
          "YEARS",
          "DATE",
          "DAY",
          "MONTH",
          "YEAR",
          "RUNSUM",
          "SEPARATE",
          "EXCEL",
          "LOTUS",
          "NARROW",
          "RPTONLY",
          "RPTONLYO",
          "RPTSMRY");

  private final Catalogue catalogue = new Catalogue();
  private final Set<Problem> warnings = new LinkedHashSet<>();
  private final Set<String> names = new HashSet<>();
  private final List<Column> columns = new ArrayList<>();
  private final List<Measure.Formula> formulas = new ArrayList<>();
  private final Subjects subjects;
  private final Obstacles obstacles;

  public Selection(Scenario scenario) {
    subjects = new Subjects(scenario, warnings);
    obstacles = new Obstacles(scenario);
    WellMeasures.addTo(catalogue);
    CellMeasures.addTo(catalogue);
    SegmentMeasures.addTo(catalogue);
    boolean gas = scenario.reservoir().fluid().has(Phase.GAS);
    Origin always = new Origin(scenario.name(), 0, "");
    addEach("", STANDARD_FIELD + (gas ? GAS_FIELD : ""), always);
    addEach("", STANDARD_WELL + (gas ? GAS_WELL : ""), always);
    addTubingHeads(scenario, always);
    if (scenario.reservoir().grid().continua().isDual()) {
      FractureMeasures.addTo(catalogue, scenario.reservoir().fluid())
          .forEach(mnemonic -> addEach("", mnemonic, always));
    }
    for (VectorRequest request : scenario.output().vectors()) {
      if (request.mnemonic().equals("ALL")) {
        addEach("", ALL_FIELD, request.origin());
        for (String level : List.of("F", "G", "W")) {
          addEach(level, ALL_FLOWS, request.origin());
        }
      } else if (!NO_COLUMN.contains(request.mnemonic())) {
        add(request);
      }
    }
    for (Observation point : scenario.output().observations()) {
      addPoint(point, scenario.reservoir());
    }
  }

  private void addTubingHeads(Scenario scenario, Origin origin) {
    List<String> wells =
        scenario.wells().stream()
            .filter(
                well ->
                    well.settings().stream()
                        .anyMatch(setting -> setting.control().tubing() != null))
            .map(well -> well.name())
            .toList();
    if (!wells.isEmpty()) {
      add(new VectorRequest("WTHP", wells, List.of(), origin));
    }
  }

  private void addPoint(Observation point, Reservoir reservoir) {
    int number = reservoir.grid().naturalIndex()[point.cell()] + 1;
    Subject block = new Subject(Level.BLOCK, point.name(), point.cell(), number);
    for (String mnemonic :
        reservoir.fluid().has(Phase.OIL) ? List.of("BPR", "BSWAT", "BSOIL") : List.of("BPR")) {
      Measure measure = catalogue.find(mnemonic).orElseThrow();
      if (mnemonic.equals("BPR") && !point.kernels().isEmpty()) {
        measure = new Measure(measure.unit(), (tally, cell) -> tally.truePressure(point));
      }
      addColumn(new Column(mnemonic, block, measure.unit()), measure);
    }
  }

  private void addColumn(Column column, Measure measure) {
    if (names.add(column.name())) {
      columns.add(column);
      formulas.add(measure.formula());
    }
  }

  public List<Column> columns() {
    return Collections.unmodifiableList(columns);
  }

  /** The requests that cannot be met. */
  public List<Problem> warnings() {
    return List.copyOf(warnings);
  }

  /** The value of every column in the case's units. */
  double[] evaluate(Tally tally, UnitSystem units) {
    double[] values = new double[columns.size()];
    for (int at = 0; at < values.length; at++) {
      Column column = columns.get(at);
      values[at] = column.unit().fromSi(formulas.get(at).of(tally, column.subject()), units);
    }
    return values;
  }

  private void addEach(String prefix, String mnemonics, Origin origin) {
    for (String mnemonic : mnemonics.split(" ", -1)) {
      add(new VectorRequest(prefix + mnemonic, List.of(), List.of(), origin));
    }
  }

  private void add(VectorRequest request) {
    Optional<Measure> measure = catalogue.find(request.mnemonic());
    if (measure.isEmpty()) {
      warnings.add(
          Problem.warning(
              request.origin(),
              "unknown summary vector " + request.mnemonic() + " is left out",
              "See docs/results.md for the vectors that can be written"));
      return;
    }
    for (Subject subject : subjects.of(Level.of(request.mnemonic()).orElseThrow(), request)) {
      Column column = new Column(request.mnemonic(), subject, measure.get().unit());
      Optional<Problem> obstacle = obstacles.of(request, subject);
      if (obstacle.isPresent()) {
        warnings.add(obstacle.get());
      } else {
        addColumn(column, measure.get());
      }
    }
  }
}
