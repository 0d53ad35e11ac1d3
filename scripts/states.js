// The bundled outlines of Mexico's states, for the scripts that hold them and the list of towns to one another.
import { readFileSync } from "node:fs";

/** @typedef {import("polygon-clipping").MultiPolygon} Shape */

export const STATES_FILE = new URL("../regions/mexico/states.geojson", import.meta.url);

/**
 * @param {number[][][]} rings
 * @param {number} x
 * @param {number} y
 */
export function contains(rings, x, y) {
  const crossings = rings.flatMap((ring) => ring.slice(1).filter(([x2, y2], index) => {
    const [x1, y1] = ring[index];
    return (y1 > y) !== (y2 > y) && x < x1 + (x2 - x1) * (y - y1) / (y2 - y1);
  }));
  return crossings.length % 2 === 1;
}

/**
 * An outline is known by the state that most of its towns have.
 * @param {{ state: string, latitude: number, longitude: number }[]} towns
 * @returns {{ name: string, state: string, shape: Shape }[]}
 */
export function readOutlines(towns) {
  /** @type {{ features: { properties: { name: string }, geometry: { type: string, coordinates: Shape | Shape[0] } }[] }} */
  const { features } = JSON.parse(readFileSync(STATES_FILE, "utf8"));
  return features.map(({ properties: { name }, geometry: { type, coordinates } }) => {
    const shape = /** @type {Shape} */ (type === "Polygon" ? [coordinates] : coordinates);
    const inside = towns.filter((town) => contains(shape.flat(), town.longitude, town.latitude)).map((town) => town.state);
    const count = (/** @type {string} */ state) => inside.filter((other) => other === state).length;
    return { name, state: [...new Set(inside)].sort((first, second) => count(second) - count(first))[0], shape };
  });
}
