// The maps: a choice of field, slice and time.

const VIEW_NAMES = ["Section along j", "Section along i", "Layers"];
const SLICE_NAMES = ["Column i", "Row j", "Layer k"];

function showMaps(run) {
  const section = addSection("maps", "Maps");
  // Fractured rock has a map of each continuum, and one of the transfer.
  for (const group of distinct(run.maps.fields.map((field) => field.group)).sort()) {
    if (group) section.append(element("h3", {}, group));
    new MapView(run, section, run.maps.fields.filter((field) => field.group === group));
  }
  section.append(...mapNotes(run.maps).map(note));
}

/** The lines of the tracked fronts at one time. */
function frontLines({ origin, counts, points }) {
  const offsets = decode(points, Float32Array);
  let at = 0;
  return Array.from(decode(counts, Int32Array), (length) =>
    Array.from({ length }, () => origin.map((start) => start + offsets[at++])));
}

function mapNotes({ stride, times, timesReached, wellsLeftOut, fieldsLeftOut, fronts }) {
  return [
    fronts && "The orange line is the tracked front, and the white ones are those of earlier times.",
    fronts?.some(({ thinned }) => thinned) &&
      "To keep this file small, the fronts have fewer points here than in fronts.csv.",
    stride.some((cells) => cells > 1) &&
      `To keep this file small, each block of ${stride.join(" × ")} cells shows its first active cell.`,
    times.length < timesReached &&
      `To keep this file small, the maps show ${times.length} of ${count(timesReached)} times.`,
    wellsLeftOut > 0 && `${count(wellsLeftOut)} wells are not drawn.`,
    fieldsLeftOut > 0 && `${count(fieldsLeftOut)} fields of plug-ins are left out.`,
    "Saturations are rounded to 1/254 of their range at each time, and other values to 1/65,534. " +
      "Grey cells have no value. A grey well is not open in the layer shown. " +
      "A section shows the whole path of each well that is open in it.",
  ].filter(Boolean);
}

class MapView {
  constructor(run, section, fields) {
    Object.assign(this, { run, fields });
    const { times, wells } = run.maps;
    const grid = (this.grid = new Grid(run.maps));
    this.wells = wells.map((well) => ({ ...well, cells: well.cells.map((cell) => grid.cellAt(cell)) }));
    this.fronts = (run.maps.fronts ?? []).map(frontLines);
    const paint = () => this.paint();
    this.field = menu("Field", fields.map(({ label }) => label), paint);
    // Where fluids displace each other, the front says more than the pressure.
    const places = ["SGAS", "SWAT", "SOIL"].map((phase) =>
      fields.findIndex(({ name, group }) => name === (group ? `${phase}_${group.toUpperCase()}` : phase)));
    const phases = places.filter((place) => place >= 0);
    this.field.input.selectedIndex = phases.length > 1 ? phases[0] : 0;
    this.view = menu("View", grid.views.map((across) => VIEW_NAMES[across]), () => this.chooseView());
    this.range = menu("Colours span", ["the whole run", "this picture"], paint);
    this.log = checkbox("Logarithmic radius", grid.radial, () => this.chooseSlice());
    this.slice = slider(() => this.chooseSlice());
    this.time = slider(paint);
    this.time.caption.textContent = "Time";
    Object.assign(this.time.input, { max: times.length - 1, value: times.length - 1 });
    this.view.node.hidden = grid.views.length === 1;
    this.picture = new Picture((cell) => this.describe(cell));
    this.scale = box("scale");
    section.append(
      box("controls", this.field.node, this.view.node, this.range.node, grid.radial ? this.log.node : ""),
      box("controls", this.slice.node, this.time.node),
      box("map", this.picture.node, this.scale));
    // A line of cells is easier to read as a curve.
    this.line = grid.size.filter((cells) => cells > 1).length === 1;
    this.profile = new Charts(section);
    this.profile.node.style.gridTemplateColumns = "1fr";
    this.chooseView();
    onWidthChange(section, () => this.chooseSlice());
  }

