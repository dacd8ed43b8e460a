// The maps of a model's own meshes: a choice of field, slice and time.

const AXIS_NAMES = ["x", "y", "z"];

function showMeshMaps(run) {
  run.exhibits.maps.forEach((map, at) => {
    const section = addSection("map-" + at, map.title);
    if (map.frames.length > 0 && map.fields.length > 0) new MeshView(run, map, section);
    section.append(thinningNote(map, "“output: {vtk: true}” writes all the fields for ParaView."));
  });
}

class MeshView {
  constructor(run, map, section) {
    Object.assign(this, { run, map, meshes: [] });
    const last = this.meshOf(map.frames.at(-1));
    const paint = () => this.paint();
    this.views = last.views;
    this.field = menu("Field", map.fields.map(({ label }) => label), paint);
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
    this.picture = new Picture((piece) => this.describe(piece));
    this.scale = box("scale");
    section.append(
      box("controls", this.field.node, this.view.node, this.range.node, this.edges.node),
      box("controls", this.slice.node, this.time.node),
      box("map", this.picture.node, this.scale));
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
    const chosen = this.field.input.selectedIndex;
    const mesh = this.meshOf(frame);
    this.time.output.textContent = timeText(run, frame.time);
    this.slice.output.textContent = `${format(plane)} ${run.lengthUnit}`;
    const values = expand(frame.layers[chosen]);
    const byCorner = values.length > mesh.cells.length;
    const polygons = mesh.polygons(this.axes, plane, (cell, corner) => values[byCorner ? cell * mesh.each + corner : cell]);
    const parts = byCorner ? Math.max(1, Math.min(12, Math.floor(Math.sqrt(MESH_PIECES / polygons.length)))) : 1;
    this.pieces = polygons.flatMap(({ cell, corners }) => (parts > 1 ? subdivide(corners, parts) : [corners]).map(
      (outline) => ({ cell, outline, value: outline.reduce((sum, corner) => sum + corner[2], 0) / outline.length })));
    const range = extent(this.range.input.selectedIndex === 0
      ? map.frames.flatMap(({ layers }) => [layers[chosen].low, layers[chosen].high])
      : this.pieces.map(({ value }) => value));
    const { label, unit } = map.fields[chosen];
    this.scale.replaceChildren(...colourKey(withUnit(label, unit), range));
    this.frame(mesh, polygons.map(({ corners }) => corners));
    this.picture.paint((piece) => shadeOf(this.pieces[piece].value, range), []);
  }

  /** A picture keeps its proportions, unless that would make it a sliver. */
  frame(mesh, outlines) {
    const { axes, pieces } = this;
    const ranges = [0, 1].map((along) => extent(outlines.flat().map((corner) => corner[along])));
    const [wide, tall] = ranges.map(([low, high]) => high - low);
    const room = this.scale.parentNode.clientWidth - this.scale.offsetWidth;
    this.picture.frame({
      axes: [0, 1],
      ranges,
      cells: pieces.map((_, at) => at),
      outlines: pieces.map(({ outline }) => outline),
      edges: this.edges.input.checked ? outlines : [],
    }, {
      labels: axes.map((axis) => (mesh.spanned.includes(axis) ? withUnit(AXIS_NAMES[axis], this.run.lengthUnit) : null)),
      stretch: wide > 8 * tall || tall > 8 * wide,
      width: tall > 8 * wide ? Math.min(room, 280) : room,
      height: wide > 8 * tall ? 160 : 500,
    });
  }

  describe(piece) {
    const { label, unit } = this.map.fields[this.field.input.selectedIndex];
    const { cell, value } = this.pieces[piece];
    return `Cell ${cell + 1}\n${label}: ${format(value)} ${unitName(unit)}`;
  }
}
