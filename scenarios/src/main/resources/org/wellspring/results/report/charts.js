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
  if (high - low > 1e-6 * size) {
    // uPlot takes a very small span for none, so it gets the values magnified.
    const zoom = size < 1e-3 && size > 1e-24 ? 10 ** -Math.floor(Math.log10(size)) : 1;
    return uPlot.rangeNum(low * zoom, high * zoom, 0.1, true).map((end) => end / zoom);
  }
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

  /** Each chart is {title, x: {label, values, log}, y: {label, log, whole}, lines}, or has curves. */
  show(charts) {
    this.charts = charts;
    this.plots.forEach((plot) => plot.destroy());
    const cells = charts.map(({ title }) => box("", element("h3", {}, title)));
    this.node.classList.toggle("pairs", charts.length === 2 || charts.length === 4);
    this.node.replaceChildren(...cells);
    this.plots = charts.map((chart, at) => (chart.curves ? curveChart : lineChart)(cells[at], chart));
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
    legend: { markers: legendMarkers(series) },
    series: [{ label: x.label, value }, ...series],
  };
  const finite = (values) => Array.from(values, (number) => (Number.isFinite(number) ? number : null));
  return new uPlot(options, [x.values, ...lines.map((line) => finite(line.values))], parent);
}

/** Curves whose points come in any order of x. uPlot draws the axes and the legend. */
function curveChart(parent, { x, y, curves, earlier }) {
  const scale = ({ log, reversed, range }) =>
    ({ time: false, distr: log ? 3 : 1, dir: reversed ? -1 : 1, range: () => range });
  const series = curves.map(({ label, style }) =>
    ({ label, width: 2, ...lineStyle(style), paths: () => null, points: { show: false } }));
  const draw = (plot) => withPen(plot, (pen, pixel) => {
    const hidden = new Set(curves.filter((_, at) => !plot.series[at + 1].show).map(({ label }) => label));
    for (const [some, alpha, width] of [[earlier, 0.25, 1], [curves, 1, 2]]) {
      Object.assign(pen, { globalAlpha: alpha, lineWidth: width });
      some.filter(({ label }) => !hidden.has(label)).forEach((curve) => drawCurve(pen, curve, pixel));
    }
  });
  return new uPlot({
    width: parent.clientWidth,
    height: 340,
    padding: [10, 24, 0, 0],
    cursor: { show: false },
    scales: { x: scale(x), y: scale(y) },
    axes: [(x.log ? logAxis : axis)(x.label, AXIS_ROOM.x), (y.log ? logAxis : axis)(y.label, AXIS_ROOM.y)],
    legend: { live: false, markers: legendMarkers(series) },
    series: [{}, ...series],
    hooks: { draw: [draw] },
  }, [x.range, ...series.map(() => y.range)], parent);
}

const legendMarkers = (series) => ({ dash: (_, at) => (series[at - 1]?.dash.length ? "dashed" : "solid") });

/** Lets draw(pen, pixel) work in the page's pixels, where pixel() places a point of the plot. */
function withPen(plot, draw) {
  const pen = plot.ctx;
  const ratio = uPlot.pxRatio;
  pen.save();
  pen.setTransform(ratio, 0, 0, ratio, 0, 0);
  pen.setLineDash([]);
  pen.lineJoin = "round";
  draw(pen, ([x, y]) => [plot.valToPos(x, "x", true) / ratio, plot.valToPos(y, "y", true) / ratio]);
  pen.restore();
}

function drawCurve(pen, { points, joined, style }, pixel) {
  const { stroke, dash } = lineStyle(style);
  pen.strokeStyle = stroke;
  pen.setLineDash(joined ? dash : []);
  pen.beginPath();
  let down = false;
  for (const point of points) {
    const finite = point.every(Number.isFinite);
    const [x, y] = pixel(point);
    if (finite && joined && points.length > 1) pen[down ? "lineTo" : "moveTo"](x, y);
    else if (finite) {
      pen.moveTo(x + 2.5, y);
      pen.arc(x, y, 2.5, 0, 2 * Math.PI);
    }
    down = finite;
  }
  pen.stroke();
}
