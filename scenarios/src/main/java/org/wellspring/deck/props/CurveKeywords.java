package org.wellspring.deck.props;

import static org.wellspring.deck.keyword.Section.PROPS;
import static org.wellspring.scenario.Quantity.PRESSURE;

import java.util.ArrayList;
import java.util.List;
import org.wellspring.deck.keyword.Item;
import org.wellspring.deck.keyword.Keyword;
import org.wellspring.deck.keyword.Range;
import org.wellspring.deck.keyword.Shape;
import org.wellspring.deck.props.RegionTables.Trend;

/** The keywords of saturation tables, and how each of their columns must run. */
enum CurveKeywords {
  SWOF("oil-water relative permeability and capillary pressure", "water", "+krw -krow -pc"),
  SGOF("gas-oil relative permeability and capillary pressure", "gas", "+krg -krog +pc"),
  SLGOF("the gas-oil curves against liquid saturation", "liquid", "-krg +krog -pc"),
  SWFN("water relative permeability and capillary pressure", "water", "+krw -pc"),
  SGFN("gas relative permeability and capillary pressure", "gas", "+krg +pc"),
  SGWFN("gas-water relative permeability and capillary pressure", "gas", "+krg -krw +pc"),
  SOF2("oil relative permeability beside one other phase", "oil", "+kro"),
  SOF3("oil relative permeability beside water and beside gas", "oil", "+krow +krog");

  private final String purpose;
  private final String phase;
  // The columns after the saturation, each signed by whether it rises or falls
  private final String columns;

  CurveKeywords(String purpose, String phase, String columns) {
    this.purpose = purpose;
    this.phase = phase;
    this.columns = columns;
  }

  /** Whether the table is of the family that gives oil's curve beside that of water or gas. */
  boolean isFirstFamily() {
    return this == SWOF || this == SGOF || this == SLGOF;
  }

  Keyword keyword() {
    List<Item> items = new ArrayList<>();
    items.add(Item.number(phase + " saturation").in(Range.FRACTION));
    for (String column : columns.split(" ", -1)) {
      String name = column.substring(1);
      items.add(
          name.equals("pc")
              ? Item.number("capillary pressure", PRESSURE)
              : Item.number(name).in(Range.FRACTION));
    }
    return Keyword.of(name(), PROPS, Shape.TABLES, purpose, items.toArray(new Item[0]));
  }

  Trend[] trends() {
    List<Trend> trends = new ArrayList<>(List.of(Trend.RISES));
    for (String column : columns.split(" ", -1)) {
      trends.add(column.startsWith("+") ? Trend.NEVER_FALLS : Trend.NEVER_RISES);
    }
    return trends.toArray(new Trend[0]);
  }
}
