// Curves of values against duration, with a line for each return period, and the bounds of one.
"use strict";
/* exported drawCurves */

const PLOT = { left: 40, right: 306, top: 22, bottom: 216 };

/** Viridis, from short return periods to long: the order shows without colour vision. */
const CURVE_COLOURS = ["#8fce44", "#4ac16d", "#1fa187", "#277f8e", "#365c8d", "#46327e", "#440154"];

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 */
function svgPart(tag, attributes, text = "") {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, String(value)));
  element.textContent = text;
  return element;
}

/**
 * Round values that span some values: even steps from zero, or 1, 2 and 5 in each decade.
 * @param {number[]} values
 * @param {boolean} isLogarithmic
 */
function axisTicks(values, isLogarithmic) {
  const rungs = Array.from({ length: 36 }, (_, index) => Number(`${[1, 2, 5][index % 3]}e${Math.floor(index / 3) - 4}`));
  if (isLogarithmic) {
    const first = Math.max(0, rungs.findIndex((rung) => rung > Math.min(...values)) - 1);
    return rungs.slice(first, Math.max(first + 1, rungs.findIndex((rung) => rung >= Math.max(...values))) + 1);
  }
  const [least, most] = [Math.min(0, ...values), Math.max(1, ...values)];
  const step = rungs.find((rung) => rung >= (most - least) / 6) ?? most;
  const first = Math.floor(least / step);
  return Array.from(
    { length: Math.ceil(most / step) - first + 1 }, (_, index) => Number(((first + index) * step).toPrecision(6)));
}

/**
 * The function that takes values to places along an axis.
 * @param {number[]} values @param {boolean} isLogarithmic @param {number} from @param {number} to
 */
function axisScale(values, isLogarithmic, from, to) {
  const measure = isLogarithmic ? Math.log : Number;
  const [least, most] = [measure(Math.min(...values)), measure(Math.max(...values))];
  return (/** @type {number} */ value) => from + (to - from) * (most > least ? (measure(value) - least) / (most - least) : 0.5);
}

/**
 * @param {Element} svg
 * @param {Reading[]} table The readings of one quantity, of which some have a value.
 * @param {number} [bandedYears] The return period whose bounds are shaded, if it has any.
 */
function drawCurves(svg, table, bandedYears) {
  const readings = table.filter(({ value }) => !Number.isNaN(value));
  const band = readings.filter(({ layer, low, high }) => layer.years === bandedYears && !Number.isNaN(low + high));
  const layers = readings.map((reading) => reading.layer);
  const values = [...readings.map(({ value }) => value), ...band.flatMap(({ low, high }) => [low, high])];
  const isLogarithmic = layers[0].quantity === "intensity";
  const ticks = axisTicks(values, isLogarithmic);
  const toY = axisScale(ticks, isLogarithmic, PLOT.bottom, PLOT.top);
  const toX = axisScale(layers.map((layer) => layer.minutes), true, PLOT.left, PLOT.right);
  svg.replaceChildren(svgPart("text", { x: 0, y: 10, "font-weight": "bold" }, CATALOGUE.legends[layers[0].legend].heading));
  for (const tick of ticks) {
    svg.append(
      svgPart("line", { x1: PLOT.left, x2: PLOT.right, y1: toY(tick), y2: toY(tick) }),
      svgPart("text", { x: PLOT.left - 7, y: toY(tick) + 3.5, "text-anchor": "end" }, String(tick)));
  }

  let labelledTo = -Infinity;
  for (const { minutes, duration } of distinct(layers, (layer) => layer.minutes)) {
    const [x, halfWidth] = [toX(minutes), 3 * duration.length];
    svg.append(svgPart("line", { x1: x, x2: x, y1: PLOT.top, y2: PLOT.bottom + 4 }));
    if (x - halfWidth > labelledTo) {
      svg.append(svgPart("text", { x, y: PLOT.bottom + 16, "text-anchor": "middle" }, duration));
      labelledTo = x + halfWidth;
    }
  }

  const periods = distinct(layers, (layer) => layer.years);
  periods.forEach(({ years, period }, index) => {
    const colour = CURVE_COLOURS[Math.round(((index + 1) / periods.length) * (CURVE_COLOURS.length - 1))];
    const points = readings.filter(({ layer }) => layer.years === years)
      .map(({ layer, value }) => [toX(layer.minutes), toY(value)]);
    const y = PLOT.top + 4 + (periods.length - 1 - index) * Math.min(16, (PLOT.bottom - PLOT.top) / periods.length);
    if (years === bandedYears && band.length > 0) {
      const lower = band.map(({ layer, low }) => [toX(layer.minutes), toY(low)]);
      const upper = band.map(({ layer, high }) => [toX(layer.minutes), toY(high)]);
      svg.prepend(svgPart("polygon", { points: [...lower, ...upper.reverse()].join(" "), fill: colour, stroke: colour }));
    }
    svg.append(
      svgPart("polyline", { points: points.join(" "), stroke: colour }),
      ...points.map(([cx, cy]) => svgPart("circle", { cx, cy, r: 2.2, fill: colour })),
      svgPart("circle", { cx: PLOT.right + 14, cy: y, r: 3.5, fill: colour }),
      svgPart("text", { x: PLOT.right + 22, y: y + 3.5 }, period));
  });
}
