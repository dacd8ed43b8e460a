// One slice of the grid: coloured cells and wells within uPlot's axes.

const PICTURE_PADDING = [28, 30, 0, 0];
const BLANK_AXIS = { label: " ", splits: () => [] };
const WELL_KEY = ["○ producing", "▽ injecting", "□ not flowing"];

class Picture {
  /** describe(cell) gives the text to show on hovering over a cell. */
  constructor(describe) {
    this.node = box("picture");
    this.tip = document.body.appendChild(element("div", { className: "tip", hidden: true }));
    this.describe = describe;
  }

  /** Sets up the axes. A layer keeps its proportions; a section is stretched to fill the frame. */
  frame(slice, { labels, log, width, height, stretch }) {
    this.plot?.destroy();
    this.slice = slice;
    const margins = [
      AXIS_ROOM.y + AXIS_ROOM.label + PICTURE_PADDING[1],
      AXIS_ROOM.x + AXIS_ROOM.label + PICTURE_PADDING[0],
    ];
    let size = [Math.max(120, width - margins[0]), height];
    let ranges = slice.ranges.map(([low, high]) => (high > low ? [low, high] : [low - 1, high + 1]));
    this.section = slice.axes[1] === 2;
    if (!this.section && !stretch) {
      const spans = ranges.map(([low, high]) => 1.04 * (high - low));
      const scale = Math.min(size[0] / spans[0], size[1] / spans[1]);
      size = spans.map((span) => Math.max(120, Math.round(span * scale)));
      ranges = ranges.map(([low, high], at) => [-1, 1].map((side) => (low + high + (side * size[at]) / scale) / 2));
    }
    this.plot = new uPlot({
      width: size[0] + margins[0],
      height: size[1] + margins[1],
      padding: PICTURE_PADDING,
      cursor: { show: false },
      legend: { show: false },
      scales: {
        x: { time: false, distr: log ? 3 : 1, range: () => ranges[0] },
        y: { dir: this.section ? -1 : 1, range: () => ranges[1] },
      },
      axes: [(log ? logAxis : axis)(labels[0], AXIS_ROOM.x), axis(labels[1], AXIS_ROOM.y)]
        .map((one) => (one.label === null ? { ...one, ...BLANK_AXIS } : one)),
      series: [{}, { paths: () => null, points: { show: false } }],
      hooks: { draw: [(plot) => withPen(plot, (pen, pixel) => this.draw(plot, pen, pixel))] },
    }, ranges, this.node);
    this.plot.over.onpointermove = (event) => this.hover(event);
    this.plot.over.onpointerleave = () => (this.tip.hidden = true);
  }

  /**
   * Each well is {name, state, branches, inSlice}, with lines of points in the slice's coordinates.
   * The fronts are such lines for each time up to the present.
   */
  paint(colourOf, wells, fronts = []) {
    Object.assign(this, { colourOf, wells, fronts });
    // A new plot draws itself as soon as it is laid out.
    if (this.plot.status === 1) this.plot.redraw(false);
  }

  /** A slice may list the outlines to draw as its edges. */
  draw(plot, pen, pixel) {
    pen.lineWidth = 0.7;
    const fewCells = !this.slice.edges && this.slice.cells.length <= 1500;
    this.slice.outlines.forEach((outline, at) => {
      trace(pen, outline.map(pixel));
      pen.closePath();
      // An edge in the cell's own colour closes the seams between neighbours.
      pen.fillStyle = pen.strokeStyle = this.colourOf(this.slice.cells[at]);
      pen.fill();
      pen.stroke();
      if (fewCells) {
        pen.strokeStyle = "rgba(255, 255, 255, 0.14)";
        pen.stroke();
      }
    });
    pen.strokeStyle = "rgba(255, 255, 255, 0.55)";
    for (const outline of this.slice.edges ?? []) {
      trace(pen, outline.map(pixel));
      pen.closePath();
      pen.stroke();
    }
    this.fronts.forEach((lines, time) =>
      lines.forEach((line) => drawFront(pen, line.map(pixel), time === this.fronts.length - 1)));
    const labels = [];
    for (const well of this.wells) {
      const [path, ...others] = well.branches.map((line) => line.map(pixel));
      if (this.section) path.unshift([path[0][0], plot.bbox.top / uPlot.pxRatio - 6]);
      drawWell(pen, well, path, others);
      labels.push([well.name, path[0]]);
    }
    drawLabels(pen, labels, plot.width);
  }

