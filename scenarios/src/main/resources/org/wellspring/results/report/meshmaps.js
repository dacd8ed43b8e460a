// The maps of a model's own meshes: a choice of field, slice and time.

const AXIS_NAMES = ["x", "y", "z"];
const NARROWEST_PANE = 340;

function showMeshMaps(run) {
  run.exhibits.maps.forEach((map, at) => {
    const section = addSection("map-" + at, map.title);
    if (map.frames.length > 0 && map.fields.length > 0) new MeshView(run, map, section);
    section.append(thinningNote(map, "“output: {vtk: true}” writes all the fields for ParaView."));
  });
}

/** The numbers of the fields, together where their names differ only after a colon. */
function familiesOf(fields) {
  const stems = fields.map(({ name }) => name.split(":")[0]);
  return distinct(stems).map((stem) => [...stems.keys()].filter((at) => stems[at] === stem));
}

class MeshView {
  constructor(run, map, section) {
    Object.assign(this, { run, map, meshes: [] });
    const last = this.meshOf(map.frames.at(-1));
    const paint = () => this.paint();
    this.views = last.views;
    this.families = familiesOf(map.fields);
    this.field = menu("Field", this.families.map(([first]) => map.fields[first].label), paint);
    const names = this.views.map((axes) => axes.map((axis) => AXIS_NAMES[axis]).join("–"));
    this.view = menu("View", names, () => this.chooseView());
    this.view.node.hidden = names.length === 1;
    this.range = menu("Colours span", ["the whole run", "this picture"], paint);
    this.edges = checkbox("Mesh", map.meshes.length > 1, paint);
    this.slice = slider(paint);
    this.time = slider(paint);
    this.time.caption.textContent = "Time";
    Object.assign(this.time.input, { max: map.frames.length - 1, value: map.frames.length - 1 });
    this.time.node.hidden = map.frames.length === 1;
    const most = Math.max(...this.families.map(({ length }) => length));
    this.panes = Array.from({ length: most }, () => {
      const pane = { heading: element("h3"), picture: new Picture((piece) => this.describe(pane, piece)) };
      return Object.assign(pane, { node: box("", pane.heading, pane.picture.node) });
    });
    this.scale = box("scale");
    section.append(
      box("controls", this.field.node, this.view.node, this.range.node, this.edges.node),
      box("controls", this.slice.node, this.time.node),
      box("map", box("panes", ...this.panes.map(({ node }) => node)), this.scale));
    this.chooseView();
    onWidthChange(section, paint);
  }

  meshOf({ mesh }) {
    return (this.meshes[mesh] ??= new Mesh(this.map.meshes[mesh]));
  }

  chooseView() {
    this.axes = this.views[this.view.input.selectedIndex];
    const across = 3 - this.axes[0] - this.axes[1];
    this.planes = this.meshOf(this.map.frames.at(-1)).planes(across);
    Object.assign(this.slice.input, { max: this.planes.length - 1, value: Math.floor(this.planes.length / 2) });
    this.slice.caption.textContent = "Slice at " + AXIS_NAMES[across];
    this.slice.node.hidden = this.planes.length < 2;
    this.paint();
  }

  paint() {
    const { run, map } = this;
    const frame = map.frames[this.time.input.value];
    const plane = this.planes[this.slice.input.value];
    const family = this.families[this.field.input.selectedIndex];
    const mesh = this.meshOf(frame);
    this.time.output.textContent = timeText(run, frame.time);
    this.slice.output.textContent = `${format(plane)} ${run.lengthUnit}`;
    this.panes.forEach(({ node }, at) => (node.hidden = at >= family.length));
    const panes = family.map((field, at) =>
      Object.assign(this.panes[at], { field }, this.cut(mesh, plane, expand(frame.layers[field]))));
    const range = extent(this.range.input.selectedIndex === 0
      ? map.frames.flatMap(({ layers }) => family.flatMap((field) => [layers[field].low, layers[field].high]))
      : panes.flatMap(({ pieces }) => pieces.map(({ value }) => value)));
    const { label, unit } = map.fields[family[0]];
    this.scale.replaceChildren(...colourKey(withUnit(label, unit), range));
    for (const pane of panes) {
      pane.heading.textContent = map.fields[pane.field].name.replace(/^[^:]*:?/, "");
      pane.heading.hidden = !pane.heading.textContent;
      this.frame(mesh, pane, panes.length);
      pane.picture.paint((piece) => shadeOf(pane.pieces[piece].value, range), []);
    }
  }

  /** The outlines of the cells in a slice, and the pieces of one shade that draw a field in them. */
  cut(mesh, plane, values) {
    const byCorner = values.length > mesh.cells.length;
    const polygons = mesh.polygons(this.axes, plane, (cell, corner) => values[byCorner ? cell * mesh.each + corner : cell]);
    const parts = byCorner ? Math.max(1, Math.min(12, Math.floor(Math.sqrt(MESH_PIECES / polygons.length)))) : 1;
    const pieces = polygons.flatMap(({ cell, corners }) => (parts > 1 ? subdivide(corners, parts) : [corners]).map(
      (outline) => ({ cell, outline, value: outline.reduce((sum, corner) => sum + corner[2], 0) / outline.length })));
    return { pieces, outlines: polygons.map(({ corners }) => corners) };
  }

  /** One of so many pictures. It keeps its proportions, unless that would make it a sliver. */
  frame(mesh, { picture, pieces, outlines }, many) {
    const { axes } = this;
    const ranges = [0, 1].map((along) => extent(outlines.flat().map((corner) => corner[along])));
    const [wide, tall] = ranges.map(([low, high]) => high - low);
    const whole = this.scale.parentNode.clientWidth - this.scale.offsetWidth;
    const abreast = wide > 8 * tall ? 1 : Math.max(1, Math.min(many, Math.floor(whole / NARROWEST_PANE)));
    const room = Math.floor(whole / abreast);
    picture.frame({
      axes: [0, 1],
      ranges,
      cells: pieces.map((_, at) => at),
      outlines: pieces.map(({ outline }) => outline),
      edges: this.edges.input.checked ? outlines : [],
    }, {
      labels: axes.map((axis) => (mesh.spanned.includes(axis) ? withUnit(AXIS_NAMES[axis], this.run.lengthUnit) : null)),
      stretch: wide > 8 * tall || tall > 8 * wide,
      width: tall > 8 * wide ? Math.min(room, 280) : room,
      height: wide > 8 * tall ? (many > 1 ? 50 : 160) : 500,
    });
  }

  describe({ field, pieces }, piece) {
    const { label, unit } = this.map.fields[field];
    const { cell, value } = pieces[piece];
    return `Cell ${cell + 1}\n${label}: ${format(value)} ${unitName(unit)}`;
  }
}
