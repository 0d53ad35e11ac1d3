// Joins the controls, the map and the chosen place or area, and keeps them in the address.
"use strict";

const LAYERS = CATALOGUE.layers;
const OPENING_LAYER = /** @type {Layer} */ (LAYERS.find((layer) => layer.id === CATALOGUE.opening));
const [quantityChoice, durationChoice, periodChoice] =
  ["quantity", "duration", "period"].map((id) => /** @type {HTMLSelectElement} */ (byId(id)));
const gaugesSwitch = /** @type {HTMLInputElement} */ (byId("show-gauges"));

/** A place, an area, or neither. @type {{ place?: Degrees, area?: DrawnArea }} */
let chosen = {};

/** The last layer with a duration and a return period, which are kept while R or the flags are shown. */
let lastRain = OPENING_LAYER;
let addressTimer = 0;

const atlasMap = new AtlasMap(/** @type {HTMLCanvasElement} */ (byId("map")), OPENING_LAYER, {
  overlay(context, view, toPage) {
    drawOutlines(context, view, toPage, chosen.area?.path);
    if (gaugesSwitch.checked) {
      drawGauges(context, view, toPage, chosen.place ? nearestGauges(chosen.place) : []);
    }
    drawNames(context, view, toPage);
    if (chosen.place) {
      drawMarker(context, toPage.transformPoint(cellOf(chosen.place)));
    }
  },
  drawn(level, isComplete) {
    showScale(level);
    byId("failure").hidden ||= isComplete;
    // Browsers limit how often the address may change.
    clearTimeout(addressTimer);
    addressTimer = setTimeout(writeAddress, 200);
  },
  failed() {
    byId("hint").hidden = true;
    byId("failure").hidden = false;
  },
});

/** @param {number} level */
function showScale(level) {
  const most = 140 * atlasMap.metresPerPixel;
  const decade = 10 ** Math.floor(Math.log10(most));
  const metres = decade * ([5, 2].find((times) => times * decade <= most) ?? 1);
  byId("scale").style.width = `${metres / atlasMap.metresPerPixel}px`;
  byId("scale").textContent = metres >= 1000 ? `${metres / 1000} km` : `${metres} m`;
  byId("drawn").textContent = `${WORDS.drawnCells} ${GRID.cellSizes[level]}`;
}

/**
 * The layer of a quantity that is nearest to a duration and a return period.
 * @param {string} quantity @param {number} minutes @param {number} years
 */
function nearestLayer(quantity, minutes, years) {
  /** @param {Layer} layer */
  const distance = (layer) => Math.abs(Math.log(layer.minutes / minutes)) + Math.abs(Math.log(layer.years / years));
  return LAYERS.filter((layer) => layer.quantity === quantity)
    .reduce((best, layer) => (distance(layer) < distance(best) ? layer : best));
}

/**
 * @param {HTMLSelectElement} select
 * @param {Layer[]} layers
 * @param {"quantity" | "minutes" | "years"} key
 * @param {(layer: Layer) => string} textOf
 */
function fillChoice(select, layers, key, textOf) {
  select.replaceChildren(
    ...distinct(layers, (layer) => layer[key]).map((layer) => new Option(textOf(layer), String(layer[key]))));
  select.value = String(atlasMap.layer[key]);
  select.disabled = atlasMap.layer[key] === 0;
}

/** @param {Layer} layer */
function showLayer(layer) {
  atlasMap.layer = layer;
  lastRain = layer.minutes > 0 ? layer : lastRain;
  const siblings = LAYERS.filter((other) => other.quantity === layer.quantity);
  fillChoice(quantityChoice, LAYERS, "quantity", (one) => CATALOGUE.legends[one.legend].name);
  fillChoice(durationChoice, siblings, "minutes", (one) => one.duration);
  fillChoice(periodChoice, siblings, "years", (one) => one.period);
  byId("layer-title").textContent = layer.title;
  byId("layer-subtitle").textContent = layer.subtitle;
  byId("notice").textContent = layer.notice;
  byId("sheet").setAttribute("href", layer.sheet);
  byId("sheet").hidden = layer.sheet === "";
  byId("no-layer").hidden = true;
  showLegend(layer);
  return showChosen();
}

/** @param {Layer} layer */
function showLegend(layer) {
  const { heading, labels, colours } = CATALOGUE.legends[layer.legend];
  const isFlags = layer.quantity === "quality";
  const items = labels.map((label, index) => {
    const swatch = make("i");
    swatch.style.background = colours[index];
    return make("li", {}, swatch, label);
  });
  byId("legend-heading").textContent = heading;
  byId("legend").classList.toggle("words", labels.some((label) => /\p{L}/u.test(label)));
  byId("legend").replaceChildren(...(isFlags ? items : items.reverse()));
}

async function showChosen() {
  atlasMap.redraw();
  byId("hint").hidden ||= Boolean(chosen.place ?? chosen.area);
  if (chosen.place) {
    await showPlace(chosen.place, atlasMap.layer, (area) => {
      chooseArea(area);
      atlasMap.canvas.focus({ preventScroll: true });
    });
  } else if (chosen.area) {
    showArea(chosen.area, atlasMap.layer);
  } else {
    hidePanel();
  }
}

