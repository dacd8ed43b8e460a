package org.wellspring.deck.tracer;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.wellspring.participant.Port;
import org.wellspring.physics.solute.Account;
import org.wellspring.reservoir.Component;
import org.wellspring.scenario.Quantity;
import org.wellspring.scenario.UnitSystem;
import org.wellspring.scenario.VectorRequest;

/**
 * The summary vectors of one tracer, such as {@code WTPCSEA:P1}. A deck's concentrations have no
 * unit, so amounts of tracer come in the deck's unit for the carrier's volume.
 *
 * @param volume the deck's unit of the carrier's volume, in SI
 * @param rate the same for its rate
 */
public record TracerVectors(
    String tracer,
    List<VectorRequest> requests,
    double volume,
    double rate,
    String volumeLabel,
    String rateLabel) {
  private static final List<String> STEMS =
      List.of(
          "FTPR", "FTPT", "FTPC", "FTIR", "FTIT", "FTIC", "FTIPT", "WTPR", "WTPT", "WTPC", "WTIR",
          "WTIT", "WTIC");
  private static final List<String> ALWAYS = List.of("FTIT", "FTPT", "FTIPT", "WTPC");
  private static final int FIELD = -1;

  /** One column: its port, what it measures, and the index of its well or {@link #FIELD}. */
  record Vector(Port.Output port, String measure, int well) {}

  static TracerVectors about(
      String tracer, Component carrier, UnitSystem units, List<VectorRequest> requests) {

    boolean gas = carrier == Component.GAS;
    double volume = (gas ? Quantity.GAS_VOLUME : Quantity.LIQUID_VOLUME).unit(units);
    String volumeLabel =
        switch (units) {
          case METRIC -> "SM3";
          case FIELD -> gas ? "MSCF" : "STB";
          case LAB -> "SCC";
        };
    return new TracerVectors(
        tracer,
        requests.stream().filter(request -> isAbout(tracer, request)).toList(),
        volume,
        volume / Quantity.TIME.unit(units),
        volumeLabel,
        volumeLabel + (units == UnitSystem.LAB ? "/HR" : "/DAY"));
  }

  static boolean isAbout(String tracer, VectorRequest request) {
    return STEMS.stream().anyMatch(stem -> request.mnemonic().equals(stem + tracer));
  }

  /** Those that are always there, then those asked for, each once. */
  List<Vector> of(List<String> wells) {
    Set<Vector> vectors = new LinkedHashSet<>();
    ALWAYS.forEach(stem -> add(stem, wells, wells, vectors));
    for (VectorRequest request : requests) {
      String stem = request.mnemonic().substring(0, request.mnemonic().length() - tracer.length());
      add(stem, request.names().isEmpty() ? wells : request.names(), wells, vectors);
    }
    return List.copyOf(vectors);
  }

  private void add(String stem, List<String> chosen, List<String> wells, Set<Vector> to) {
    String measure = stem.substring(2);
    String unit = stem.endsWith("C") ? "1" : stem.endsWith("R") ? rateLabel : volumeLabel;
    if (stem.startsWith("F")) {
      to.add(new Vector(new Port.Output(stem + tracer, unit, 1), measure, FIELD));
      return;
    }
    for (String well : chosen) {
      Port.Output port = new Port.Output(stem + tracer + ":" + well, unit, 1);
      to.add(new Vector(port, measure, wells.indexOf(well)));
    }
  }

  double value(Vector vector, double[] books, int wells, double inPlace) {
    ToDoubleFunction<Account> read =
        account ->
            vector.well() == FIELD ? account.sum(books, wells) : books[account.of(vector.well())];
    return switch (vector.measure()) {
      case "PR" -> read.applyAsDouble(Account.PRODUCTION) / rate;
      case "IR" -> read.applyAsDouble(Account.INJECTION) / rate;
      case "PT" -> read.applyAsDouble(Account.PRODUCED) / volume;
      case "IT" -> read.applyAsDouble(Account.INJECTED) / volume;
      case "PC" -> ratio(read, Account.PRODUCTION, Account.CARRIER_PRODUCTION);
      case "IC" -> ratio(read, Account.INJECTION, Account.CARRIER_INJECTION);
      default -> inPlace / volume;
    };
  }

  private static double ratio(ToDoubleFunction<Account> read, Account of, Account per) {
    double carried = read.applyAsDouble(per);
    return carried > 0 ? read.applyAsDouble(of) / carried : 0;
  }
}
