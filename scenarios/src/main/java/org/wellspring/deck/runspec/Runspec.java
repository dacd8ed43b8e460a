package org.wellspring.deck.runspec;

import static org.wellspring.deck.keyword.Section.RUNSPEC;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wellspring.deck.keyword.Item;
import org.wellspring.deck.keyword.Keyword;
import org.wellspring.deck.keyword.Limits;
import org.wellspring.deck.keyword.Range;
import org.wellspring.deck.keyword.Section;
import org.wellspring.deck.keyword.Shape;
import org.wellspring.deck.syntax.Deck;
import org.wellspring.deck.syntax.Row;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.grid.Dimensions;
import org.wellspring.physics.reservoir.Reservoir;

/**
 * What the RUNSPEC section says. A null part could not be read, and that has been reported.
 *
 * @param gravity in m/s2
 */
public record Runspec(
    String title,
    @Nullable Dimensions dimensions,
    Set<Phase> phases,
    double gravity,
    @Nullable LocalDateTime start,
    TableCount saturationTables,
    TableCount pvtTables,
    TableCount equilibrationRegions) {
  private static final LocalDateTime DEFAULT_START = LocalDateTime.of(1983, 1, 1, 0, 0);

  public static List<Keyword> keywords() {
    Item nx = Item.integer("NX").positive().needed();
    Item ny = Item.integer("NY").positive().needed();
    Item nz = Item.integer("NZ").positive().needed();
    List<Keyword> rows = new ArrayList<>(DualOptions.keywords());
    Collections.addAll(
        rows,
        Keyword.of("TITLE", RUNSPEC, Shape.TEXT, "the case's title", Item.rest()),
        Keyword.of(
            "DIMENS", RUNSPEC, Shape.RECORD, "the number of cells along each axis", nx, ny, nz),
        Keyword.of(
            "SPECGRID",
            Section.GRID,
            Shape.RECORD,
            "the number of cells along each axis",
            nx,
            ny,
            nz,
            Item.integer("reservoirs").in(Range.between(1, 1)),
            Item.word("radial coordinates", "F").refusing("T")),
        Keyword.of("METRIC", RUNSPEC, Shape.FLAG, "metric units, the default"),
        Keyword.of("FIELD", RUNSPEC, Shape.FLAG, "field units"),
        Keyword.of("LAB", RUNSPEC, Shape.FLAG, "laboratory units"),
        Keyword.of(
                "FILEUNIT",
                RUNSPEC,
                Shape.RECORD,
                "confirms the units",
                Item.word("units").needed())
            .anywhere(),
        Keyword.of("OIL", RUNSPEC, Shape.FLAG, "an oil phase"),
        Keyword.of("WATER", RUNSPEC, Shape.FLAG, "a water phase"),
        Keyword.of("GAS", RUNSPEC, Shape.FLAG, "a gas phase"),
        Keyword.of("DISGAS", RUNSPEC, Shape.FLAG, "gas dissolved in the oil"),
        Keyword.of("VAPOIL", RUNSPEC, Shape.FLAG, "oil vaporised in the gas"),
        Keyword.of("NOGRAV", RUNSPEC, Shape.FLAG, "turns gravity off"),
        Keyword.of("NINEPOIN", RUNSPEC, Shape.FLAG, "the nine-point scheme 9P2s in every layer"),
        Keyword.of(
            "START", RUNSPEC, Shape.RECORD, "the date at which the run starts", Dates.items()),
        Keyword.of(
            "TABDIMS",
            RUNSPEC,
            Shape.RECORD,
            "the number of saturation and PVT tables",
            count("NTSFUN"),
            count("NTPVT"),
            Item.rest()),
        Keyword.of(
            "EQLDIMS",
            RUNSPEC,
            Shape.RECORD,
            "the number of equilibration regions",
            count("NTEQUL"),
            Item.rest()),
        Keyword.of(
            "EQLOPTS",
            RUNSPEC,
            Shape.RECORD,
            "options of equilibration; QUIESC and MOBILE draw a warning",
            Item.rest()),
        Keyword.of(
            "SATOPTS",
            RUNSPEC,
            Shape.RECORD,
            "options of saturation functions; none is supported",
            Item.rest()),
        Keyword.of(
                "OPTIONS",
                RUNSPEC,
                Shape.RECORD,
                "Eclipse's compatibility switches, which draw a warning",
                Item.rest())
            .alsoIn(Section.SCHEDULE));
    return rows;
  }

  private static Item count(String name) {
    return Item.integer(name).in(Range.between(1, Limits.REGIONS)).orElse("1");
  }

  public static Runspec read(Deck deck) {
    RunspecChecks.check(deck);
    Row title = deck.row("TITLE");
    Row start = deck.row("START");
    Set<Phase> phases = EnumSet.noneOf(Phase.class);
    for (Phase phase : Phase.values()) {
      if (deck.has(phase.name())) {
        phases.add(phase);
      }
    }
    return new Runspec(
        title == null ? "" : title.texts().get(0),
        dimensions(deck),
        Collections.unmodifiableSet(phases),
        deck.has("NOGRAV") ? 0 : Reservoir.STANDARD_GRAVITY,
        start != null
            ? Dates.read(start, deck.problems())
            : deck.has("START") ? null : DEFAULT_START,
        declared(deck, "TABDIMS", "NTSFUN"),
        declared(deck, "TABDIMS", "NTPVT"),
        declared(deck, "EQLDIMS", "NTEQUL"));
  }

  public boolean has(Phase phase) {
    return phases.contains(phase);
  }

  /** Whether the phases are water alone, or any two or three. If not, that has been reported. */
  public boolean hasSupportedPhases() {
    return has(Phase.WATER) || phases.size() == 2;
  }

  private static TableCount declared(Deck deck, String keyword, String item) {
    Row row = deck.row(keyword);
    int count = row != null ? row.integer(item) : deck.has(keyword) ? 0 : 1;
    return new TableCount(
        count, keyword + " item " + (deck.table().get(keyword).positionOf(item) + 1));
  }

  private static @Nullable Dimensions dimensions(Deck deck) {
    if (!deck.has("SPECGRID")) {
      deck.require("DIMENS");
    }
    Row repeated = deck.row("SPECGRID");
    Row row = deck.has("DIMENS") ? deck.row("DIMENS") : repeated;
    if (row == null) {
      return null;
    }
    if (row.number("NX") * row.number("NY") * row.number("NZ") > Limits.CELLS) {
      deck.problems()
          .error(
              row.origin(),
              "the grid has more than the limit of " + Limits.CELLS + " cells",
              "Correct the sizes");
      return null;
    }
    if (repeated != null
        && !sizes(repeated).equals(sizes(row))
        && !(deck.has("DPGRID") && sizes(repeated).equals(upperHalf(sizes(row))))) {
      deck.problems()
          .error(
              repeated.origin(),
              "the sizes differ from those of DIMENS at "
                  + row.origin().file()
                  + ":"
                  + row.origin().line(),
              "Make them agree");
      return null;
    }
    return DualOptions.layersFit(deck, row) ? sizes(row) : null;
  }

  private static Dimensions upperHalf(Dimensions box) {
    return new Dimensions(box.nx(), box.ny(), box.nz() / 2);
  }

  private static Dimensions sizes(Row row) {
    return new Dimensions(row.integer("NX"), row.integer("NY"), row.integer("NZ"));
  }
}
