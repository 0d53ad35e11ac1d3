// Readings by duration and return period: as a table, and as CSV.
"use strict";
/* exported showTable, downloadCsv */

/** @typedef {"value" | "low" | "high"} Part */

/** @type {Part[]} */
const PARTS = ["value", "low", "high"];

/** The quantities, and their units as the columns of `idfraster point` spell them. */
const CSV_UNITS = new Map([["depth", "mm"], ["intensity", "mm_h"], ["change", "pct"]]);

/**
 * Fills the table with the part that its switch is at. With one name, there is no switch.
 * @param {Reading[]} readings Those of one quantity.
 * @param {Layer} shown
 * @param {string[]} names What the parts are called.
 */
function showTable(readings, shown, names) {
  const options = [...byId("parts").querySelectorAll("input")];
  byId("parts").hidden = names.length === 1;
  byId("parts").querySelectorAll("span").forEach((label, index) => {
    // A place's lower bound must not become an area's minimum unnoticed.
    options[0].checked ||= label.textContent !== (names[index] ?? "");
    label.textContent = names[index] ?? "";
  });
  const fill = () => {
    const index = options.findIndex((option) => option.checked);
    const title = `${CATALOGUE.legends[readings[0].layer.legend].heading} ${WORDS.byPeriod}`;
    fillTable(readings, shown, PARTS[index], names.length === 1 ? title : `${title}: ${names[index].toLowerCase()}`);
  };
  byId("parts").onchange = fill;
  fill();
}

/** @param {Reading[]} readings @param {Layer} shown @param {Part} part @param {string} caption */
function fillTable(readings, shown, part, caption) {
  const layers = readings.map(({ layer }) => layer);
  const decimals = decimalsFor(readings);
  const periods = distinct(layers, (layer) => layer.years).map((layer) => layer.years);
  const rows = distinct(layers, (layer) => layer.minutes).map(({ minutes, duration }) => {
    const cells = periods.map((years) => {
      const reading = readings.find(({ layer }) => layer.minutes === minutes && layer.years === years);
      const text = reading ? figure(reading[part], reading.layer, decimals) : "";
      return make("td", { className: reading?.layer === shown ? "shown" : "" }, text);
    });
    return make("tr", {}, make("th", { scope: "row" }, duration), ...cells);
  });
  const headings = [WORDS.duration, ...periods.map(String)].map((text) => make("th", { scope: "col" }, text));
  byId("values").replaceChildren(
    make("caption", {}, caption), make("thead", {}, make("tr", {}, ...headings)), make("tbody", {}, ...rows));
}

/**
 * The values' columns come first, so that they keep their places whether or not others follow.
 * @param {Reading[]} readings
 * @param {Record<Part, string>} infixes What goes between the quantity and the unit in a column's name.
 * @param {string} file
 */
function downloadCsv(readings, infixes, file) {
  const rain = readings.filter(({ layer }) => layer.minutes > 0);
  const quantities = [...CSV_UNITS.keys()].filter((quantity) => rain.some(({ layer }) => layer.quantity === quantity));
  const ranged = quantities.filter(
    (quantity) => rain.some(({ layer, low }) => layer.quantity === quantity && !Number.isNaN(low)));
  const columns = [
    ...quantities.map((quantity) => ({ quantity, part: PARTS[0] })),
    ...ranged.flatMap((quantity) => PARTS.slice(1).map((part) => ({ quantity, part }))),
  ];
  const rows = distinct(rain, ({ layer }) => `${layer.minutes} ${layer.years}`).map(({ layer: { minutes, years } }) => {
    const ofRow = rain.filter(({ layer }) => layer.minutes === minutes && layer.years === years);
    const values = columns.map(({ quantity, part }) => ofRow.find(({ layer }) => layer.quantity === quantity)?.[part] ?? NaN);
    return [minutes, years, ...values.map((value) => (Number.isNaN(value) ? "" : Number(value.toPrecision(4))))];
  });
  const names = columns.map(({ quantity, part }) => `${quantity}${infixes[part]}_${CSV_UNITS.get(quantity)}`);
  const lines = [["duration_min", "return_period_yr", ...names], ...rows];
  const href = URL.createObjectURL(new Blob(lines.map((line) => `${line.join(",")}\n`), { type: "text/csv" }));
  make("a", { href, download: file }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}
