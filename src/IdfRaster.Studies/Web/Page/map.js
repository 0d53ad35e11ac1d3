// The map: what is in view, and the drawing of its tiles. Its owner draws whatever lies over them.
"use strict";
/* exported AtlasMap */

/**
 * @typedef {object} MapListener
 * @property {(context: CanvasRenderingContext2D, view: Box, toPage: DOMMatrix) => void} overlay
 * @property {(level: number, isComplete: boolean) => void} drawn
 * @property {() => void} failed
 */

class AtlasMap {
  /**
   * @param {HTMLCanvasElement} canvas
   * @param {Layer} layer
   * @param {MapListener} listener
   */
  constructor(canvas, layer, listener) {
    this.canvas = canvas;
    this.context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    this.layer = layer;
    this.listener = listener;
    this.centre = { x: GRID.width / 2, y: GRID.height / 2 };
    this.metresPerPixel = 1;
    /** @type {Recent<HTMLCanvasElement>} */
    this.painted = new Recent(250);
    /** The tiles that were asked for and have not come. @type {Set<string>} */
    this.awaited = new Set();
    this.isDrawPending = false;
    this.showAll();
    new ResizeObserver(() => this.draw()).observe(canvas);
  }

  /** Pixels a cell. Ground is drawn in its true proportions at the centre, whatever shape the cells have. */
  get scale() {
    const metres = cellMetres(this.centre);
    return { x: metres.x / this.metresPerPixel, y: metres.y / this.metresPerPixel };
  }

  /** @param {number} x @param {number} y Pixels from the canvas's top left. @returns {Cell} */
  cellAt(x, y) {
    const { scale, centre, canvas } = this;
    return { x: centre.x + (x - canvas.clientWidth / 2) / scale.x, y: centre.y + (y - canvas.clientHeight / 2) / scale.y };
  }

  /** @param {Cell} centre @param {number} metresPerPixel */
  moveTo(centre, metresPerPixel) {
    const middle = cellMetres({ x: GRID.width / 2, y: GRID.height / 2 });
    const farthest = Math.max(GRID.width * middle.x, GRID.height * middle.y) / 200;
    this.centre = { x: clamp(centre.x, 0, GRID.width), y: clamp(centre.y, 0, GRID.height) };
    this.metresPerPixel = clamp(metresPerPixel, Math.min((middle.y * 2 ** GRID.baseLevel) / 64, farthest / 16), farthest);
    this.redraw();
  }

  /** @param {number} x @param {number} y Pixels by which the ground moves. */
  pan(x, y) {
    this.moveTo(this.cellAt(this.canvas.clientWidth / 2 - x, this.canvas.clientHeight / 2 - y), this.metresPerPixel);
  }

  /** @param {number} factor @param {number} x @param {number} y The pixel that stays in place. */
  zoom(factor, x = this.canvas.clientWidth / 2, y = this.canvas.clientHeight / 2) {
    const before = this.cellAt(x, y);
    this.moveTo(this.centre, this.metresPerPixel / factor);
    const after = this.cellAt(x, y);
    this.moveTo({ x: this.centre.x + before.x - after.x, y: this.centre.y + before.y - after.y }, this.metresPerPixel);
  }

  /** @param {Box} box @param {number} margin The share of the view to leave around it. */
  show(box, margin) {
    const centre = { x: (box.left + box.right) / 2, y: (box.top + box.bottom) / 2 };
    const metres = cellMetres(centre);
    const across = ((box.right - box.left) * metres.x) / Math.max(1, this.canvas.clientWidth);
    const down = ((box.bottom - box.top) * metres.y) / Math.max(1, this.canvas.clientHeight);
    this.moveTo(centre, Math.max(across, down) / (1 - margin));
  }

  showAll() {
    this.show({ left: 0, top: 0, right: GRID.width, bottom: GRID.height }, 0.06);
  }

  redraw() {
    if (!this.isDrawPending) {
      this.isDrawPending = true;
      this.canvas.setAttribute("aria-busy", "true");
      requestAnimationFrame(() => {
        this.isDrawPending = false;
        this.draw();
      });
    }
  }

  draw() {
    const { canvas, scale } = this;
    const density = window.devicePixelRatio;
    [canvas.width, canvas.height] = [Math.round(canvas.clientWidth * density), Math.round(canvas.clientHeight * density)];
    const [first, last] = [this.cellAt(0, 0), this.cellAt(canvas.clientWidth, canvas.clientHeight)];
    const view = { left: first.x, top: first.y, right: last.x, bottom: last.y };
    const toPixels = new DOMMatrix().scale(scale.x * density, scale.y * density).translate(-view.left, -view.top);
    const fitting = Math.round(-Math.log2(Math.max(scale.x, scale.y) * Math.min(density, 1.5)) - 0.2);
    const level = clamp(fitting, GRID.baseLevel, GRID.topLevel);
    const isComplete = this.drawTiles(view, level, toPixels);
    const toPage = new DOMMatrix().scale(1 / density).multiply(toPixels);
    this.context.scale(density, density);
    this.listener.overlay(this.context, view, toPage);
    canvas.setAttribute("aria-busy", String(!isComplete || this.isDrawPending));
    this.listener.drawn(level, isComplete);
  }

  /**
   * Draws the tiles in view, and asks for those that are missing. Returns whether none was.
   * @param {Box} view @param {number} level @param {DOMMatrix} toPixels
   */
  drawTiles(view, level, toPixels) {
    const side = TILE_SIDE * 2 ** level;
    let isComplete = true;
    this.context.imageSmoothingEnabled = false;
    for (let row = Math.floor(view.top / side); row * side < view.bottom; row++) {
      for (let column = Math.floor(view.left / side); column * side < view.right; column++) {
        const key = tileKey(this.layer.source, level, column, row);
        if (key !== null) {
          isComplete = this.request(key) && isComplete;
          this.drawTile(level, column, row, toPixels);
        }
      }
    }
    return isComplete;
  }

  /**
   * Draws a tile, or until it comes, its part of a coarser one. Edges are on whole pixels, so that no seam shows.
   * @param {number} level @param {number} column @param {number} row @param {DOMMatrix} toPixels
   */
  drawTile(level, column, row, toPixels) {
    const side = TILE_SIDE * 2 ** level;
    const [from, to] = [0, 1].map((next) => toPixels.transformPoint({ x: (column + next) * side, y: (row + next) * side }));
    const [left, top, right, bottom] = [from.x, from.y, to.x, to.y].map(Math.round);
    for (let up = 0; level + up <= GRID.topLevel; up++) {
      const tile = this.painted.get(`${this.layer.id} ${tileKey(this.layer.source, level + up, column >> up, row >> up)}`);
      if (tile) {
        const part = TILE_SIDE / 2 ** up;
        const [x, y] = [(column * part) % TILE_SIDE, (row * part) % TILE_SIDE];
        this.context.drawImage(tile, x, y, part, part, left, top, right - left, bottom - top);
        return;
      }
    }
  }

  /**
   * Returns whether a tile is ready to draw, and sends for it if it is not.
   * @param {string} key
   */
  request(key) {
    const { layer } = this;
    const name = `${layer.id} ${key}`;
    if (this.painted.get(name)) {
      return true;
    }
    if (!this.awaited.has(name)) {
      this.awaited.add(name);
      loadTile(key)
        .then((codes) => {
          this.painted.set(name, paintTile(layer, codes));
          this.redraw();
        }, this.listener.failed)
        .finally(() => this.awaited.delete(name));
    }
    return false;
  }
}
