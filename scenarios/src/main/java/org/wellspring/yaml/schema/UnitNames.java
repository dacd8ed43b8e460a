package org.wellspring.yaml.schema;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wellspring.scenario.Si;

/** The units that have a name of their own. */
final class UnitNames {
  static final Map<String, Unit> ALL = new UnitNames().table();

  private final Map<String, Unit> units = new LinkedHashMap<>();

  private UnitNames() {}

  private Map<String, Unit> table() {
    prefixed("m", si(1, 0, 0, 0, 0));
    add("ft feet", si(1, 0, 0, 0, 0).scaled(Si.FOOT));
    add("in inch", si(1, 0, 0, 0, 0).scaled(Si.FOOT / 12));
    Unit area = si(2, 0, 0, 0, 0);
    add("mD md", area.scaled(Si.MILLIDARCY));
    add("D darcy", area.scaled(1e3 * Si.MILLIDARCY));
    add("uD", area.scaled(1e-3 * Si.MILLIDARCY));
    add("nD", area.scaled(1e-6 * Si.MILLIDARCY));
    add("acre", area.scaled(43560 * Si.FOOT * Si.FOOT));
    Unit volume = si(3, 0, 0, 0, 0);
    add("sm3 Sm3 rm3 Rm3", volume);
    add("L l", volume.scaled(1e-3));
    add("mL ml cc scc rcc", volume.scaled(1e-6));
    add("uL ul", volume.scaled(1e-9));
    add("nL nl", volume.scaled(1e-12));
    add("stb STB rb RB bbl", volume.scaled(Si.BARREL));
    add("scf SCF", volume.scaled(Si.CUBIC_FOOT));
    add("Mscf MSCF", volume.scaled(1e3 * Si.CUBIC_FOOT));
    add("MMscf MMSCF", volume.scaled(1e6 * Si.CUBIC_FOOT));
    Unit mass = si(0, 1, 0, 0, 0);
    prefixed("g", mass.scaled(1e-3));
    add("kg", mass);
    add("t tonne", mass.scaled(1e3));
    add("lb lbm", mass.scaled(Si.POUND));
    Unit time = si(0, 0, 1, 0, 0);
    add("s sec second seconds", time);
    add("ms", time.scaled(1e-3));
    add("min minute minutes", time.scaled(60));
    add("h hr hour hours", time.scaled(Si.HOUR));
    add("day days d", time.scaled(Si.DAY));
    add("week weeks", time.scaled(7 * Si.DAY));
    add("year years yr", time.scaled(365.25 * Si.DAY));
    Unit pressure = si(-1, 1, -2, 0, 0);
    prefixed("Pa", pressure);
    add("bar bara barsa", pressure.scaled(Si.BAR));
    add("psi psia", pressure.scaled(Si.PSI));
    add("atm", pressure.scaled(Si.ATMOSPHERE));
    add("mmHg", pressure.scaled(133.322387415));
    add("barg", pressure.scaled(Si.BAR).startingAt(Si.ATMOSPHERE));
    add("psig", pressure.scaled(Si.PSI).startingAt(Si.ATMOSPHERE));
    add("cP cp", si(-1, 1, -1, 0, 0).scaled(Si.CENTIPOISE));
    Unit kelvin = si(0, 0, 0, 1, 0);
    add("K", kelvin);
    add("degC °C", kelvin.startingAt(273.15));
    add("degF °F", kelvin.scaled(5.0 / 9).startingAt(459.67 * 5 / 9));
    add("degR", kelvin.scaled(5.0 / 9));
    prefixed("N", si(1, 1, -2, 0, 0));
    prefixed("J", si(2, 1, -2, 0, 0));
    add("Btu", si(2, 1, -2, 0, 0).scaled(1055.05585262));
    prefixed("W", si(2, 1, -3, 0, 0));
    prefixed("mol", si(0, 0, 0, 0, 1));
    add("rad", Unit.ONE);
    add("deg °", Unit.ONE.scaled(Math.PI / 180));
    add("%", Unit.ONE.scaled(1e-2));
    add("ppm", Unit.ONE.scaled(1e-6));
    // In the oil field Mm3 may mean a thousand or a million m3, and never a cubic megametre.
    units.remove("Mm");
    units.remove("Gm");
    return Collections.unmodifiableMap(units);
  }

  private static Unit si(int metre, int kilogram, int second, int kelvin, int mole) {
    return new Unit(1, 0, List.of(metre, kilogram, second, kelvin, mole));
  }

  private void add(String names, Unit unit) {
    for (String name : names.split(" ", -1)) {
      units.put(name, unit);
    }
  }

  private void prefixed(String name, Unit unit) {
    String prefixes = "numckMG";
    double[] multiples = {1e-9, 1e-6, 1e-3, 1e-2, 1e3, 1e6, 1e9};
    units.put(name, unit);
    for (int i = 0; i < multiples.length; i++) {
      units.put(prefixes.charAt(i) + name, unit.scaled(multiples[i]));
    }
  }
}
