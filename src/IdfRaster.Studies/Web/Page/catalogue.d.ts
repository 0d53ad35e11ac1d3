// The shape of catalogue.js, which Catalogue.cs writes, and the types that the page's scripts share.

/** A place in cells from the grid's top left corner. */
interface Cell { x: number; y: number }

/** In cells. */
interface Box { left: number; top: number; right: number; bottom: number }

/** A place in WGS 84. */
interface Degrees { latitude: number; longitude: number }

interface Layer {
  id: string;
  quantity: string;
  title: string;
  subtitle: string;
  /** These four are zero or empty for R and the quality flags. */
  minutes: number;
  years: number;
  duration: string;
  period: string;
  /** An index into the legends. */
  legend: number;
  /** The id of the source whose tiles hold the values, and the factor that takes them to this layer's unit. */
  source: string;
  factor: number;
  /** The id of the source whose tiles hold the bounds' ratios to the values. Empty if there are none. */
  bounds: string;
  sheet: string;
  /** What is indicative in it. Empty if nothing is. */
  notice: string;
}

/** A place's value in a layer, with its bounds; or an area's mean, with its extremes. NaN is no data. */
interface Reading { layer: Layer; value: number; low: number; high: number }

/** A class holds the values up to and with its limit. The last class has none. */
interface Legend { name: string; heading: string; unit: string; labels: string[]; colours: string[]; limits: number[] }

interface Source { id: string; isLogarithmic: boolean; step: number; tiles: string[] }

/** The name goes at x and y, which lie `room` cells from the nearest edge. */
interface Area extends Cell {
  /** Its place in its file, by which the address knows it. */
  number: number;
  name: string;
  detail: string;
  otherNames: string[];
  /** The number of its state, or zero. */
  state: number;
  room: number;
  /** In cells, as x and y by turns. */
  rings: number[][];
  caution: string;
  /** The mean, the least and the most of each summed source. Empty for an area that the atlas is not about. */
  figures: (number | null)[];
}

interface Town extends Degrees { name: string; state: number; otherNames?: string[] }

interface Gauge extends Degrees { key: string; label: string; years: number | null; record: string }

declare const CATALOGUE: {
  words: Record<string, string>;
  grid: {
    width: number;
    height: number;
    baseLevel: number;
    topLevel: number;
    /** A mesh of so many steps each way lies over the grid, and these are its nodes, row by row. */
    steps: number;
    longitudes: number[];
    latitudes: number[];
    /** In words, by level. */
    cellSizes: string[];
  };
  opening: string;
  legends: Legend[];
  layers: Layer[];
  sources: Source[];
  flags: { bit: number; meaning: string }[];
  /** The ids of the sources that the areas have figures for. */
  summed: string[];
  areas: Area[];
  /** The most important first. */
  towns: Town[];
  /** By their numbers, which start at 1. */
  states: { name: string; otherNames: string[] }[];
  abbreviations: { typed: string; meant: string }[];
  /** How many gauges a place names, and the limits past which it is warned of. */
  support: { named: number; farKilometres: number; recordMultiple: number };
  gauges: Gauge[];
  changeHeadings: string[];
  changes: (Degrees & { cells: string[]; minutes: number; years: number })[];
};
