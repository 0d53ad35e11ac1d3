// The areas: their figures, and their outlines and names over the map. And the chosen place's marker.
"use strict";
/* exported AREAS, INK, areaAt, areaReadings, drawOutlines, drawNames, drawLabel, drawMarker */

/** @typedef {Area & { path: Path2D, box: Box }} DrawnArea */

const INK = "#1c2733";
const LABEL_FONT = '11px "Open Sans", sans-serif';

const AREAS = CATALOGUE.areas.map((area) => {
  const path = new Path2D();
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const ring of area.rings) {
    path.moveTo(ring[0], ring[1]);
    for (let at = 0; at < ring.length; at += 2) {
      path.lineTo(ring[at], ring[at + 1]);
      [box.left, box.right] = [Math.min(box.left, ring[at]), Math.max(box.right, ring[at])];
      [box.top, box.bottom] = [Math.min(box.top, ring[at + 1]), Math.max(box.bottom, ring[at + 1])];
    }
  }
  return { ...area, path, box };
});

/** @param {Cell} cell */
function areaAt(cell) {
  const context = make("canvas").getContext("2d");
  return AREAS.find((area) => context?.isPointInPath(area.path, cell.x, cell.y, "evenodd"));
}

/**
 * An area's mean and extremes in every layer.
 * @param {Area} area
 * @returns {Reading[]}
 */
function areaReadings(area) {
  return CATALOGUE.layers.map((layer) => {
    const index = CATALOGUE.summed.indexOf(layer.source);
    const [value, low, high] = [0, 1, 2].map((part) => layer.factor * (area.figures[3 * index + part] ?? NaN));
    return { layer, value, low, high };
  });
}

/** @param {Box} view */
function areasIn(view) {
  return AREAS.filter(({ box }) =>
    box.right > view.left && box.left < view.right && box.bottom > view.top && box.top < view.bottom);
}

/**
 * @param {CanvasRenderingContext2D} context
 * @param {Box} view
 * @param {DOMMatrix} toPage
 * @param {Path2D | undefined} highlight
 */
function drawOutlines(context, view, toPage, highlight) {
  const inView = areasIn(view);
  /** @param {Path2D[]} paths @param {string} colour @param {number} width */
  const stroke = (paths, colour, width) => {
    const placed = new Path2D();
    paths.forEach((path) => placed.addPath(path, toPage));
    Object.assign(context, { strokeStyle: colour, lineWidth: width, lineJoin: "round" });
    context.stroke(placed);
  };
  stroke(inView.map((area) => area.path), `rgb(28 39 51 / ${inView.length > 150 ? 35 : 80}%)`, 0.8);
  if (highlight) {
    stroke([highlight], "#fff", 5);
    stroke([highlight], INK, 2);
  }
}

/**
 * Names the areas that have room for it, the roomiest first.
 * @param {CanvasRenderingContext2D} context @param {Box} view @param {DOMMatrix} toPage
 */
function drawNames(context, view, toPage) {
  // A lone area is named in the title.
  const areas = AREAS.length > 1 ? areasIn(view) : [];
  /** @type {{ x: number, y: number, width: number }[]} */
  const taken = [];
  context.font = LABEL_FONT;
  for (const area of areas.sort((first, second) => second.room - first.room)) {
    const { name, room } = area;
    const [{ x, y }, { width }] = [toPage.transformPoint({ x: area.x, y: area.y }), context.measureText(name)];
    const touches = taken.some((other) => Math.abs(other.x - x) < (other.width + width) / 2 + 4 && Math.abs(other.y - y) < 14);
    if (room * toPage.a > 0.3 * width && !touches) {
      taken.push({ x, y, width });
      drawLabel(context, name, x, y);
    }
  }
}

/** @param {CanvasRenderingContext2D} context @param {string} text @param {number} x @param {number} y Its middle. */
function drawLabel(context, text, x, y) {
  Object.assign(context, { font: LABEL_FONT, textAlign: "center", textBaseline: "middle" });
  Object.assign(context, { fillStyle: INK, strokeStyle: "rgb(255 255 255 / 85%)", lineWidth: 3 });
  context.strokeText(text, x, y);
  context.fillText(text, x, y);
}

/** @param {CanvasRenderingContext2D} context @param {{ x: number, y: number }} point */
function drawMarker(context, { x, y }) {
  Object.assign(context, { fillStyle: INK, strokeStyle: "#fff", lineWidth: 2.5 });
  context.beginPath();
  context.arc(x, y, 6.5, 0, 2 * Math.PI);
  context.fill();
  context.stroke();
}
