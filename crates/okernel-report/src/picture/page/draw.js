// Draws the kernel at one angle. Its cell says which cuts and edges bound it, so this only intersects
// lines. All points are in pixels, with y downwards.

const { ringLength, points, directions, pivots } = data.setting;
const CORNER = -1;
const byId = (id) => document.getElementById(id);

/** The first index below `length` that passes a test, which all later ones pass too. */
function bisect(length, passes) {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The cell that holds an angle. There is none where the kernel is empty. */
function cellAt(angle) {
  const first = bisect(cells.length, (index) => cells[index][1] >= angle);
  for (let index = first; index < cells.length && cells[index][0] <= angle; index++) {
    const [start, end, includesStart, includesEnd] = cells[index];
    if ((start < angle || includesStart) && (angle < end || includesEnd)) return cells[index];
  }
  return undefined;
}

/** A cut, as its pivot and a unit vector. */
function line(cut, pivot, angle) {
  const radians = ((directions[cut] + angle) * Math.PI) / 180;
  return { at: points[pivot], way: [Math.cos(radians), -Math.sin(radians)] };
}

const minus = (a, b) => [a[0] - b[0], a[1] - b[1]];
const cross = (a, b) => a[0] * b[1] - a[1] * b[0];
const along = (from, way, share) => [from[0] + share * way[0], from[1] + share * way[1]];

/** Where a cut meets an edge or its neighbour: from + t way is on the cut if (from + t way − at) × cut = 0. */
function joint(cut, edge, neighbour) {
  const [from, way] =
    edge === CORNER ? [neighbour.at, neighbour.way] : [points[edge], minus(points[edge + 1], points[edge])];
  const share = cross(minus(cut.at, from), cut.way) / cross(way, cut.way);
  return along(from, way, edge === CORNER ? share : Math.min(Math.max(share || 0, 0), 1));
}

function sidesOf(outline, angle) {
  return Array.from({ length: outline.length / 4 }, (_, index) => {
    const [cut, pivot, start, end] = outline.slice(4 * index, 4 * index + 4);
    return { cut, pivot, start, end, ...line(cut, pivot, angle) };
  });
}

/** The closed walk round a component: each side, and then the polygon's boundary up to the next. */
function walk(sides) {
  if (sides.length === 0) return points.slice(0, ringLength);
  const corners = [];
  sides.forEach((side, index) => {
    const next = sides[(index + 1) % sides.length];
    corners.push(joint(side, side.end, next));
    if (side.end === CORNER) return;
    for (let edge = side.end; edge !== next.start; ) {
      edge = (edge + 1) % ringLength;
      corners.push(points[edge]);
    }
    corners.push(joint(next, next.start, side));
  });
  return corners;
}

function measure(walks) {
  let [area, perimeter] = [0, 0];
  for (const corners of walks) {
    corners.forEach((corner, index) => {
      const step = minus(corners[(index + 1) % corners.length], corner);
      area -= cross(minus(corner, corners[0]), step) / 2;
      perimeter += Math.hypot(...step);
    });
  }
  // Less than this many pixels is what rounding leaves of a point or a line.
  const [hasArea, hasLength] = [area > 1e-11 * (perimeter + 1), perimeter > 1e-9];
  return { area: hasArea ? area / data.scale ** 2 : 0, perimeter: hasLength ? perimeter / data.scale : 0 };
}

/** The outer ring's cuts, whether or not they touch the kernel. */
function ringCuts(angle) {
  return directions.flatMap((direction, cut) => {
    const heading = ((direction + angle + 450) % 360) - 90;
    const [, pivot] = pivots.at(bisect(pivots.length, (index) => pivots[index][0] > heading) - 1) ?? [];
    return pivot == null ? [] : [{ cut, pivot, ...line(cut, pivot, angle) }];
  });
}

/** The part of a cut that lies in view. */
function chord({ at, way }) {
  return [1, -1].map((sign) => {
    const exit = (axis) =>
      Math.abs((data.map[sign * way[axis] > 0 ? axis + 2 : axis] - at[axis]) / way[axis]);
    return along(at, way, sign * Math.min(exit(0), exit(1)));
  });
}

const path = (corners) => `M${corners.map(([x, y]) => `${x.toFixed(2)},${y.toFixed(2)}`).join(" ")}`;
const circle = ([x, y], radius) =>
  `M${x - radius},${y}a${radius},${radius} 0 0 0 ${2 * radius},0a${radius},${radius} 0 0 0 ${-2 * radius},0`;
const isSpeck = (corners) => corners.every((corner) => Math.hypot(...minus(corner, corners[0])) < 8);

/** Draws the kernel at an angle from −90° up to 90°, and returns its measures. */
function drawAt(angle) {
  const cell = cellAt(angle);
  const [start, end, , , outlines] = cell ?? [angle, angle, 0, 0, []];
  // At the end of a cell, a cut may lie along the edge that it meets everywhere else.
  const inset = Math.min(1e-7, (end - start) / 2);
  const inside = Math.min(Math.max(angle, start + inset), end - inset);
  const components = outlines.map((outline) => sidesOf(outline, inside));
  const walks = components.map(walk);
  // An angle with a cell of its own has other pivots than those beside it.
  const all = [...(cell && start === end ? [] : ringCuts(inside)), ...components.flat()];
  const cuts = [...new Map(all.map((cut) => [`${cut.cut} ${cut.pivot}`, cut])).values()];
  const dots = [...new Set(cuts.map((cut) => cut.at))];
  const set = (id, parts) => byId(id).setAttribute("d", parts.join(""));
  set("kernel", walks.map((corners) => `${path(corners)}Z`));
  set("halo", walks.length === 1 && isSpeck(walks[0]) ? [circle(walks[0][0], 12.8)] : []);
  set("cuts", cuts.map((cut) => path(chord(cut))));
  set("pivots", dots.map((at) => circle(at, dots.length > 24 ? 2 : 4)));
  return { ...measure(walks), isEmpty: !cell };
}
