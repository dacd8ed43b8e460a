package org.wellspring.study.compare;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.wellspring.exhibit.Dimension;
import org.wellspring.exhibit.Variable;
import org.wellspring.physics.solute.Account;
import org.wellspring.physics.tracer.Tracer;
import org.wellspring.results.Moment;

/** A tracer: its concentration in the cells and in what is produced. */
public record TracerFront(String name) implements Front {
  private static final Dimension CONCENTRATION = Dimension.fixed("kg/m3", 1);

  @Override
  public List<Variable> fields() {
    return List.of(new Variable("CONCENTRATION", "Concentration of " + name, CONCENTRATION));
  }

  @Override
  public double[] field(int which, Moment moment) {
    return read(moment, Tracer.concentrationOf(name));
  }

  @Override
  public Variable signal() {
    return new Variable("OUTFLOW_CONCENTRATION", "Concentration produced", CONCENTRATION);
  }

  @Override
  public double[] signals(Moment moment) {
    double[] books = read(moment, Account.fieldOf(name));
    int wells = moment.wells().size();
    double[] signals = new double[wells + 1];
    signals[0] =
        share(
            Account.PRODUCTION.sum(books, wells + 1),
            Account.CARRIER_PRODUCTION.sum(books, wells + 1));
    for (int well = 0; well < wells; well++) {
      signals[well + 1] =
          share(books[Account.PRODUCTION.of(well)], books[Account.CARRIER_PRODUCTION.of(well)]);
    }
    return signals;
  }

  @Override
  public double fullSignal(Moment moment) {
    return Arrays.stream(field(0, moment)).max().orElseThrow();
  }

  @Override
  public Variable recovery() {
    return new Variable("TRACER_TOTAL", "Tracer produced", Dimension.fixed("kg", 1));
  }

  @Override
  public double recovered(Moment moment) {
    return read(moment, name + "-produced")[0];
  }

  @Override
  public double massError(Moment moment, double ofRun) {
    return read(moment, Tracer.balanceErrorOf(name))[0];
  }

  private static double share(double part, double whole) {
    return whole > 0 ? part / whole : 0;
  }

  private static double[] read(Moment moment, String field) {
    return Objects.requireNonNull(moment.fields().get(field), field);
  }
}
