// The gauges behind the maps: those nearest to a place, what to be wary of there, and their marks on the map.
"use strict";
/* exported GAUGES, nearestGauges, gaugeCautions, listGauges, drawGauges */

/** @typedef {{ gauge: Gauge & { cell: Cell }, kilometres: number }} NearGauge */

const GAUGES = CATALOGUE.gauges.map((gauge) => ({ ...gauge, cell: cellOf(gauge) }));

/** With more gauges than this in view, their marks are made smaller. */
const GAUGE_CROWD = 150;

/**
 * Nearest first.
 * @param {Degrees} place
 * @returns {NearGauge[]}
 */
function nearestGauges(place) {
  return GAUGES.map((gauge) => ({ gauge, kilometres: metresBetween(place, gauge) / 1000 }))
    .sort((first, second) => first.kilometres - second.kilometres)
    .slice(0, CATALOGUE.support.named);
}

/**
 * Holds a place to the catalogue's limits, as `idfraster point` does.
 * @param {NearGauge[]} nearest
 */
function gaugeCautions(nearest) {
  const { farKilometres, recordMultiple } = CATALOGUE.support;
  const cautions = [];
  if (nearest.length > 0 && nearest[0].kilometres > farKilometres) {
    cautions.push(filled(WORDS.far, nearest[0].kilometres.toFixed(1)));
  }

  const record = median(nearest.flatMap(({ gauge }) => gauge.years ?? []));
  const [firstBeyond] = CATALOGUE.layers.filter((layer) => layer.years > recordMultiple * record)
    .sort((first, second) => first.years - second.years);
  if (firstBeyond) {
    cautions.push(filled(WORDS.beyond, firstBeyond.period, Number(record.toFixed(1))));
  }
  return cautions;
}

/**
 * NaN if there are none.
 * @param {number[]} values
 */
function median(values) {
  const sorted = [...values].sort((first, second) => first - second);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

/** @param {NearGauge[]} nearest */
function listGauges(nearest) {
  byId("support").hidden = nearest.length === 0;
  byId("nearest").replaceChildren(...nearest.map(({ gauge, kilometres }) => make("li", {},
    make("span", {}, gauge.label), make("b", {}, `${kilometres.toFixed(1)} km`), make("small", {}, gauge.record))));
}

/**
 * Draws triangles. Those of the nearest gauges are larger, and numbered as in their list.
 * @param {CanvasRenderingContext2D} context @param {Box} view @param {DOMMatrix} toPage @param {NearGauge[]} nearest
 */
function drawGauges(context, view, toPage, nearest) {
  /** @param {Cell} cell @param {number} radius @param {string} colour @param {string} edge */
  const triangle = (cell, radius, colour, edge) => {
    const { x, y } = toPage.transformPoint(cell);
    Object.assign(context, { fillStyle: colour, strokeStyle: edge, lineWidth: radius / 4.5 });
    context.beginPath();
    context.moveTo(x, y - radius);
    context.lineTo(x + 0.9 * radius, y + 0.6 * radius);
    context.lineTo(x - 0.9 * radius, y + 0.6 * radius);
    context.closePath();
    context.fill();
    context.stroke();
  };
  const inView = GAUGES.filter(({ cell }) =>
    cell.x > view.left && cell.x < view.right && cell.y > view.top && cell.y < view.bottom);
  const radius = 5.5 * clamp(Math.sqrt(GAUGE_CROWD / inView.length), 0.45, 1);
  inView.forEach(({ cell }) => triangle(cell, radius, "#fff", INK));
  nearest.forEach(({ gauge }, index) => {
    const { x, y } = toPage.transformPoint(gauge.cell);
    triangle(gauge.cell, 8, "#c2410c", "#fff");
    drawLabel(context, String(index + 1), x + 11, y - 3);
  });
}
