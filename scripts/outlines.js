// Moves the borders in regions/mexico/states.geojson so that each state holds its listed towns, which Natural Earth's coarse
// outlines leave in the sea or in a neighbour. Running it again changes nothing.
// usage: npm ci && node scripts/gazetteer.js && node scripts/outlines.js
import { readFileSync, writeFileSync } from "node:fs";
import clipping from "polygon-clipping";
import { contains, readOutlines, STATES_FILE } from "./states.js";

/**
 * @typedef {import("polygon-clipping").Pair} Pair
 * @typedef {import("polygon-clipping").MultiPolygon} Shape
 */

/** In degrees. A state must hold this much ground around a town: the centre of its cell may be 15 arc-seconds off each way. */
const NEEDED = 0.0045;

/** Ground is given with some to spare, so that rounding takes none of it back. */
const GIVEN = 0.006;

/** A town is joined to its state by a strip where the border is nearer than this, and is otherwise an island. */
const LONGEST_STRIP = 0.1;

/**
 * @param {Pair} centre
 * @param {number} half
 * @returns {Pair[]} The corners of a square with the corners cut off.
 */
function around([x, y], half) {
  const sides = [[1.2, 0.7], [0.7, 1.2], [-0.7, 1.2], [-1.2, 0.7], [-1.2, -0.7], [-0.7, -1.2], [0.7, -1.2], [1.2, -0.7]];
  return sides.map(([east, north]) => [x + east * half, y + north * half]);
}

/**
 * @param {Shape} shape
 * @param {Pair} town
 * @returns {Pair} The point of its border that is nearest.
 */
function nearestOnBorder(shape, [x, y]) {
  /** @type {Pair[]} */
  const feet = shape.flat().flatMap((ring) => ring.slice(1).map(([x2, y2], index) => {
    const [x1, y1] = ring[index];
    const along = ((x - x1) * (x2 - x1) + (y - y1) * (y2 - y1)) / ((x2 - x1) ** 2 + (y2 - y1) ** 2 || 1);
    const share = Math.min(1, Math.max(0, along));
    return /** @type {Pair} */ ([x1 + share * (x2 - x1), y1 + share * (y2 - y1)]);
  }));
  return feet.reduce((best, foot) => Math.hypot(foot[0] - x, foot[1] - y) < Math.hypot(best[0] - x, best[1] - y) ? foot : best);
}

/**
 * @param {Shape} state
 * @param {Pair} town
 * @returns {Shape} The ground around the town, with a strip that widens toward the state.
 */
function groundOf(state, town) {
  const foot = nearestOnBorder(state, town);
  const [east, north] = [foot[0] - town[0], foot[1] - town[1]];
  const distance = Math.hypot(east, north);
  if (distance > LONGEST_STRIP || contains(state.flat(), ...town)) {
    return [[around(town, GIVEN)]];
  }

  /** @type {(along: number, across: number) => Pair} */
  const at = (along, across) => [
    town[0] + (along * east - across * north) / distance, town[1] + (along * north + across * east) / distance];
  const [length, width] = [distance + GIVEN, GIVEN + distance / 2];
  return clipping.union([around(town, GIVEN)], [[at(0, GIVEN), at(length, width), at(length, -width), at(0, -GIVEN)]]);
}

/**
 * @param {Shape} shape
 * @returns {Shape} To four decimals, without the slivers that clipping leaves.
 */
function tidy(shape) {
  const area = (/** @type {Pair[]} */ ring) =>
    Math.abs(ring.slice(1).reduce((sum, [x, y], index) => sum + (x - ring[index][0]) * (y + ring[index][1]), 0)) / 2;
  const rounded = shape.map((rings) => rings.map((ring) =>
    ring.map((point) => /** @type {Pair} */ (point.map((degrees) => Number(degrees.toFixed(4)))))));
  const isReal = (/** @type {Pair[]} */ ring) => area(ring) > 1e-6;
  return rounded.filter((rings) => isReal(rings[0])).map((rings) => rings.filter(isReal));
}

const towns = readFileSync(new URL("../src/IdfRaster/Places/mexico.tsv", import.meta.url), "utf8").split("\n")
  .filter((line) => line && !line.startsWith("#")).map((line) => line.split("\t"))
  .map(([, state, latitude, longitude]) => ({ state, latitude: Number(latitude), longitude: Number(longitude) }));
const outlines = readOutlines(towns);

/** @type {(shape: Shape, town: Pair) => boolean} */
const holds = (shape, town) => {
  const foot = nearestOnBorder(shape, town);
  return contains(shape.flat(), ...town) && Math.hypot(foot[0] - town[0], foot[1] - town[1]) > Math.SQRT2 * NEEDED;
};

// First the ground changes hands. Then towns of two states that are too close to part get theirs back, and share it.
let moved = 0;
for (const takesFromOthers of [true, false]) {
  for (const own of outlines) {
    for (const { longitude, latitude } of towns.filter((town) => town.state === own.state)) {
      if (holds(own.shape, [longitude, latitude])) {
        continue;
      }

      const ground = groundOf(own.shape, [longitude, latitude]);
      own.shape = clipping.union(own.shape, ground);
      for (const other of takesFromOthers ? outlines.filter((outline) => outline !== own) : []) {
        other.shape = clipping.intersection(other.shape, ground).length ? clipping.difference(other.shape, ground) : other.shape;
      }

      moved++;
    }
  }
}

const features = outlines.map(({ name, shape }) =>
  JSON.stringify({ type: "Feature", properties: { name }, geometry: { type: "MultiPolygon", coordinates: tidy(shape) } }));
writeFileSync(STATES_FILE, `{"type":"FeatureCollection","name":"states","features":[\n${features.join(",\n")}\n]}\n`);
console.log(`${moved} changes`);
