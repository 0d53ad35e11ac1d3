// Loads tiles when they are first needed, and undoes the work of TilePacker.cs and TileCoding.cs.
"use strict";
/* exported TILE_SIDE, Recent, receiveTile, tileKey, loadTile, readingAt, paintTile */

const TILE_SIDE = 256;
const TILE_CELLS = TILE_SIDE * TILE_SIDE;
const MIDDLE_CODE = 32768;
const DIFFERENCE_OFFSET = 128;
const SOURCES = new Map(CATALOGUE.sources.map((source) => [source.id, { ...source, names: new Set(source.tiles) }]));

/**
 * A map that forgets what was used longest ago, so that a phone's memory lasts.
 * @template Value
 */
class Recent {
  /** @param {number} capacity */
  constructor(capacity) {
    this.capacity = capacity;
    /** @type {Map<string, Value>} */
    this.items = new Map();
  }

  /** @param {string} key */
  get(key) {
    const value = this.items.get(key);
    return value === undefined ? undefined : this.set(key, value);
  }

  /** @param {string} key @param {Value} value */
  set(key, value) {
    this.items.delete(key);
    this.items.set(key, value);
    if (this.items.size > this.capacity) {
      this.items.delete(/** @type {string} */ (this.items.keys().next().value));
    }
    return value;
  }
}

/** @type {Recent<Promise<Uint16Array>>} */
const loadedTiles = new Recent(400);

/** @type {Map<string, string>} */
const arrivedTiles = new Map();

/**
 * What each tile's script calls.
 * @param {string} key
 * @param {string} packed
 */
function receiveTile(key, packed) {
  arrivedTiles.set(key, packed);
}

/**
 * A tile's key, or null where the source has no data.
 * @param {string} source @param {number} level @param {number} column @param {number} row
 */
function tileKey(source, level, column, row) {
  const name = `${level}_${column}_${row}`;
  return SOURCES.get(source)?.names.has(name) ? `${source}/${name}` : null;
}

/** @param {string} key */
function loadTile(key) {
  return loadedTiles.get(key) ?? loadedTiles.set(key, fetchTile(key).then(unpack).catch((error) => {
    loadedTiles.items.delete(key);
    throw error;
  }));
}

/**
 * @param {string} key
 * @returns {Promise<string>}
 */
function fetchTile(key) {
  return new Promise((resolve, reject) => {
    const script = make("script", { src: `tiles/${key}.js` });
    script.onload = script.onerror = () => {
      const packed = arrivedTiles.get(key);
      arrivedTiles.delete(key);
      script.remove();
      if (packed === undefined) {
        reject(new Error(`The tile ${key} is missing or damaged.`));
      } else {
        resolve(packed);
      }
    };
    document.head.append(script);
  });
}

/**
 * The codes of one tile, or of a lower bound's and then an upper one's.
 * @param {string} packed
 */
async function unpack(packed) {
  const deflated = Uint8Array.from(atob(packed), (letter) => letter.charCodeAt(0));
  const inflated = new Blob([deflated]).stream().pipeThrough(new DecompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(inflated).arrayBuffer());
  const cells = bytes.length / 2;
  const codes = new Uint16Array(cells).map((_, cell) => bytes[cell] + 256 * bytes[cells + cell] - DIFFERENCE_OFFSET);
  for (const reach of [1, TILE_SIDE]) {
    for (let cell = reach; cell < cells; cell++) {
      codes[cell] += codes[cell - reach];
    }
  }
  return codes;
}

/** @param {string} id @param {number} code */
function decode(id, code) {
  const source = /** @type {Source} */ (SOURCES.get(id));
  const steps = (code - MIDDLE_CODE) * source.step;
  return code === 0 ? NaN : source.isLogarithmic ? Math.exp(steps) : steps;
}

/**
 * What a source's finest tiles hold at a cell: one value, or two for bounds, or none.
 * @param {string} source
 * @param {Cell} cell
 */
async function valuesAt(source, cell) {
  const [x, y] = [cell.x, cell.y].map((place) => Math.floor(place / 2 ** GRID.baseLevel));
  const key = tileKey(source, GRID.baseLevel, Math.floor(x / TILE_SIDE), Math.floor(y / TILE_SIDE));
  const codes = key === null ? [] : await loadTile(key);
  const first = (y % TILE_SIDE) * TILE_SIDE + (x % TILE_SIDE);
  return Array.from({ length: codes.length / TILE_CELLS }, (_, tile) => decode(source, codes[first + tile * TILE_CELLS]));
}

/**
 * A layer's value and bounds in the finest tiles, whatever the map shows.
 * @param {Layer} layer
 * @param {Cell} cell
 * @returns {Promise<Reading>}
 */
async function readingAt(layer, cell) {
  const [[stored = NaN], [low = NaN, high = NaN]] =
    await Promise.all([valuesAt(layer.source, cell), valuesAt(layer.bounds, cell)]);
  const value = layer.factor * stored;
  return { layer, value, low: low * value, high: high * value };
}

/**
 * A tile in the colours of a layer's legend.
 * @param {Layer} layer
 * @param {Uint16Array} codes
 */
function paintTile(layer, codes) {
  const { limits, colours } = CATALOGUE.legends[layer.legend];
  const channels = colours.flatMap((hex) => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16)).concat(255));
  const palette = new Uint32Array(Uint8Array.from(channels).buffer);
  const colourOf = new Uint32Array(2 * MIDDLE_CODE);
  const image = new ImageData(TILE_SIDE, TILE_SIDE);
  const pixels = new Uint32Array(image.data.buffer);
  codes.forEach((code, cell) => {
    if (code !== 0 && colourOf[code] === 0) {
      const value = layer.factor * decode(layer.source, code);
      colourOf[code] = palette[limits.filter((limit) => value > limit + 1e-9).length];
    }
    pixels[cell] = colourOf[code];
  });
  const canvas = make("canvas", { width: TILE_SIDE, height: TILE_SIDE });
  canvas.getContext("2d")?.putImageData(image, 0, 0);
  return canvas;
}