  hover(event) {
    const point = [this.plot.posToVal(event.offsetX, "x"), this.plot.posToVal(event.offsetY, "y")];
    const at = this.slice.outlines.findIndex((outline) => encloses(outline, point));
    this.tip.hidden = at < 0;
    if (at < 0) return;
    this.tip.textContent = this.describe(this.slice.cells[at]);
    this.tip.style.left = Math.min(event.clientX + 14, innerWidth - this.tip.offsetWidth - 20) + "px";
    this.tip.style.top = event.clientY + 14 + "px";
  }
}

function trace(pen, points) {
  pen.beginPath();
  points.forEach(([x, y]) => pen.lineTo(x, y));
}

/** A ray from a point inside crosses the outline an odd number of times. */
function encloses(outline, [x, y]) {
  const crossings = outline.filter(([x0, y0], at) => {
    const [x1, y1] = outline[(at + 1) % outline.length];
    return y0 > y !== y1 > y && x < x0 + ((y - y0) * (x1 - x0)) / (y1 - y0);
  });
  return crossings.length % 2 === 1;
}

function drawFront(pen, line, present) {
  trace(pen, line);
  for (const [colour, width] of present ? [["#fff", 4], ["#d55e00", 2]] : [["rgba(255, 255, 255, 0.6)", 1]]) {
    Object.assign(pen, { strokeStyle: colour, lineWidth: width }).stroke();
  }
}

function drawWell(pen, { state, inSlice }, path, others) {
  trace(pen, path);
  for (const line of others) line.forEach(([x, y], at) => pen[at === 0 ? "moveTo" : "lineTo"](x, y));
  for (const [colour, width] of [["#000", 4], ["#fff", 2]]) {
    Object.assign(pen, { strokeStyle: colour, lineWidth: width }).stroke();
  }
  const [x, y] = path[0];
  pen.beginPath();
  if (state === "p") pen.arc(x, y, 5.5, 0, 2 * Math.PI);
  else if (state === "i") trace(pen, [[x - 6.5, y - 5], [x + 6.5, y - 5], [x, y + 7]]);
  else pen.rect(x - 4.5, y - 4.5, 9, 9);
  pen.closePath();
  Object.assign(pen, { fillStyle: inSlice ? "#fff" : "#8a929b", strokeStyle: "#000", lineWidth: 1.5 });
  pen.fill();
  pen.stroke();
}

/** Puts each name at the first free corner of its mark; one with none is left to the hover text. */
function drawLabels(pen, labels, width) {
  Object.assign(pen, { font: "600 11px system-ui, sans-serif", textAlign: "left", textBaseline: "middle" });
  const taken = [];
  for (const [name, [x, y]] of labels) {
    const length = pen.measureText(name).width + 6;
    const places = [-11, 11].flatMap((up) => [[x + 7, y + up], [x - 7 - length, y + up]]);
    const place = places.find(([left, middle]) =>
      left >= 0 && left + length <= width &&
      taken.every(([from, to, level]) => left > to || left + length < from || Math.abs(middle - level) > 14));
    if (!place) continue;
    const [left, middle] = place;
    taken.push([left, left + length, middle]);
    pen.fillStyle = "rgba(255, 255, 255, 0.85)";
    pen.fillRect(left, middle - 7, length, 14);
    pen.fillStyle = "#000";
    pen.fillText(name, left + 3, middle + 0.5);
  }
}
