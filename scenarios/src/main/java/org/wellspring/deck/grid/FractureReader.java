package org.wellspring.deck.grid;

import static org.wellspring.deck.keyword.Section.EDIT;
import static org.wellspring.deck.keyword.Section.GRID;
import static org.wellspring.deck.keyword.Section.SCHEDULE;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wellspring.deck.arrays.CellArrays;
import org.wellspring.deck.keyword.Item;
import org.wellspring.deck.keyword.Keyword;
import org.wellspring.deck.keyword.Shape;
import org.wellspring.deck.runspec.DualOptions;
import org.wellspring.deck.syntax.Deck;
import org.wellspring.deck.syntax.Entry;
import org.wellspring.deck.syntax.Row;
import org.wellspring.input.Origin;
import org.wellspring.physics.geometry.Axis;
import org.wellspring.physics.geometry.Fractures;
import org.wellspring.physics.geometry.RockArrays;
import org.wellspring.physics.grid.Continua;
import org.wellspring.physics.grid.Dimensions;
import org.wellspring.scenario.Quantity;

/** Reads the shape factors and the heights of the matrix blocks. */
final class FractureReader {
  /** The weight of each axis in the shape factor of Kazemi and others (1976). */
  private static final double KAZEMI = 4;

  private final Deck deck;
  private final CellArrays arrays;
  private final Dimensions box;
  private final int places;
  // The matrix cells that have an active fracture cell.
  private final boolean[] paired;
  private final Tally unfractured;

  FractureReader(Deck deck, CellArrays arrays, boolean[] active) {
    this.deck = deck;
    this.arrays = arrays;
    box = arrays.dimensions();
    places = box.size() / 2;
    paired = new boolean[box.size()];
    unfractured = new Tally(box);
    for (int place = 0; place < places; place++) {
      paired[place] = active[place] && active[place + places];
      unfractured.addIf(active[place] && !paired[place], place);
    }
  }

  static List<Keyword> keywords() {
    Item shape = Item.number("shape factor", Quantity.SHAPE_FACTOR).notNegative();
    Item factor = Item.number("shape-factor multiplier").notNegative();
    Item size = Item.number("size of the matrix blocks", Quantity.LENGTH).notNegative();
    Item height = Item.number("height of the matrix blocks", Quantity.LENGTH).notNegative();
    return List.of(
        Keyword.of(
            "DPGRID", GRID, Shape.FLAG, "fracture cells take missing values from the matrix"),
        Keyword.of("SIGMA", GRID, Shape.RECORD, "one shape factor for all cells", shape.needed()),
        Keyword.cells("SIGMAV", GRID, shape),
        Keyword.of("MULTSIG", GRID, Shape.RECORD, "multiplies all shape factors", factor.needed())
            .alsoIn(EDIT, SCHEDULE),
        Keyword.cells("MULTSIGV", GRID, factor.orElse("1")).alsoIn(EDIT, SCHEDULE),
        Keyword.cells("LX", GRID, size),
        Keyword.cells("LY", GRID, size),
        Keyword.cells("LZ", GRID, size),
        Keyword.of(
            "LTOSIGMA",
            GRID,
            Shape.RECORD,
            "the weights of LX, LY and LZ in the shape factor",
            Item.number("FX").notNegative(),
            Item.number("FY").notNegative(),
            Item.number("FZ").notNegative(),
            Item.unsupported("weight of a shape factor for gravity drainage"),
            Item.word("permeabilities", "XONLY", "ALL")),
        Keyword.of(
            "DZMTRX", GRID, Shape.RECORD, "one height for all matrix blocks", height.needed()),
        Keyword.cells("DZMTRXV", GRID, height),
        Keyword.cells("DZMATRIX", GRID, height));
  }

  /** The blocks, which mean nothing if a problem has been reported. */
  Fractures read(@Nullable RockArrays rock) {
    Continua continua = DualOptions.continua(deck);
    if (continua == Continua.DUAL_POROSITY && unfractured.any() && rock != null) {
      deck.problems()
          .warning(
              origin("DUALPORO"),
              "nothing can enter or leave the matrix where its fracture cell is inactive, as in "
                  + unfractured,
              "Give the fractures pore volume there, make the matrix inactive too, or use DUALPERM");
    }
    if (continua.isDual() && rock != null) {
      warnOfMissingPermX(rock);
    }
    return continua.isDual()
        ? new Fractures(continua, multiplied(shapeFactors(rock)), heights())
        : Fractures.NONE;
  }

  private void warnOfMissingPermX(RockArrays rock) {
    Tally sealed = new Tally(box);
    for (int place = 0; place < places; place++) {
      sealed.addIf(
          paired[place]
              && rock.permX()[place] == 0
              && rock.permY()[place] + rock.permZ()[place] > 0,
          place);
    }
    if (sealed.any()) {
      deck.problems()
          .warning(
              origin("PERMX"),
              "the transfer takes the matrix's PERMX, and stops where that is 0, as in " + sealed,
              "Give the matrix a PERMX, and stop its flow along x with MULTX");
    }
  }

