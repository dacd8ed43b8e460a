// The cells that the maps show, and the ways to slice them. Bits 0, 1 and 2 of a corner's number
// choose the far i, j and k; a point is [x, y, depth].

class Grid {
  constructor({ size, stride, origin, pillars, naturals, depths }) {
    Object.assign(this, { size, stride, origin });
    this.counts = size.map((cells, axis) => Math.ceil(cells / stride[axis]));
    this.pillars = decode(pillars, Float32Array);
    this.naturals = decode(naturals, Int32Array);
    this.depths = expand(depths);
    this.cellOfBlock = new Map();
    this.naturals.forEach((natural, cell) => this.cellOfBlock.set(this.blockNumber(natural), cell));
  }

  indices(natural) {
    const [nx, ny] = this.size;
    return [natural % nx, Math.floor(natural / nx) % ny, Math.floor(natural / (nx * ny))];
  }

  block(natural) {
    return this.indices(natural).map((index, axis) => Math.floor(index / this.stride[axis]));
  }

  blockNumber(natural) {
    const [i, j, k] = this.block(natural);
    return i + this.counts[0] * (j + this.counts[1] * k);
  }

  /** The shown cell that stands for any active cell. */
  cellAt(natural) {
    return this.cellOfBlock.get(this.blockNumber(natural));
  }

  corner(cell, corner) {
    const [i, j] = this.block(this.naturals[cell]);
    const at = 6 * (i + (corner & 1) + (this.counts[0] + 1) * (j + ((corner >> 1) & 1)));
    const ends = this.pillars.subarray(at, at + 6);
    const depth = this.depths[8 * cell + corner];
    const share = ends[5] === ends[2] ? 0 : (depth - this.origin[2] - ends[2]) / (ends[5] - ends[2]);
    const along = (axis) => this.origin[axis] + ends[axis] + share * (ends[axis + 3] - ends[axis]);
    return [along(0), along(1), depth];
  }

  /** The four corners of the cut through a cell's middle, across one of its axes. */
  cut(cell, across) {
    const [u, v] = [1, 2, 4].filter((bit) => bit !== 1 << across);
    return [0, u, u + v, v].map((corner) =>
      meanPoint([this.corner(cell, corner), this.corner(cell, corner + (1 << across))]));
  }

  /** A radial grid comes as a wedge about the x axis, in which x is the radius. */
  get radial() {
    if (this.size[1] > 1) return false;
    const slopes = [0, this.naturals.length - 1].flatMap((cell) =>
      [0, 1, 2, 3].map((corner) => {
        const [x, y] = this.corner(cell, corner);
        return x > 0 ? (corner & 2 ? y : -y) / x : NaN;
      }));
    return slopes.every((slope) => Math.abs(slope - slopes[0]) < 1e-3 * slopes[0]);
  }

  /** The axes across which a slice is worth seeing: 2 for layers, else vertical sections. */
  get views() {
    const [nx, ny, nz] = this.size;
    if (nx > 1 && ny > 1) return nz > 1 ? [2, 1, 0] : [2];
    return ny > 1 ? [0] : [1];
  }

  /** The slices across an axis that hold cells, in order, as {index, cells}. */
  slices(across) {
    const slices = Array.from({ length: this.counts[across] }, (_, at) =>
      ({ index: at * this.stride[across], cells: [] }));
    this.naturals.forEach((natural, cell) => slices[this.block(natural)[across]].cells.push(cell));
    return slices.filter(({ cells }) => cells.length > 0);
  }

  /** A slice laid flat: its two coordinates, their ranges, and each cell's outline in them. */
  flatten(cells, across) {
    const cuts = cells.map((cell) => this.cut(cell, across));
    const ranges = [0, 1, 2].map((axis) => extent(cuts.flatMap((cut) => cut.map((point) => point[axis]))));
    const span = (axis) => ranges[axis][1] - ranges[axis][0];
    const axes = across === 2 ? [0, 1] : [span(0) >= span(1) ? 0 : 1, 2];
    const project = (point) => axes.map((axis) => point[axis]);
    return {
      cells,
      axes,
      ranges: axes.map((axis) => ranges[axis]),
      outlines: cuts.map((cut) => cut.map(project)),
      project,
      centreOf: (cell) => project(meanPoint(this.cut(cell, across))),
    };
  }
}

function meanPoint(points) {
  return points[0].map((_, axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length);
}
