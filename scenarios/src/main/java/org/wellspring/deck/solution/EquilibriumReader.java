package org.wellspring.deck.solution;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wellspring.deck.props.RegionTables;
import org.wellspring.deck.props.RegionTables.Trend;
import org.wellspring.deck.runspec.Runspec;
import org.wellspring.deck.syntax.Deck;
import org.wellspring.deck.syntax.Entry;
import org.wellspring.deck.syntax.Row;
import org.wellspring.physics.initial.EquilibriumRegion;
import org.wellspring.physics.initial.EquilibriumRegion.Contact;
import org.wellspring.physics.initial.RatioProfile;
import org.wellspring.physics.table.Table;

/** Reads the records of EQUIL, with the tables against depth that they ask for. */
final class EquilibriumReader {
  /** The keywords and the item that say how much of one component the other phase carries. */
  private record Mixing(String flag, String ratios, String pressures, String item, int position) {}

  private static final Mixing DISSOLVED =
      new Mixing("DISGAS", "RSVD", "PBVD", "dissolved gas from a table", 7);
  private static final Mixing VAPORISED =
      new Mixing("VAPOIL", "RVVD", "PDVD", "vaporised oil from a table", 8);

  private final Deck deck;
  private final Runspec runspec;

  EquilibriumReader(Deck deck, Runspec runspec) {
    this.deck = deck;
    this.runspec = runspec;
  }

  /** One for each region, or null if a problem has been reported. */
  @Nullable List<EquilibriumRegion> read(Entry entry) {
    List<Row> rows = new RegionTables(deck, entry, runspec.equilibrationRegions()).records();
    if (rows == null) {
      return null;
    }
    int errors = deck.problems().errors();
    rows.forEach(this::checkContacts);
    List<RatioProfile> dissolved = profiles(DISSOLVED, rows);
    List<RatioProfile> vaporised = profiles(VAPORISED, rows);
    if (dissolved == null || vaporised == null || deck.problems().errors() > errors) {
      return null;
    }
    List<EquilibriumRegion> regions = new ArrayList<>();
    for (Row row : rows) {
      regions.add(
          new EquilibriumRegion(
              row.number("datum depth"),
              row.number("datum pressure"),
              contact(row, "water contact"),
              contact(row, "gas contact"),
              dissolved.get(regions.size()),
              vaporised.get(regions.size()),
              row.integer("accuracy")));
    }
    return regions;
  }

  private static Contact contact(Row row, String item) {
    return new Contact(row.number(item), row.number("capillary pressure at the " + item));
  }

  private void checkContacts(Row row) {
    if (runspec.phases().size() == 3 && row.number("gas contact") > row.number("water contact")) {
      deck.problems()
          .error(
              row.origin("gas contact"),
              "the gas contact (item 5) is below the water contact (item 3)",
              "Move it up; give both the same depth if there is no oil zone");
    }
  }

  private @Nullable List<RatioProfile> profiles(Mixing mixing, List<Row> rows) {
    Entry ratios = deck.last(mixing.ratios());
    Entry pressures = deck.last(mixing.pressures());
    Entry entry = ratios != null ? ratios : pressures;
    boolean mixes = deck.has(mixing.flag());
    boolean wanted = mixes && rows.stream().anyMatch(row -> row.integer(mixing.item()) > 0);
    if (entry != null && !wanted) {
      deck.problems()
          .warning(
              entry.origin(),
              "it has no effect, since "
                  + (mixes ? "no record of EQUIL asks for it" : "the case has no " + mixing.flag()),
              "Remove it, or "
                  + (mixes
                      ? "set EQUIL item " + mixing.position() + " to 1"
                      : "add " + mixing.flag() + " to RUNSPEC"));
    }
    if (!mixes) {
      return Collections.nCopies(rows.size(), RatioProfile.SATURATED);
    }
    if (wanted && ratios != null && pressures != null) {
      deck.problems()
          .error(
              pressures.origin(),
              ratios.name() + " describes the same thing",
              "Keep one of the two");
    }
    List<double[][]> tables = wanted ? tables(mixing, entry) : List.of();
    if (tables == null) {
      return null;
    }
    List<RatioProfile> profiles = new ArrayList<>();
    for (Row row : rows) {
      if (row.integer(mixing.item()) > 0) {
        double[][] columns = tables.get(profiles.size());
        Table table = Table.clamped(columns[0], columns[1]);
        profiles.add(
            ratios != null
                ? new RatioProfile.Ratios(table)
                : new RatioProfile.SaturationPressures(table));
      } else {
        profiles.add(saturatedAtContact(mixing, row));
      }
    }
    return profiles;
  }

  private @Nullable List<double[][]> tables(Mixing mixing, @Nullable Entry entry) {
    if (entry == null) {
      deck.reportMissing(
          mixing.ratios(),
          mixing.ratios()
              + " or "
              + mixing.pressures()
              + ", which EQUIL item "
              + mixing.position()
              + " asks for");
      return null;
    }
    return new RegionTables(deck, entry, runspec.equilibrationRegions())
        .tables(Trend.RISES, Trend.ANY);
  }

  private RatioProfile saturatedAtContact(Mixing mixing, Row row) {
    if (row.number("datum depth") != row.number("gas contact")) {
      deck.problems()
          .error(
              row.origin(mixing.item()),
              "item "
                  + mixing.position()
                  + " asks for fluid that is saturated at the gas contact, but the datum is not there",
              "Put the datum at the gas contact, or set the item to 1 and give "
                  + mixing.ratios()
                  + " or "
                  + mixing.pressures());
    }
    return new RatioProfile.SaturationPressures(
        Table.clamped(new double[] {0}, new double[] {row.number("datum pressure")}));
  }
}