  private double[] shapeFactors(@Nullable RockArrays rock) {
    List<String> sizes = given("LX", "LY", "LZ");
    List<String> factors = given("SIGMAV", "SIGMA");
    if (!sizes.isEmpty() && (deck.has("LTOSIGMA") || factors.isEmpty())) {
      factors.forEach(name -> unused(name, "LTOSIGMA derives the shape factor", "Remove one"));
      return fromSizes(rock);
    }
    if (deck.has("LTOSIGMA")) {
      deck.problems()
          .error(origin("LTOSIGMA"), "the blocks have no sizes", "Add LX, LY and LZ to GRID");
    } else if (factors.isEmpty() && !deck.hasGap(GRID)) {
      deck.problems()
          .error(
              origin(deck.has("DUALPERM") ? "DUALPERM" : "DUALPORO"),
              "the matrix has no shape factor, which sets its flow to the fractures",
              "Add SIGMA, SIGMAV, or the block sizes LX, LY and LZ to the GRID section");
    }
    for (String name : sizes) {
      if (!(deck.has("GRAVDR") && heightKeywords().equals(List.of(name)))) {
        unused(name, factors.get(0) + " gives the shape factor", "Add LTOSIGMA to use the sizes");
      }
    }
    return overlaid("SIGMAV", "SIGMA");
  }

  /** The sum of f / L^2 over the axes. Blocks without a size along an axis do not end there. */
  private double[] fromSizes(@Nullable RockArrays rock) {
    Row weights = deck.row("LTOSIGMA");
    boolean directional = weights != null && weights.text("permeabilities").equals("ALL");
    double[] shape = new double[places];
    Tally sealed = new Tally(box);
    for (Axis axis : Axis.values()) {
      double weight = weights == null ? KAZEMI : weights.numberOr("F" + axis, KAZEMI);
      double[] size = values("L" + axis, paired, 0);
      for (int place = 0; place < places; place++) {
        double term = size[place] > 0 ? weight / (size[place] * size[place]) : 0;
        if (directional && rock != null && paired[place]) {
          double along = term * rock.permeability(axis)[place];
          term = rock.permX()[place] > 0 ? along / rock.permX()[place] : 0;
          sealed.addIf(axis == Axis.Z && rock.permX()[place] == 0 && along > 0, place);
        }
        shape[place] += term;
      }
    }
    if (sealed.any()) {
      deck.problems()
          .refuse(
              origin("LTOSIGMA"),
              "ALL where the matrix has no PERMX, as in " + sealed,
              "Give it a small PERMX");
    }
    return shape;
  }

  private double[] multiplied(double[] shape) {
    double[] own = values("MULTSIGV", paired, 1);
    double common =
        deck.entries().stream()
            .filter(entry -> entry.name().equals("MULTSIG") && entry.sound())
            .mapToDouble(entry -> entry.row().number("shape-factor multiplier"))
            .reduce(1, (product, factor) -> product * factor);
    Arrays.setAll(shape, place -> shape[place] * own[place] * common);
    return shape;
  }

  private List<String> heightKeywords() {
    List<String> own = given("DZMTRXV", "DZMATRIX", "DZMTRX");
    return own.isEmpty() ? given("LZ") : own;
  }

  private double[] heights() {
    List<String> names = heightKeywords();
    if (!deck.has("GRAVDR")) {
      given("DZMTRXV", "DZMATRIX", "DZMTRX")
          .forEach(name -> unused(name, "gravity drainage is off", "Add GRAVDR to RUNSPEC"));
      return new double[places];
    }
    if (deck.has("NOGRAV")) {
      unused("GRAVDR", "NOGRAV switches gravity off", "Remove one of the two");
    }
    if (names.isEmpty() && !deck.hasGap(GRID)) {
      deck.problems()
          .error(
              origin("GRAVDR"),
              "gravity drainage needs the height of the matrix blocks",
              "Add DZMTRX, DZMTRXV or LZ to the GRID section, or remove GRAVDR");
    } else if (names.containsAll(List.of("DZMTRXV", "DZMATRIX"))) {
      deck.problems()
          .error(origin("DZMATRIX"), "DZMTRXV gives the same heights", "Keep one of the two");
    }
    return overlaid(
        names.isEmpty() || names.get(0).equals("DZMTRX") ? "DZMTRXV" : names.get(0), "DZMTRX");
  }

  /** An array's values, and where it has none the one value of another keyword. */
  private double[] overlaid(String array, String single) {
    Row row = deck.row(single);
    if (row == null) {
      return values(array, paired, 0);
    }
    boolean[] needed = paired.clone();
    boolean used = false;
    for (int place = 0; place < places; place++) {
      needed[place] &= !Double.isNaN(arrays.typed(array, place));
      used |= paired[place] && !needed[place];
    }
    if (!used && arrays.isGiven(array)) {
      unused(single, array + " has a value for every cell", "Remove one of the two");
    }
    return values(array, needed, row.number(deck.table().get(single).items().get(0).name()));
  }

  /** The value in each place, and {@code fallback} wherever the array gives none. */
  private double[] values(String name, boolean[] needed, double fallback) {
    double[] all = arrays.isGiven(name) ? arrays.take(name, needed, fallback) : null;
    double[] values = new double[places];
    Tally differing = new Tally(box);
    for (int place = 0; place < places; place++) {
      values[place] = all == null ? fallback : all[place];
      double second = all == null ? 0 : all[place + places];
      differing.addIf(
          paired[place] && second != 0 && second != fallback && second != values[place],
          place + places);
    }
    if (differing.any()) {
      deck.problems()
          .warning(
              origin(name),
              "only the matrix's "
                  + name
                  + " counts, but the fractures have another in "
                  + differing,
              "Give " + name + " in layers 1 to " + box.nz() / 2);
    }
    return values;
  }

  private List<String> given(String... names) {
    return Stream.of(names).filter(name -> deck.has(name) || arrays.isGiven(name)).toList();
  }

  private void unused(String name, String reason, String remedy) {
    deck.problems().warning(origin(name), name + " has no effect, since " + reason, remedy);
  }

  private Origin origin(String name) {
    Entry entry = deck.last(name);
    return entry != null ? entry.origin() : arrays.origin(name);
  }
}
