package org.wellspring.deck.props;

import static org.wellspring.deck.keyword.Section.PROPS;
import static org.wellspring.deck.keyword.Section.REGIONS;
import static org.wellspring.scenario.Quantity.COMPRESSIBILITY;
import static org.wellspring.scenario.Quantity.DENSITY;
import static org.wellspring.scenario.Quantity.GAS_LIQUID_RATIO;
import static org.wellspring.scenario.Quantity.GAS_VOLUME_FACTOR;
import static org.wellspring.scenario.Quantity.LIQUID_GAS_RATIO;
import static org.wellspring.scenario.Quantity.PRESSURE;
import static org.wellspring.scenario.Quantity.VISCOSITY;

import java.util.List;
import org.wellspring.deck.keyword.Item;
import org.wellspring.deck.keyword.Keyword;
import org.wellspring.deck.keyword.Shape;

/** The keywords that describe fluids, and the array that assigns their tables to cells. */
public final class FluidKeywords {
  private FluidKeywords() {}

  public static List<Keyword> keywords() {
    Item pressure = Item.number("pressure", PRESSURE).notNegative();
    Item factor = Item.number("volume factor").positive();
    Item gasFactor = Item.number("volume factor", GAS_VOLUME_FACTOR).positive();
    Item compressibility = Item.number("compressibility", COMPRESSIBILITY).notNegative();
    Item viscosity = Item.number("viscosity", VISCOSITY).positive();
    Item viscosibility = Item.number("viscosibility", COMPRESSIBILITY).orElse("0");
    return List.of(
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
            "PVTO",
            PROPS,
            Shape.TABLES,
            "the properties of oil with dissolved gas",
            Item.number("Rs", GAS_LIQUID_RATIO).notNegative(),
            pressure,
            factor,
            viscosity),
        Keyword.of(
            "PVDG",
            PROPS,
            Shape.TABLES,
            "the properties of dry gas",
            pressure,
            gasFactor,
            viscosity),
        Keyword.of(
            "PVTG",
            PROPS,
            Shape.TABLES,
            "the properties of gas with vaporised oil",
            pressure,
            Item.number("Rv", LIQUID_GAS_RATIO).notNegative(),
            gasFactor,
            viscosity),
        Keyword.of(
            "GRAVITY",
            PROPS,
            Shape.RECORDS,
            "surface densities as gravities",
            Item.number("API gravity").notNegative().orElse("45.5"),
            Item.number("water gravity").positive().orElse("1"),
            Item.number("gas gravity").positive().orElse("0.7773")),
        Keyword.of(
            "DENSITY",
            PROPS,
            Shape.RECORDS,
            "surface densities",
            Item.number("oil", DENSITY).notNegative(),
            Item.number("water", DENSITY).positive(),
            Item.number("gas", DENSITY).notNegative()),
        Keyword.cells("PVTNUM", REGIONS, Item.integer("PVT region").positive().orElse("1")));
  }
}