/** On a phone the answer lies below the map, and may be off the screen. Its height is known only once it is filled in. */
function revealAnswer() {
  byId("answer").scrollIntoView({ block: "nearest", behavior: "smooth" });
}

/**
 * As the address holds it, so that whoever opens the address reads the same cell.
 * @param {Degrees} place
 */
function rounded(place) {
  return { latitude: Number(place.latitude.toFixed(6)), longitude: Number(place.longitude.toFixed(6)) };
}

/**
 * Makes a step in the browser's history, so that Back returns to what was chosen before.
 * @param {typeof chosen} next
 */
function choose(next) {
  writeAddress();
  const before = addressNow();
  chosen = next;
  if (addressNow() !== before) {
    history.pushState(null, "", addressNow());
  }
  void showChosen().then(revealAnswer);
}

/** @param {Degrees} place */
function choosePlace(place) {
  choose({ place: rounded(place) });
}

/** @param {DrawnArea} area */
function chooseArea(area) {
  choose({ area });
  atlasMap.show(area.box, 0.25);
}

/** @param {Degrees} place */
function goTo(place) {
  choosePlace(place);
  const cell = cellOf(place);
  if (isOnGrid(cell)) {
    atlasMap.moveTo(cell, Math.min(atlasMap.metresPerPixel, cellMetres(cell).y / 2));
  }
}

/** The shorter side of the map, in pixels. The address gives its length in km, so a phone shows the same ground. */
function mapSide() {
  return Math.max(1, Math.min(atlasMap.canvas.clientWidth, atlasMap.canvas.clientHeight));
}

function addressNow() {
  const { latitude, longitude } = degreesOf(atlasMap.centre);
  const km = Number(((atlasMap.metresPerPixel * mapSide()) / 1000).toPrecision(4));
  const parts = [
    `#layer=${atlasMap.layer.id}&view=${latitude.toFixed(5)},${longitude.toFixed(5)},${km}`,
    chosen.place ? `&at=${chosen.place.latitude},${chosen.place.longitude}` : "",
    chosen.area ? `&area=${chosen.area.number}` : "",
    gaugesSwitch.checked ? "" : "&gauges=off",
  ];
  return parts.join("");
}

function writeAddress() {
  history.replaceState(null, "", addressNow());
}

/** Shows what the address asks for. A layer that these maps lack is said to be missing. */
function readAddress() {
  const asked = new URLSearchParams(location.hash.slice(1));
  const place = readPosition(asked.get("at") ?? "");
  chosen = place ? { place: rounded(place) } : { area: AREAS.find((area) => String(area.number) === asked.get("area")) };
  gaugesSwitch.checked = asked.get("gauges") !== "off";
  const layer = LAYERS.find(({ id }) => id === (asked.get("layer") ?? OPENING_LAYER.id));
  const shown = showLayer(layer ?? OPENING_LAYER);
  byId("no-layer").hidden = layer !== undefined;
  void shown.then(() => layer && revealAnswer());
  const [latitude, longitude, km] = (asked.get("view") ?? "").split(",").map(Number);
  const centre = cellOf({ latitude, longitude });
  if (km > 0 && Number.isFinite(centre.x + centre.y)) {
    atlasMap.moveTo(centre, (1000 * km) / mapSide());
  } else {
    atlasMap.showAll();
  }
}

function listChanges() {
  const dialog = /** @type {HTMLDialogElement} */ (byId("changes"));
  const rows = CATALOGUE.changes.map((change) => {
    const [name, ...figures] = change.cells;
    const visit = () => {
      dialog.close();
      void showLayer(nearestLayer("change", change.minutes, change.years));
      goTo(change);
    };
    return make("tr", {},
      make("th", { scope: "row" }, make("button", { type: "button", onclick: visit }, name)),
      ...figures.map((text) => make("td", {}, text)));
  });
  const headings = CATALOGUE.changeHeadings.map((text) => make("th", { scope: "col" }, text));
  byId("change-table").replaceChildren(make("thead", {}, make("tr", {}, ...headings)), make("tbody", {}, ...rows));
  byId("show-changes").hidden = rows.length === 0;
  byId("show-changes").onclick = () => dialog.showModal();
}

quantityChoice.onchange = durationChoice.onchange = periodChoice.onchange = () => showLayer(
  nearestLayer(
    quantityChoice.value, Number(durationChoice.value) || lastRain.minutes, Number(periodChoice.value) || lastRain.years));
byId("close").onclick = () => {
  choose({});
  atlasMap.canvas.focus();
};
window.onhashchange = readAddress;
listenToGestures(atlasMap, (cell) => {
  choosePlace(degreesOf(cell));
  // On a wide screen the answer takes room from the map, which must not hide the place.
  if (Math.abs(cell.x - atlasMap.centre.x) * atlasMap.scale.x > atlasMap.canvas.clientWidth / 2 - 10) {
    atlasMap.moveTo({ x: cell.x, y: atlasMap.centre.y }, atlasMap.metresPerPixel);
  }
});
listenToSearch(chooseArea, goTo);
listenToSharing(writeAddress);
byId("gauges-choice").hidden = GAUGES.length === 0;
gaugesSwitch.onchange = () => atlasMap.redraw();
void document.fonts.ready.then(() => atlasMap.redraw());
listChanges();
readAddress();
