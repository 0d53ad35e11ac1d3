// The panel of what was chosen, a place or an area: its value in the layer shown, its table and its curves.
"use strict";
/* exported hidePanel, showPlace, showArea */

/** Counts what was asked for, so that a slow answer cannot replace a later one. */
let timesAsked = 0;

function hidePanel() {
  timesAsked++;
  byId("place").hidden = true;
  byId("place").setAttribute("aria-busy", "false");
}

/**
 * Empties the panel under a new heading.
 * @param {string} name @param {string} detail @param {string} message What stands for the value until there is one.
 */
function openPanel(name, detail, message) {
  timesAsked++;
  byId("place").hidden = false;
  byId("place").setAttribute("aria-busy", "false");
  byId("place-name").textContent = name;
  byId("place-position").textContent = detail;
  byId("value-meaning").textContent = message;
  ["value", "range", "flags", "band"].forEach((id) => byId(id).replaceChildren());
  ["results", "support", "whole-area"].forEach((id) => { byId(id).hidden = true; });
}

/**
 * @param {Degrees} place
 * @param {Layer} shown
 * @param {(area: DrawnArea) => void} chooseArea
 */
async function showPlace(place, shown, chooseArea) {
  const cell = cellOf(place);
  const area = areaAt(cell);
  const town = CATALOGUE.towns.find(({ latitude, longitude }) => latitude === place.latitude && longitude === place.longitude);
  // The heading may be an area's name, so the detail says that the figures are a point's.
  const detail = [town ? WORDS.town : area?.name && WORDS.place, positionText(place)].filter(Boolean).join(" · ");
  openPanel(town?.name || area?.name || WORDS.place, detail, WORDS.loading);
  const asked = timesAsked;
  byId("place").setAttribute("aria-busy", "true");
  const readings = await Promise.all(CATALOGUE.layers.map((layer) => readingAt(layer, cell))).catch(() => null);
  if (asked !== timesAsked) {
    return;
  }

  const isOutside = !isOnGrid(cell) || (AREAS.length > 0 && !area);
  const withoutValue = isOutside ? WORDS.outside : WORDS.noData;
  byId("value-meaning").textContent = readings === null ? WORDS.failed : withoutValue;
  if (readings !== null) {
    showPlaceReadings(readings, shown, place);
  }
  if (area && area.figures.length > 0) {
    byId("whole-area").hidden = false;
    byId("whole-area").textContent = filled(WORDS.figuresOf, area.name);
    byId("whole-area").onclick = () => chooseArea(area);
  }
  byId("place").setAttribute("aria-busy", "false");
}

/** @param {Reading[]} readings @param {Layer} shown @param {Degrees} place */
function showPlaceReadings(readings, shown, place) {
  const code = readings.find(({ layer }) => layer.quantity === "quality")?.value ?? 0;
  const flags = CATALOGUE.flags.filter(({ bit }) => code & bit).map(({ meaning }) => meaning);
  const flagged = flags.length > 0 ? [`${WORDS.flagged}: ${flags.join("; ")}.`] : [];
  const table = tabulated(readings, shown);
  if (table.length === 0) {
    showCautions(flagged);
    return;
  }

  const nearest = nearestGauges(place);
  const hasBounds = table.some(({ low }) => !Number.isNaN(low));
  const banded = table.find(({ layer }) => layer === shown) ?? table[table.length - 1];
  showValue(readings, shown, WORDS.bounds);
  if (shown.quantity === "quality" && flags.length === 0) {
    byId("value-meaning").textContent = CATALOGUE.legends[shown.legend].labels[0];
  }
  showCautions([...flagged, ...gaugeCautions(nearest)]);
  showTable(table, shown, hasBounds ? [WORDS.estimate, WORDS.low, WORDS.high] : [WORDS.estimate]);
  drawCurves(byId("curves"), table, banded.layer.years);
  listGauges(nearest);
  byId("band").textContent = hasBounds ? filled(WORDS.band, banded.layer.period) : "";
  byId("notes").textContent = [WORDS.resolution, hasBounds ? WORDS.boundsNote : "", WORDS.notice].join(" ");
  byId("download").onclick = () => downloadCsv(
    readings, { value: "", low: "_low", high: "_high" }, `idf_${place.latitude.toFixed(4)}_${place.longitude.toFixed(4)}.csv`);
  byId("results").hidden = false;
}

/** @param {Area} area @param {Layer} shown */
function showArea(area, shown) {
  const readings = areaReadings(area);
  const table = tabulated(readings, shown);
  openPanel(area.name, area.detail, WORDS.noFigures);
  if (table.length === 0) {
    return;
  }

  showValue(readings, shown, WORDS.areaRange);
  showCautions(area.caution === "" ? [] : [area.caution]);
  showTable(table, shown, [WORDS.mean, WORDS.least, WORDS.most]);
  drawCurves(byId("curves"), table);
  byId("notes").textContent = [WORDS.areaNote, shown.quantity === "change" ? WORDS.meanOfChanges : "", WORDS.notice].join(" ");
  byId("download").onclick = () => downloadCsv(
    readings, { value: "_mean", low: "_min", high: "_max" }, `idf_${fold(area.name).replaceAll(" ", "_")}.csv`);
  byId("results").hidden = false;
}

/**
 * The readings for the table, or none if all lack data. R and the flags have no table, so the first quantity's stands in.
 * @param {Reading[]} readings @param {Layer} shown
 */
function tabulated(readings, shown) {
  const { quantity } = shown.minutes > 0 ? shown : CATALOGUE.layers[0];
  const table = readings.filter(({ layer }) => layer.quantity === quantity);
  return table.some(({ value }) => !Number.isNaN(value)) ? table : [];
}

/** @param {Reading[]} readings @param {Layer} shown @param {string} rangeText With gaps for the range's two ends. */
function showValue(readings, shown, rangeText) {
  if (shown.quantity === "quality") {
    byId("value-meaning").textContent = "";
    return;
  }

  const reading = /** @type {Reading} */ (readings.find(({ layer }) => layer === shown));
  const decimals = decimalsFor(readings.filter(({ layer }) => layer.quantity === shown.quantity));
  const { unit } = CATALOGUE.legends[shown.legend];
  const [value, low, high] = [reading.value, reading.low, reading.high].map((part) => figure(part, shown, decimals));
  byId("value").textContent = `${value} ${unit}`.trim();
  byId("value-meaning").textContent = `${shown.title}\n${shown.subtitle}`;
  byId("range").textContent = Number.isNaN(reading.low) ? "" : filled(rangeText, low, `${high} ${unit}`.trim());
}

/** @param {string[]} cautions */
function showCautions(cautions) {
  byId("flags").replaceChildren(...cautions.map((text) => make("li", {}, text)));
}
