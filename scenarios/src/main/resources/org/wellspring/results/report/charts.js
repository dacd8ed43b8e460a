// Line charts, drawn by uPlot.

const AXIS_ROOM = { x: 36, y: 72, label: 20 };

/** Once a tick reaches a million, all are written with an exponent, so that they stay narrow. */
function tickLabels(ticks) {
  const large = ticks.some((tick) => Math.abs(tick) >= 1e6);
  return ticks.map((tick) => {
    if (tick === null) return "";
    const short = Number(tick.toPrecision(8)).toExponential().replace("e+", "e");
    return large && tick !== 0 ? short : format(tick, 8);
  });
}

function axis(label, size) {
  return {
    label,
    size,
    space: size === AXIS_ROOM.x ? 70 : 32,
    labelSize: AXIS_ROOM.label,
    labelFont: "12px system-ui, sans-serif",
    stroke: "#39434f",
    grid: { stroke: "#e9edf0", width: 1 },
    values: (_, ticks) => tickLabels(ticks),
  };
}

/** An axis that labels powers of ten alone, unless it spans too few of them. */
function logAxis(label, size) {
  const isDecade = (tick) => Math.abs(Math.log10(tick) - Math.round(Math.log10(tick))) < 1e-9;
  const filter = (_, ticks) =>
    ticks.filter(isDecade).length < 2 ? ticks : ticks.map((tick) => (isDecade(tick) ? tick : null));
  return { ...axis(label, size), filter };
}

/** Keeps a constant curve, or one that varies only by round-off, in the middle of its chart. */
function valueRange(_, low, high) {
  if (low === null) return [0, 1];
  const size = Math.max(Math.abs(low), Math.abs(high));
  if (high - low > 1e-6 * size) return uPlot.rangeNum(low, high, 0.1, true);
  return size === 0 ? [0, 1] : [low - 0.05 * size, high + 0.05 * size];
}

/** A grid of charts that follows the window's width. */
class Charts {
  constructor(parent) {
    this.node = parent.appendChild(box("charts"));
    this.plots = [];
    this.show([]);
    onWidthChange(this.node, () => this.show(this.charts));
  }

  /** Each chart is {title, x: {label, values, log}, y: {label, log, whole}, lines}. */
  show(charts) {
    this.charts = charts;
    this.plots.forEach((plot) => plot.destroy());
    const cells = charts.map(({ title }) => box("", element("h3", {}, title)));
    this.node.classList.toggle("pairs", charts.length === 2 || charts.length === 4);
    this.node.replaceChildren(...cells);
    this.plots = charts.map((chart, at) => lineChart(cells[at], chart));
  }
}

/** Each line is {label, values, style, dots}; a line with dots has nothing between them. */
function lineChart(parent, { x, y, lines }) {
  const value = (_, number) => (number === null ? "" : format(number, 6));
  const series = lines.map(({ label, style, dots }) => ({
    label,
    value,
    width: 2,
    ...lineStyle(style),
    spanGaps: Boolean(x.sparse),
    points: { show: Boolean(dots) || x.values.length <= 30, size: dots ? 7 : 4, fill: lineStyle(style).stroke },
    ...(dots && { paths: () => null }),
  }));
  const yAxis = (y.log ? logAxis : axis)(y.label, AXIS_ROOM.y);
  const fromZero = (_, __, high) => [0, (high ?? 0) + 1];
  const options = {
    width: parent.clientWidth,
    height: 260,
    padding: [10, 24, 0, 0],
    scales: {
      x: { time: false, distr: x.log ? 3 : 1 },
      y: y.log ? { distr: 3 } : { range: y.whole ? fromZero : valueRange },
    },
    axes: [
      (x.log ? logAxis : axis)(x.label, AXIS_ROOM.x),
      y.whole ? { ...yAxis, incrs: [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000] } : yAxis,
    ],
    legend: { markers: { dash: (_, at) => (series[at - 1]?.dash.length ? "dashed" : "solid") } },
    series: [{ label: x.label, value }, ...series],
  };
  const finite = (values) => Array.from(values, (number) => (Number.isFinite(number) ? number : null));
  return new uPlot(options, [x.values, ...lines.map((line) => finite(line.values))], parent);
}
