// A mesh of lines, triangles, quads or boxes, and its flat pictures.

/** About so many flat shades draw a field that varies within its cells. */
const MESH_PIECES = 20000;

class Mesh {
  constructor({ cornersEach, origin, points, corners }) {
    const offsets = decode(points, Float32Array);
    const numbers = decode(corners, Int32Array);
    const all = Array.from({ length: offsets.length / 3 }, (_, point) =>
      origin.map((start, axis) => start + offsets[3 * point + axis]));
    this.each = cornersEach;
    this.cells = Array.from({ length: numbers.length / cornersEach }, (_, cell) =>
      Array.from(numbers.subarray(cell * cornersEach, (cell + 1) * cornersEach), (point) => all[point]));
    this.ranges = [0, 1, 2].map((axis) => extent(all.map((point) => point[axis])));
    this.spanned = [0, 1, 2].filter((axis) => this.ranges[axis][1] > this.ranges[axis][0]);
    // The pairs of axes to look at. A single line gets a width along an axis that it does not span.
    const [first = 0] = this.spanned;
    this.views = [[[0, 2], [1, 2], [0, 1]], [this.spanned], [first === 0 ? [0, 2] : [0, first]]][
      3 - Math.max(1, this.spanned.length)];
  }

  /** Where boxes can be cut across an axis: through their middles. */
  planes(across) {
    if (this.each < 8) return [];
    const middles = this.cells.map((points) => (points[0][across] + points[6][across]) / 2);
    return distinct(middles).sort((one, other) => one - other);
  }

  /** The cells as polygons. A corner is [x, y, value], where value(cell, corner) gives the field. */
  polygons(axes, plane, value) {
    const across = 3 - axes[0] - axes[1];
    const longest = Math.max(...this.ranges.map(([low, high]) => high - low));
    return this.cells.flatMap((points, cell) => {
      if (this.each === 8) {
        const corners = cutBox(points, axes, across, plane, (corner) => value(cell, corner));
        return corners ? [{ cell, corners }] : [];
      }
      const corners = points.map((point, corner) => [point[axes[0]], point[axes[1]], value(cell, corner)]);
      return [{ cell, corners: this.each === 2 ? widen(corners, longest / 250) : corners }];
    });
  }
}

/** The rectangle in which a plane cuts a box, with the field interpolated to its corners. */
function cutBox(points, axes, across, plane, value) {
  const [low, high] = [Math.min, Math.max].map((pick) => points[0].map((from, axis) => pick(from, points[6][axis])));
  if (plane < low[across] || plane >= high[across]) return null;
  return [[low, low], [high, low], [high, high], [low, high]].map((sides) => {
    const place = [plane, plane, plane];
    axes.forEach((axis, at) => (place[axis] = sides[at][axis]));
    const weight = (point) =>
      place.reduce((product, at, axis) => product * (1 - Math.abs(at - point[axis]) / (high[axis] - low[axis])), 1);
    // The weights hold for a true box. A reservoir's cell may be skewed, but it has a single value.
    const mixed = points.reduce((sum, point, at) => sum + weight(point) * (value(at) - value(0)), value(0));
    return [...axes.map((axis) => place[axis]), mixed];
  });
}

function widen([from, to], halfWidth) {
  const angle = Math.atan2(to[1] - from[1], to[0] - from[0]);
  const beside = ([x, y, value], side) =>
    [x - side * halfWidth * Math.sin(angle), y + side * halfWidth * Math.cos(angle), value];
  return [beside(from, -1), beside(to, -1), beside(to, 1), beside(from, 1)];
}

/** Splits a polygon into parts × parts. A triangle is a quad with two corners together. */
function subdivide([a, b, c, d = c], parts) {
  const mix = (one, other, share) => one.map((from, at) => from + share * (other[at] - from));
  const at = (i, j) => mix(mix(a, b, i / parts), mix(d, c, i / parts), j / parts);
  return Array.from({ length: parts * parts }, (_, piece) => {
    const [i, j] = [piece % parts, Math.floor(piece / parts)];
    return [at(i, j), at(i + 1, j), at(i + 1, j + 1), at(i, j + 1)];
  });
}
