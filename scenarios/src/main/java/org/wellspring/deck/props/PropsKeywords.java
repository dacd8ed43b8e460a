package org.wellspring.deck.props;

import static org.wellspring.deck.keyword.Section.PROPS;
import static org.wellspring.deck.keyword.Section.REGIONS;
import static org.wellspring.scenario.Quantity.COMPRESSIBILITY;
import static org.wellspring.scenario.Quantity.DENSITY;
import static org.wellspring.scenario.Quantity.PRESSURE;
import static org.wellspring.scenario.Quantity.VISCOSITY;

import java.util.List;
import org.wellspring.deck.keyword.Item;
import org.wellspring.deck.keyword.Keyword;
import org.wellspring.deck.keyword.Range;
import org.wellspring.deck.keyword.Shape;

/** The keywords of the PROPS section, and the arrays that assign their tables to cells. */
public final class PropsKeywords {
  private PropsKeywords() {}

  public static List<Keyword> keywords() {
    Item pressure = Item.number("pressure", PRESSURE).notNegative();
    Item factor = Item.number("volume factor").positive();
    Item compressibility = Item.number("compressibility", COMPRESSIBILITY).notNegative();
    Item viscosity = Item.number("viscosity", VISCOSITY).positive();
    Item viscosibility = Item.number("viscosibility", COMPRESSIBILITY).orElse("0");
    return List.of(
        Keyword.of(
            "SWOF",
            PROPS,
            Shape.TABLES,
            "oil-water relative permeability and capillary pressure",
            fraction("water saturation"),
            fraction("krw"),
            fraction("krow"),
            Item.number("capillary pressure", PRESSURE)),
        Keyword.of(
            "PVTW",
            PROPS,
            Shape.RECORDS,
            "the properties of water",
            pressure.needed(),
            factor.orElse("1"),
            compressibility,
            viscosity.orElse("0.5"),
            viscosibility),
        Keyword.of(
            "PVCDO",
            PROPS,
            Shape.RECORDS,
            "dead oil of constant compressibility",
            pressure.needed(),
            factor.orElse("1"),
            compressibility.needed(),
            viscosity.needed(),
            viscosibility),
        Keyword.of(
            "PVDO", PROPS, Shape.TABLES, "the properties of dead oil", pressure, factor, viscosity),
        Keyword.of(
            "DENSITY",
            PROPS,
            Shape.RECORDS,
            "surface densities",
            Item.number("oil", DENSITY).notNegative(),
            Item.number("water", DENSITY).positive(),
            Item.number("gas", DENSITY).notNegative()),
        Keyword.of(
            "ROCK",
            PROPS,
            Shape.RECORDS,
            "rock compressibility",
            pressure,
            compressibility.orElse("0")),
        Keyword.of(
            "ROCKOPTS",
            PROPS,
            Shape.RECORD,
            "the regions that ROCK follows",
            Item.word("stress", "PRESSURE").refusing("STRESS"),
            Item.word("initial pressure as reference", "NOSTORE").refusing("STORE"),
            Item.word("regions", "PVTNUM", "SATNUM").refusing("ROCKNUM").orElse("PVTNUM"),
            Item.rest()),
        Keyword.cells("SATNUM", REGIONS, Item.integer("saturation region").positive().orElse("1")),
        Keyword.cells("PVTNUM", REGIONS, Item.integer("PVT region").positive().orElse("1")));
  }

  private static Item fraction(String name) {
    return Item.number(name).in(Range.FRACTION);
  }
}
