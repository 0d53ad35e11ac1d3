// Shows a place's figures. All of them come from the server.
import { byId, make } from "../dom.js";
import { curveTools } from "../map/atlas.js";
import { words } from "../words.js";

/** @typedef {import("./choices.js").Choice} Choice */
/** @typedef {Record<"minutes" | "years" | "value" | "low" | "high" | "factor", number> & { isChosen: boolean }} Value */
/** @typedef {{ typed: string, name: string, detail: string }} Offer */
/** @typedef {{ text: string, offers: Offer[], more: string }} Offers */

/**
 * What Asking/PlaceAnswer.cs sends.
 * @typedef {object} Answer
 * @property {string} name
 * @property {number} latitude
 * @property {number} longitude
 * @property {Degrees[][]} outline The rings of a basin. A place has none.
 * @property {string} detail
 * @property {string} quantity
 * @property {string} unit
 * @property {string} caption That of the chosen value.
 * @property {string} reduction The areal factors in words. Empty for a place.
 * @property {Choice[]} durations
 * @property {Choice[]} periods
 * @property {Value[]} values Each duration's return periods follow one another.
 * @property {Offers | null} namesakes
 * @property {string[]} cautions
 * @property {string[]} gaugeKeys
 * @property {string[]} gauges
 * @property {string[]} origin
 */

/** @param {Value} value */
function bounds({ low, high }) {
  return `${low.toFixed(1)}–${high.toFixed(1)}`;
}

/** @param {string} id @param {string[]} lines */
function list(id, lines) {
  byId(id).replaceChildren(...lines.map((line) => make("li", {}, line)));
}

/** @param {Offer} offer @param {(typed: string) => void} choose */
export function offerItem({ typed, name, detail }, choose) {
  return make("li", {},
    make("button", { type: "button", onclick: () => choose(typed) }, make("span", {}, name), " ", make("small", {}, detail)));
}

/** @param {HTMLElement} box @param {Offers | null} question @param {(typed: string) => void} choose */
export function showOffers(box, question, choose) {
  // The button that was pressed is about to go, and the keyboard must not be left nowhere.
  if (box.contains(document.activeElement)) {
    byId("ask-panel").focus({ preventScroll: true });
  }
  box.hidden = question === null;
  box.replaceChildren(...question === null ? [] : [
    make("p", {}, question.text),
    make("ul", {}, ...question.offers.map((offer) => offerItem(offer, choose))),
    make("p", { className: "small" }, question.more),
  ]);
}

/** @param {Answer} answer */
export function chosenIn({ values }) {
  return /** @type {Value} */ (values.find((value) => value.isChosen));
}

/** @param {Answer} answer @param {(typed: string) => void} choose Hears of a namesake. */
export function showAnswer(answer, choose) {
  const { quantity, unit, values } = answer;
  const chosen = chosenIn(answer);
  showOffers(byId("ask-namesakes"), answer.namesakes, choose);
  byId("ask-name").textContent = answer.name;
  byId("ask-detail").textContent = answer.detail;
  byId("ask-value").textContent = `${chosen.value.toFixed(1)} ${unit}`;
  byId("ask-meaning").textContent = answer.caption;
  byId("ask-bounds").textContent = `${words.ask.bounds}: ${bounds(chosen)} ${unit}`;
  byId("ask-areal").textContent = answer.reduction;
  list("ask-cautions", answer.cautions);
  list("ask-gauges", answer.gauges);
  list("ask-origin", answer.origin);
  byId("ask-no-gauges").hidden = answer.gauges.length > 0;
  showTable(answer);

  /** @param {Choice[]} choices @param {number} wanted */
  const label = (choices, wanted) => choices.find((choice) => choice.value === wanted)?.label;
  const readings = values.map((value) => {
    const names = { duration: label(answer.durations, value.minutes), period: label(answer.periods, value.years) };
    const layer = /** @type {Layer} */ ({ quantity, legend: 0, minutes: value.minutes, years: value.years, ...names });
    return { ...value, layer };
  });
  curveTools({ legends: [{ heading: words.ask[quantity] }] }).drawCurves(byId("ask-curves"), readings, chosen.years);
}

/** @param {Answer} answer */
function showTable({ quantity, values, durations, periods, reduction }) {
  const cell = (/** @type {Value} */ value) =>
    make("td", { className: value.isChosen ? "chosen" : "" }, value.value.toFixed(1), " ", make("small", {}, bounds(value)));
  const row = (/** @type {Choice} */ duration) => {
    const own = values.filter((value) => value.minutes === duration.value);
    const factor = reduction ? [make("td", {}, own[0].factor.toFixed(3))] : [];
    return make("tr", {}, make("th", { scope: "row" }, duration.label), ...factor, ...own.map(cell));
  };
  const headings = [words.setting.duration, ...reduction ? [words.ask.factor] : [], ...periods.map((period) => period.label)];
  byId("ask-table").classList.toggle("reduced", reduction !== "");
  byId("ask-table").replaceChildren(
    make("caption", {}, make("b", {}, words.ask[quantity]), " ", make("span", { className: "small" }, words.ask.boundsBelow)),
    make("thead", {}, make("tr", {}, ...headings.map((text) => make("th", { scope: "col" }, text)))),
    make("tbody", {}, ...durations.map(row)));
}
