// The chosen place: its value in every layer, as a table, as curves and as CSV.
"use strict";
/* exported showPlace */

/** The columns of `idfraster point`, by quantity. */
const CSV_COLUMNS = new Map([["depth", "depth_mm"], ["intensity", "intensity_mm_h"], ["change", "change_pct"]]);

/** Counts the places asked for, so that a slow answer cannot replace a later one. */
let placesAsked = 0;

/**
 * @param {Degrees | null} place
 * @param {Layer} shown
 */
async function showPlace(place, shown) {
  const asked = ++placesAsked;
  byId("place").hidden = place === null;
  if (place === null) {
    return;
  }

  const cell = cellOf(place);
  byId("place").setAttribute("aria-busy", "true");
  byId("place-name").textContent = areaAt(cell)?.name || WORDS.place;
  byId("place-position").textContent = positionText(place);
  showOnly(WORDS.loading);
  const readings = await Promise.all(CATALOGUE.layers.map(async (layer) => ({ layer, value: await valueAt(layer, cell) })))
    .catch(() => null);
  if (asked !== placesAsked) {
    return;
  }

  if (readings === null) {
    showOnly(WORDS.failed);
  } else {
    showReadings(readings, shown, place);
  }
  byId("place").setAttribute("aria-busy", "false");
}

/** @param {string} message */
function showOnly(message) {
  byId("value").textContent = byId("flags").textContent = "";
  byId("value-meaning").textContent = message;
  byId("results").hidden = true;
}

/** @param {Reading[]} readings @param {Layer} shown @param {Degrees} place */
function showReadings(readings, shown, place) {
  // R and the flags have no table of their own, so the first quantity's stands with them.
  const tabulated = shown.minutes > 0 ? shown : CATALOGUE.layers[0];
  const table = readings.filter(({ layer }) => layer.quantity === tabulated.quantity);
  const known = table.filter(({ value }) => !Number.isNaN(value));
  const code = readings.find(({ layer }) => layer.quantity === "quality")?.value ?? 0;
  const flags = CATALOGUE.flags.filter(({ bit }) => code & bit).map(({ meaning }) => meaning);
  showOnly(WORDS.noData);
  byId("flags").textContent = flags.length > 0 ? `${WORDS.flagged}: ${flags.join("; ")}.` : "";
  if (known.length === 0) {
    return;
  }

  const value = readings.find(({ layer }) => layer === shown)?.value ?? NaN;
  const legend = CATALOGUE.legends[shown.legend];
  const isFlags = shown.quantity === "quality";
  byId("value").textContent = isFlags ? "" : `${figure(value, shown)} ${legend.unit}`.trim();
  byId("value-meaning").textContent = isFlags ? (flags.length > 0 ? "" : legend.labels[0]) : `${shown.title}\n${shown.subtitle}`;
  fillTable(table, shown);
  drawCurves(byId("curves"), known);
  byId("download").onclick = () => downloadCsv(readings, place);
  byId("results").hidden = false;
}

/** @param {Reading[]} readings Those of one quantity. @param {Layer} shown */
function fillTable(readings, shown) {
  const layers = readings.map(({ layer }) => layer);
  const periods = distinct(layers, (layer) => layer.years).map((layer) => layer.years);
  const rows = distinct(layers, (layer) => layer.minutes).map(({ minutes, duration }) => {
    const cells = periods.map((years) => {
      const reading = readings.find(({ layer }) => layer.minutes === minutes && layer.years === years);
      return make(
        "td", { className: reading?.layer === shown ? "shown" : "" }, reading ? figure(reading.value, reading.layer) : "");
    });
    return make("tr", {}, make("th", { scope: "row" }, duration), ...cells);
  });
  const headings = [WORDS.duration, ...periods.map(String)].map((text) => make("th", { scope: "col" }, text));
  byId("values").replaceChildren(
    make("caption", {}, `${CATALOGUE.legends[layers[0].legend].heading} ${WORDS.byPeriod}`),
    make("thead", {}, make("tr", {}, ...headings)),
    make("tbody", {}, ...rows));
}

/** @param {Reading[]} readings @param {Degrees} place */
function downloadCsv(readings, place) {
  const rain = readings.filter(({ layer }) => layer.minutes > 0);
  const columns = [...CSV_COLUMNS].filter(([quantity]) => rain.some(({ layer }) => layer.quantity === quantity));
  const rows = distinct(rain, ({ layer }) => `${layer.minutes} ${layer.years}`).map(({ layer: { minutes, years } }) => {
    const values = columns.map(([quantity]) =>
      rain.find(({ layer }) => layer.quantity === quantity && layer.minutes === minutes && layer.years === years)?.value ?? NaN);
    return [minutes, years, ...values.map((value) => (Number.isNaN(value) ? "" : Number(value.toPrecision(4))))];
  });
  const lines = [["duration_min", "return_period_yr", ...columns.map(([, name]) => name)], ...rows];
  const href = URL.createObjectURL(new Blob(lines.map((line) => `${line.join(",")}\n`), { type: "text/csv" }));
  make("a", { href, download: `idf_${place.latitude.toFixed(4)}_${place.longitude.toFixed(4)}.csv` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}
