// Colours that stay apart with every common kind of colour blindness.

/** Okabe and Ito (2008), without the yellow that fades on white. */
const LINE_COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"];
const DASHES = [[], [8, 4], [2, 3], [10, 3, 2, 3]];

const lineStyle = (number) => ({
  stroke: LINE_COLOURS[number % LINE_COLOURS.length],
  dash: DASHES[Math.floor(number / LINE_COLOURS.length) % DASHES.length],
});

/** Viridis (van der Walt and Smith 2015), whose lightness rises evenly. */
const VIRIDIS = [
  [68, 1, 84], [71, 45, 123], [59, 82, 139], [44, 114, 142], [33, 145, 140],
  [40, 174, 128], [94, 201, 98], [173, 220, 48], [253, 231, 37],
];

const SHADES = Array.from({ length: 256 }, (_, shade) => {
  const place = (shade / 255) * (VIRIDIS.length - 1);
  const below = Math.min(Math.floor(place), VIRIDIS.length - 2);
  const mixed = VIRIDIS[below].map((from, channel) =>
    Math.round(from + (place - below) * (VIRIDIS[below + 1][channel] - from)));
  return `rgb(${mixed})`;
});

function shadeOf(value, [low, high]) {
  if (Number.isNaN(value)) return "#c8ccd0";
  const share = high > low ? (value - low) / (high - low) : 0.5;
  return SHADES[Math.max(0, Math.min(255, Math.round(255 * share)))];
}

/** The key to the shades. label() writes a value of the range. */
function colourBar([low, high], label) {
  const bar = box("bar");
  bar.style.background = `linear-gradient(to top, ${VIRIDIS.map((rgb) => `rgb(${rgb})`)})`;
  for (const share of high > low ? [0, 0.25, 0.5, 0.75, 1] : [0.5]) {
    const tick = element("span", {}, label(low + share * (high - low)));
    tick.style.bottom = 100 * share + "%";
    bar.append(tick);
  }
  return bar;
}

/** A heading and a bar, with enough digits to tell its ticks apart. actual() undoes a logarithm. */
function colourKey(heading, range, actual = (value) => value) {
  const size = Math.max(...range.map(Math.abs));
  const needed = 2 + Math.ceil(Math.log10(size / (range[1] - range[0] || size) || 1));
  const digits = Math.max(3, Math.min(8, needed));
  return [element("strong", {}, heading), colourBar(range, (value) => format(actual(value), digits))];
}
