// Reading the embedded arrays, and writing numbers and units.

function decode(base64, Type) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return new Type(bytes.buffer);
}

/** The values of a quantised array. Its highest code means that there is no value. */
function expand({ low, high, width, codes }) {
  const missing = 256 ** width - 1;
  return Float64Array.from(decode(codes, width === 1 ? Uint8Array : Uint16Array), (code) =>
    code === missing ? NaN : low + ((high - low) * code) / (missing - 1));
}

/** The least and the greatest finite value, or [0, 1] if there is none. */
function extent(values) {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    if (Number.isFinite(value)) [low, high] = [Math.min(low, value), Math.max(high, value)];
  }
  return low <= high ? [low, high] : [0, 1];
}

function format(value, digits = 5) {
  if (!Number.isFinite(value)) return "–";
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  if (size !== 0 && (size < 1e-4 || size >= 1e8)) return rounded.toExponential().replace("e+", "e");
  return rounded.toLocaleString("en-US", { maximumSignificantDigits: digits });
}

const count = (value) => value.toLocaleString("en-US");

const UNIT_NAMES = new Map(Object.entries({
  DAYS: "days", HOURS: "hours", DAY: "day", HR: "h", BARSA: "bar", BARS: "bar", PSIA: "psia",
  PSI: "psi", ATMA: "atm", ATM: "atm", SM3: "sm³", RM3: "rm³", STB: "stb", RB: "rb", MSCF: "Mscf",
  SCC: "scc", RCC: "rcc", CP: "cP", KG: "kg", M3: "m³", m3: "m³", sm3: "sm³", LB: "lb", FT3: "ft³",
  CC: "cc",
}));

const unitName = (unit) =>
  unit === "G/CC" ? "g/cc" : unit.split("/").map((part) => UNIT_NAMES.get(part) ?? part).join("/");

const withUnit = (label, unit) => `${label} (${unit && unit !== "1" ? unitName(unit) : "–"})`;