  /** Starts at the first of the slices that meet the most wells. */
  chooseView() {
    this.across = this.grid.views[this.view.input.selectedIndex];
    this.slices = this.grid.slices(this.across);
    const met = this.slices.map(({ cells }) => {
      const members = new Set(cells);
      return this.wells.filter((well) => well.cells.some((cell) => members.has(cell))).length;
    });
    Object.assign(this.slice.input, { max: met.length - 1, value: met.indexOf(extent(met)[1]) });
    this.slice.caption.textContent = SLICE_NAMES[this.across];
    this.slice.node.hidden = met.length === 1;
    this.chooseSlice();
  }

  chooseSlice() {
    const { grid, across } = this;
    const { index, cells } = this.slices[this.slice.input.value];
    this.slice.output.textContent = `${index + 1} of ${grid.size[across]}`;
    const flat = (this.flat = grid.flatten(cells, across));
    const members = new Set(cells);
    this.marks = this.wells.map((well, number) => {
      const open = well.cells.filter((cell) => members.has(cell));
      const branches = well.branches && !grid.radial
        ? well.branches.map((line) => line.map(flat.project))
        : [(across === 2 ? well.cells : open).map(flat.centreOf)];
      return { name: well.name, number, branches, inSlice: open.length > 0 };
    }).filter(({ inSlice }) => inSlice || across === 2);
    this.labels = flat.axes.map((axis) =>
      withUnit([grid.radial ? "Radius" : "x", "y", "Depth"][axis], this.run.lengthUnit));
    const width = this.scale.parentNode.clientWidth - this.scale.offsetWidth;
    const height = across === 2 ? 540 : grid.size[2] === 1 ? 130 : 380;
    this.picture.frame(flat, { labels: this.labels, log: this.log.input.checked, width, height });
    this.paint();
  }

  paint() {
    const { times } = this.run.maps;
    const field = (this.shown = this.fields[this.field.input.selectedIndex]);
    const { time, date, wells } = times[this.time.input.value];
    this.time.output.textContent = `${format(time)} ${unitName(this.run.timeUnit)}, ${date}`;
    const values = (this.values = expand(field.frames[Math.min(this.time.input.value, field.frames.length - 1)]));
    const range = extent(this.range.input.selectedIndex === 0
      ? field.frames.flatMap(({ low, high }) => [low, high])
      : this.flat.cells.map((cell) => values[cell]));
    this.picture.paint((cell) => shadeOf(values[cell], range),
      this.marks.map((mark) => ({ ...mark, state: wells[mark.number] })),
      this.fronts.slice(0, Number(this.time.input.value) + 1)
        .map((lines) => lines.map((line) => line.map(this.flat.project))));
    this.scale.replaceChildren(
      ...colourKey(withUnit(field.label, field.unit), range, (value) => this.actual(value)),
      ...(this.marks.length > 0 ? WELL_KEY.map((entry) => box("", entry)) : []));
    if (this.line) this.drawProfile();
  }

  actual(stored) {
    return this.shown.logarithmic ? 10 ** stored : stored;
  }

  drawProfile() {
    const along = this.grid.size[2] > 1 ? 1 : 0;
    const middle = (outline) => {
      const [low, high] = extent(outline.map((point) => point[along]));
      return this.grid.radial && along === 0 ? Math.sqrt(low * high) : (low + high) / 2;
    };
    const points = this.flat.cells
      .map((cell, at) => [middle(this.flat.outlines[at]), this.actual(this.values[cell])])
      .sort(([one], [other]) => one - other);
    const { label, unit } = this.shown;
    this.profile.show([{
      title: "Profile",
      x: { label: this.labels[along], values: points.map(([x]) => x), log: along === 0 && this.log.input.checked },
      y: { label: withUnit(label, unit) },
      lines: [{ label, values: points.map(([, value]) => value), style: 0 }],
    }]);
  }

  describe(cell) {
    const { label, unit, frames } = this.shown;
    const value = this.actual(this.values[cell]);
    const text = frames[0].width === 1 ? value.toFixed(3) : format(value);
    const place = this.grid.indices(this.grid.naturals[cell]).map((index) => index + 1);
    const wells = this.wells.filter(({ cells }) => cells.includes(cell)).map(({ name }) => "Well " + name);
    return [`Cell (${place})`, `${label}: ${text} ${unitName(unit)}`, ...wells].join("\n");
  }
}
