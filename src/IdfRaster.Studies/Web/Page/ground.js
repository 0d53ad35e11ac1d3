// Between cells of the grid, degrees and metres.
"use strict";
/* exported GRID, degreesOf, cellOf, isOnGrid, cellMetres, metresBetween, positionText */

const GRID = CATALOGUE.grid;
const METRES_PER_DEGREE = 111195;

/**
 * Interpolates in the catalogue's mesh, and carries its edge onwards beyond the grid.
 * @param {Cell} cell
 * @returns {Degrees}
 */
function degreesOf(cell) {
  const [across, down] = [(cell.x / GRID.width) * GRID.steps, (cell.y / GRID.height) * GRID.steps];
  const [column, row] = [across, down].map((place) => clamp(Math.floor(place), 0, GRID.steps - 1));
  const first = row * (GRID.steps + 1) + column;
  const [latitude, longitude] = [GRID.latitudes, GRID.longitudes].map((nodes) => {
    const [above, below] = [first, first + GRID.steps + 1].map(
      (node) => nodes[node] + (nodes[node + 1] - nodes[node]) * (across - column));
    return above + (below - above) * (down - row);
  });
  return { latitude, longitude };
}

/**
 * The degrees at a cell, and how they change with one cell across and one down.
 * @param {Cell} cell
 */
function slopesAt(cell) {
  const here = degreesOf(cell);
  const [across, down] = [{ x: cell.x + 1, y: cell.y }, { x: cell.x, y: cell.y + 1 }]
    .map(degreesOf)
    .map((next) => ({ east: next.longitude - here.longitude, north: next.latitude - here.latitude }));
  return { here, across, down };
}

/**
 * Undoes degreesOf, by Newton's method. A place too far from the grid for that is NaN.
 * @param {Degrees} place
 * @returns {Cell}
 */
function cellOf(place) {
  const cell = { x: GRID.width / 2, y: GRID.height / 2 };
  const longitude = place.longitude - 360 * Math.round((place.longitude - degreesOf(cell).longitude) / 360);
  for (let round = 0; round < 12; round++) {
    const { here, across, down } = slopesAt(cell);
    const [east, north] = [longitude - here.longitude, place.latitude - here.latitude];
    const determinant = across.east * down.north - down.east * across.north;
    cell.x += (east * down.north - north * down.east) / determinant;
    cell.y += (north * across.east - east * across.north) / determinant;
  }
  const found = degreesOf(cell);
  if (!(Math.hypot(found.longitude - longitude, found.latitude - place.latitude) < 1e-6)) {
    return { x: NaN, y: NaN };
  }
  // Round degrees often lie on the edge of a cell. A GIS gives such a place to the cell that starts there.
  return { x: cell.x + 1e-7, y: cell.y + 1e-7 };
}

/** @param {Cell} cell */
function isOnGrid({ x, y }) {
  return x >= 0 && x <= GRID.width && y >= 0 && y <= GRID.height;
}

/**
 * A cell's width and height on the ground.
 * @param {Cell} cell
 */
function cellMetres(cell) {
  const { here, across, down } = slopesAt(cell);
  const narrowing = Math.max(0.05, Math.cos((here.latitude * Math.PI) / 180));
  const [x, y] = [across, down].map((step) => METRES_PER_DEGREE * Math.hypot(step.east * narrowing, step.north));
  return { x, y };
}

/**
 * Along the great circle, by the haversine formula.
 * @param {Degrees} from @param {Degrees} to
 */
function metresBetween(from, to) {
  const radian = 180 / Math.PI;
  const [north, east] = [to.latitude - from.latitude, to.longitude - from.longitude]
    .map((degrees) => Math.sin(degrees / radian / 2) ** 2);
  const haversine = north + Math.cos(from.latitude / radian) * Math.cos(to.latitude / radian) * east;
  return 2 * Math.asin(Math.min(1, Math.sqrt(haversine))) * radian * METRES_PER_DEGREE;
}

/** @param {Degrees} place */
function positionText({ latitude, longitude }) {
  const east = longitude - 360 * Math.round(longitude / 360);
  return `${Math.abs(latitude).toFixed(4)}° ${latitude < 0 ? WORDS.south : WORDS.north}, `
    + `${Math.abs(east).toFixed(4)}° ${east < 0 ? WORDS.west : WORDS.east}`;
}
